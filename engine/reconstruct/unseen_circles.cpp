#include "reconstruct/unseen_circles.h"

#include <algorithm>
#include <cmath>

#include "drawing/levels.h"

namespace kumiki::reconstruct {
namespace {

/// With more centres than this, lines pair up by chance.
constexpr std::size_t kMaxUnseenCentres = 24;
/// Two lines of a view are compared only among this many that run along the axis.
constexpr std::size_t kMaxUnseenLines = 120;

/// A line along the axis, which may be the silhouette of a cylinder.
struct Flank {
  double level = 0;
  Interval depth;
  bool dashed = false;
  /// Whether its low and its high end lie on an arc, a curve or a slope.
  std::array<bool, 2> aslant{};
};

/// Two lines of one kind that run side by side, as the silhouettes of a cylinder do.
struct Flanks {
  double centre = 0;
  double radius = 0;
  Interval depth;
  bool dashed = false;
  bool centred = false;          ///< A centre line runs between them.
  std::array<bool, 2> aslant{};  ///< As for one line, of both.
};

std::vector<Flank> lines_along(const Figure& figure, int along, double tolerance) {
  std::vector<const Stroke*> lines;
  std::vector<const Stroke*> slanted;
  for (const Stroke& stroke : figure.strokes) {
    if (lies_across(stroke, 1 - along, tolerance)) {
      lines.push_back(&stroke);
    } else if (!lies_across(stroke, along, tolerance)) {
      slanted.push_back(&stroke);
    }
  }
  std::vector<Flank> flanks;
  if (lines.size() > kMaxUnseenLines) return flanks;
  const auto is_aslant = [&](Vec2 end) {
    return std::any_of(slanted.begin(), slanted.end(),
                       [&](const Stroke* other) { return distance(*other, end) <= 2 * tolerance; });
  };
  for (const Stroke* line : lines) {
    const Rect ends = bounds(*line);
    flanks.push_back({line->from()[1 - along],
                      {ends.low[along], ends.high[along]},
                      line->hidden,
                      {is_aslant(ends.low), is_aslant(ends.high)}});
  }
  return flanks;
}

std::vector<Flanks> flanks_in(const Figure& figure, int along, double tolerance) {
  const std::vector<Flank> lines = lines_along(figure, along, tolerance);
  std::vector<Flanks> found;
  for (const Flank& a : lines) {
    for (const Flank& b : lines) {
      const Interval sides{a.level, b.level};
      const Interval depth{std::max(a.depth.low, b.depth.low),
                           std::min(a.depth.high, b.depth.high)};
      if (sides.size() <= tolerance || depth.size() <= tolerance || a.dashed != b.dashed) continue;
      const auto runs_between = [&](const Stroke& line) {
        return lies_across(line, 1 - along, 4 * tolerance) &&
               std::abs(line.from()[1 - along] - sides.middle()) <= 4 * tolerance &&
               covers({between(line.from()[along], line.to()[along])}, depth, depth.size() / 4);
      };
      found.push_back(
          {sides.middle(),
           sides.size() / 2,
           depth,
           a.dashed,
           std::any_of(figure.centre_lines.begin(), figure.centre_lines.end(), runs_between),
           {a.aslant[0] && b.aslant[0], a.aslant[1] && b.aslant[1]}});
    }
  }
  return found;
}

bool make_a_cylinder(const Flanks& a, const Flanks& b, double tolerance) {
  // Where a bore breaks through a round or sloping wall, its sides end at different depths.
  const auto misfit = [&](int end, double step) {
    return std::max(0.0, std::abs(step) - (a.aslant[end] || b.aslant[end] ? a.radius : 0));
  };
  const bool alike =
      misfit(0, a.depth.low - b.depth.low) + misfit(1, a.depth.high - b.depth.high) <=
      4 * tolerance;
  const bool overlap = std::min(a.depth.high, b.depth.high) > std::max(a.depth.low, b.depth.low);
  return std::abs(a.radius - b.radius) <= tolerance && overlap &&
         ((alike && a.dashed && b.dashed) || (a.centred && b.centred));
}

void add_half_circles(const Figures& figures, int axis,
                      const std::array<std::vector<Flanks>, 2>& all, ArcGroup& group) {
  const double bore = group.arcs.rbegin()->first;
  for (const int slot : {0, 1}) {
    const int onward = axes_across(axis)[1 - slot];
    for (const Flanks& sides : all[slot]) {
      if (sides.dashed || sides.radius <= bore + figures.tolerance ||
          std::abs(sides.centre - group.centre[slot]) > figures.tolerance) {
        continue;
      }
      for (const double sign : {1.0, -1.0}) {
        const Intervals& crown = figures.level(axes_across(axis)[slot], onward,
                                               group.centre[1 - slot] + sign * sides.radius);
        if (crown.empty() || key_near(group.arcs, sides.radius, figures.tolerance)) continue;
        const double toward = (slot == 0 ? kPi / 2 : 0) + (sign > 0 ? 0 : kPi);
        group.arcs[sides.radius] = angles_of(drawing::arc({}, 1, toward - kPi / 2, kPi));
      }
    }
  }
}

}  // namespace

void add_unseen_circles(Figures& figures, int axis) {
  Figure& figure = figures.along[axis];
  const auto [u, v] = axes_across(axis);
  const bool inside_known = figures.along[u].complete && figures.along[v].complete;
  if (figure.drawn() && (figure.complete || !inside_known)) return;
  std::array<std::vector<Flanks>, 2> flanks;
  for (const int slot : {0, 1}) {
    const int sight = axes_across(axis)[1 - slot];
    flanks[slot] = flanks_in(figures.along[sight], slot_of(sight, axis), figures.tolerance);
  }
  std::vector<ArcGroup> groups;
  for (const Flanks& a : flanks[0]) {
    for (const Flanks& b : flanks[1]) {
      if (!make_a_cylinder(a, b, figures.tolerance)) continue;
      add_arc(groups, drawing::circle({a.centre, b.centre}, a.radius), figures.tolerance);
      if (groups.size() > kMaxUnseenCentres) return;
    }
  }
  for (ArcGroup& group : groups) {
    if (!figure.drawn()) add_half_circles(figures, axis, flanks, group);
    const bool has_own =
        std::any_of(figure.arc_groups.begin(), figure.arc_groups.end(), [&](const ArcGroup& own) {
          return distance(own.centre, group.centre) <= figures.tolerance;
        });
    if (!has_own) figure.arc_groups.push_back(std::move(group));
  }
}

}  // namespace kumiki::reconstruct
