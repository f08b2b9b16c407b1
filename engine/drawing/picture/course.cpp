#include "drawing/picture/course.h"

#include <array>

#include "geometry/vec3.h"

namespace kumiki::drawing::picture {
namespace {

/// A symmetric matrix of three rows that sums outer products.
struct Moments {
  std::array<Vec3, 3> rows{};

  void add(const Vec3& v, double weight = 1) {
    rows = {rows[0] + v * (weight * v.x), rows[1] + v * (weight * v.y),
            rows[2] + v * (weight * v.z)};
  }
  [[nodiscard]] Vec3 times(const Vec3& v) const {
    return {dot(rows[0], v), dot(rows[1], v), dot(rows[2], v)};
  }
  /// The inverse times the determinant.
  [[nodiscard]] Moments adjugate() const {
    return {{cross(rows[1], rows[2]), cross(rows[2], rows[0]), cross(rows[0], rows[1])}};
  }
  [[nodiscard]] double determinant() const { return dot(rows[0], cross(rows[1], rows[2])); }
};

Vec2 mean_of(const Trail& sections) {
  Vec2 sum;
  for (const Section& section : sections) sum = sum + section.at;
  return sum / static_cast<double>(sections.size());
}

std::vector<Meeting> line_meets_circle(const Course& line, const Course& ring, double slack) {
  const Vec2 foot = line.point(line.place_of(ring.origin, 0));
  const double away = distance(foot, ring.origin);
  if (std::abs(away - ring.radius) <= slack) return {{foot, ring.radius}};
  if (away > ring.radius) return {};
  const Vec2 half = line.along * std::sqrt(ring.radius * ring.radius - away * away);
  return {{foot - half}, {foot + half}};
}

std::vector<Meeting> circles_meet(const Course& large, const Course& small, double slack) {
  const double apart = distance(large.origin, small.origin);
  if (apart <= 2 * slack) return {};
  const Vec2 toward = (small.origin - large.origin) / apart;
  for (const double side : {1.0, -1.0}) {
    const double touching = large.radius + side * small.radius;
    if (std::abs(apart - touching) > slack) continue;
    return {{large.origin + toward * large.radius, large.radius * small.radius / touching}};
  }
  const double reach =
      (apart * apart + large.radius * large.radius - small.radius * small.radius) / (2 * apart);
  if (reach >= large.radius) return {};
  return line_meets_circle({large.origin + toward * reach, left_of(toward)}, large, 0);
}

}  // namespace

Vec2 Course::point(double place) const {
  return origin + (is_round() ? left_of(direction(place)) * -radius : along * place);
}

Vec2 Course::direction(double place) const {
  return is_round() ? turn_by(place / radius).direction(left_of(along)) : along;
}

double Course::place_of(Vec2 point, double near) const {
  const Vec2 step = point - origin;
  if (!is_round()) return dot(step, along);
  const double place = radius * std::atan2(cross(along, step), dot(along, step));
  return near + std::remainder(place - near, period());
}

double Course::offset_of(Vec2 point) const {
  return is_round() ? distance(point, origin) - radius : cross(along, point - origin);
}

Stroke Course::stroke(double from, double to) const {
  if (!is_round()) return segment(point(from), point(to));
  if (to - from >= period() - 0.5) return circle(origin, radius);
  return arc(origin, radius, angle_of(along) + from / radius, (to - from) / radius);
}

Course fit_line(const Trail& sections) {
  const Vec2 mean = mean_of(sections);
  Vec2 doubled;
  for (const Section& section : sections) {
    const Vec2 step = section.at - mean;
    doubled = doubled + Vec2{step.x * step.x - step.y * step.y, 2 * step.x * step.y};
  }
  return {mean, unit_at(angle_of(doubled) / 2)};
}

Course fit_level_line(const Trail& sections) {
  const Course line = fit_line(sections);
  return {line.origin, std::abs(line.along.x) > std::abs(line.along.y) ? Vec2{1, 0} : Vec2{0, 1}};
}

std::optional<Course> fit_circle(const Trail& sections) {
  const Vec2 mean = mean_of(sections);
  double spread = 0;
  for (const Section& section : sections) spread += dot(section.at - mean, section.at - mean);
  spread /= static_cast<double>(sections.size());
  const double norm = 2 * std::sqrt(spread);
  Moments moments;
  for (const Section& section : sections) {
    const Vec2 step = section.at - mean;
    moments.add({step.x, step.y, (dot(step, step) - spread) / norm});
  }
  // The coefficients are the eigenvector of the least eigenvalue, which the adjugate brings out.
  const Moments adjugate = moments.adjugate();
  Vec3 best = *std::max_element(adjugate.rows.begin(), adjugate.rows.end(),
                                [](const Vec3& a, const Vec3& b) { return dot(a, a) < dot(b, b); });
  for (int i = 0; i < 4; ++i) best = adjugate.times(best * (1 / length(best)));
  if (!(std::abs(best.z) > 1e-5 * length(best))) return std::nullopt;
  const Vec2 centre = Vec2{best.x, best.y} * (-norm / (2 * best.z));
  return Course{mean + centre, {1, 0}, std::sqrt(dot(centre, centre) + spread)};
}

Course fit_touching_circle(const Trail& sections, Course start,
                           const std::vector<Course>& touched) {
  const double firmly = 1e4 * static_cast<double>(sections.size());
  for (int round = 0; round < 5; ++round) {
    Moments normal;
    Vec3 pull;
    const auto ask = [&](Vec2 by_centre, double by_radius, double miss, double weight) {
      const Vec3 slope{by_centre.x, by_centre.y, by_radius};
      normal.add(slope, weight);
      pull = pull - slope * (miss * weight);
    };
    for (const Section& section : sections) {
      ask(normalized(start.origin - section.at), -1, start.offset_of(section.at), 1);
    }
    for (const Course& other : touched) {
      const double offset = other.offset_of(start.origin);
      const Vec2 out =
          other.is_round() ? normalized(start.origin - other.origin) : left_of(other.along);
      ask(out * std::copysign(1, offset), -1, std::abs(offset) - start.radius, firmly);
    }
    const Vec3 step = normal.adjugate().times(pull) * (1 / normal.determinant());
    if (!(length(step) < start.radius)) break;
    start.origin = start.origin + Vec2{step.x, step.y};
    start.radius += step.z;
  }
  return start;
}

double scatter_about(const Course& course, const Trail& sections) {
  double sum = 0;
  for (const Section& section : sections) {
    const double offset = course.offset_of(section.at);
    sum += offset * offset;
  }
  return std::sqrt(sum / static_cast<double>(sections.size()));
}

std::vector<Meeting> meetings(const Course& a, const Course& b, double slack) {
  if (a.radius > b.radius) return meetings(b, a, slack);
  if (a.is_round()) return circles_meet(b, a, slack);
  if (b.is_round()) return line_meets_circle(a, b, slack);
  const double sine = cross(a.along, b.along);
  if (std::abs(sine) < 0.01) return {};
  return {{a.point(cross(b.origin - a.origin, b.along) / sine)}};
}

}  // namespace kumiki::drawing::picture
