#include "drawing/picture/gauge.h"

#include <array>
#include <utility>

#include "drawing/picture/course.h"
#include "drawing/picture/ink.h"
#include "drawing/picture/pens.h"

namespace kumiki::drawing::picture {
namespace {

constexpr double kDegree = kPi / 180;
/// Even an exact picture is allowed this scatter, since programs draw circles as polygons.
constexpr double kLeastScatter = 0.13;
/// Steps of a pixel scatter by 0.29, which level lines do not show.
constexpr double kStepScatter = 0.38;
constexpr double kMostScatter = 0.42;

/// The scatter of short stretches, which curvature hardly adds to.
double usual_scatter(const std::vector<Trail>& trails) {
  constexpr std::ptrdiff_t kStretch = 32;
  std::vector<double> scatters{0};
  for (const Trail& trail : trails) {
    for (auto first = trail.begin(); trail.end() - first > kStretch + 2; first += kStretch) {
      const Trail stretch(first + 2, first + 2 + kStretch);
      scatters.push_back(scatter_about(fit_line(stretch), stretch));
    }
  }
  return std::clamp(2 * quantile(std::move(scatters), 0.7), kLeastScatter, kMostScatter);
}

/// An arrowhead is not, nor are two lines that run together.
bool has_even_width(const Trail& trail) {
  const auto middle = trail.begin() + std::ssize(trail) / 2;
  const auto [least, most] =
      std::minmax({width_of({trail.begin(), middle}), width_of({middle, trail.end()})});
  return most < 1.2 * least + 0.3;
}

/// The angle from which most lines differ by a multiple of a right angle. Both directions must be
/// there, which hatching and the slants of a pictorial view are not.
double commonest_turn(const std::vector<Straight>& lines) {
  constexpr int kSteps = 180;
  std::array<double, 2 * kSteps> lengths{};
  for (const Straight& line : lines) {
    const auto step = std::lround(wrapped(2 * line.angle) / kDegree);
    for (const long near : {step + 2 * kSteps - 1, step, step, step + 1}) {
      lengths.at(static_cast<std::size_t>(near) % lengths.size()) += line.length;
    }
  }
  const auto support = [&](std::size_t step) {
    return lengths.at(step) * lengths.at(step + kSteps);
  };
  std::size_t best = 0;
  for (std::size_t step = 1; step < kSteps; ++step)
    best = support(step) > support(best) ? step : best;
  return std::remainder(static_cast<double>(best) * kDegree / 2, kPi / 2);
}

struct Family {
  double angle = 0;
  double length = 0;
  int count = 0;
};

/// The long lines near an angle. The longer a line is, the better its own angle is known.
Family family_near(const std::vector<Straight>& lines, double angle) {
  Family family;
  for (const double reach : {1.0 * kDegree, 0.3 * kDegree}) {
    double sum = 0;
    double weight = 1e-9;
    family = {};
    for (const Straight& line : lines) {
      const double off = std::remainder(line.angle - angle, kPi);
      if (std::abs(off) > reach + 0.3 / line.length) continue;
      const double trust = std::pow(std::min(line.length, 600.0), 3);
      sum += trust * off;
      weight += trust;
      family.length += line.length;
      family.count += line.length > 10 * line.width + 15 ? 1 : 0;
    }
    family.angle = angle += sum / weight;
  }
  return family;
}

void add_stretches(Trail::const_iterator first, Trail::const_iterator last, const Gauge& gauge,
                   std::vector<Trail>& stretches) {
  if (last - first < 3) return;
  Trail whole(first, last);
  const Course line = fit_line(whole);
  const double allowed = gauge.scatter_over(length_of(whole));
  const double at_ends =
      std::max(std::abs(line.offset_of(first->at)), std::abs(line.offset_of((last - 1)->at)));
  if (scatter_about(line, whole) <= 0.8 * allowed && at_ends <= 2 * allowed) {
    return stretches.push_back(std::move(whole));
  }
  const Course chord{first->at, normalized((last - 1)->at - first->at)};
  const auto corner =
      std::max_element(first + 1, last - 1, [&](const Section& a, const Section& b) {
        return std::abs(chord.offset_of(a.at)) < std::abs(chord.offset_of(b.at));
      });
  add_stretches(first, corner, gauge, stretches);
  add_stretches(corner + 1, last, gauge, stretches);
}

}  // namespace

std::vector<Trail> straight_stretches(const Trail& trail, const Gauge& gauge) {
  std::vector<Trail> stretches;
  add_stretches(trail.begin(), trail.end(), gauge, stretches);
  return stretches;
}

Gauge take_gauge(const std::vector<Trail>& trails, Vec2 picture_size, bool stepped) {
  Gauge gauge;
  gauge.scatter = std::max(usual_scatter(trails), stepped ? kStepScatter : 0);
  std::vector<Straight> lines;
  double total = 0;
  for (const Trail& trail : trails) {
    for (const Trail& stretch : straight_stretches(trail, gauge)) {
      const Straight line{segment(stretch.front().at, stretch.back().at), length_of(stretch),
                          width_of(stretch), angle_of(fit_line(stretch).along)};
      total += line.length;
      if (line.length > std::max(5 * line.width, 8.0) && has_even_width(stretch))
        lines.push_back(line);
    }
  }
  const double turn = commonest_turn(lines);
  const Family across = family_near(lines, turn);
  const Family down = family_near(lines, turn + kPi / 2);
  if (across.count < 2 || down.count < 2 || across.length + down.length < 0.08 * total) {
    refuse_as_no_drawing("it has hardly any straight lines at right angles");
  }
  // Slopes and the stems of letters would only confuse the widths.
  std::erase_if(lines, [&](const Straight& line) {
    return std::abs(std::remainder(line.angle - turn, kPi / 2)) > 3 * kDegree ||
           line.length < 7 * line.width;
  });
  const Pens pens = find_pens(lines);
  gauge.thin = pens.thin;
  gauge.thick = pens.thick;
  // Each family gets its own angle, which also undoes the shear of a scanner's feed.
  const Vec2 middle = picture_size / 2;
  const Map2 level = inverse({unit_at(across.angle), unit_at(down.angle), middle});
  gauge.straighten = then(then(level, shift_by(middle)), scale_by(1, -1));
  return gauge;
}

}  // namespace kumiki::drawing::picture
