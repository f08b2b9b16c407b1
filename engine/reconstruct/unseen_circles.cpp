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

/// Two lines of one kind that run side by side, as the silhouettes of a cylinder do.
struct Flanks {
  double centre = 0;
  double radius = 0;
  Interval depth;
  bool dashed = false;
  bool centred = false;  ///< A centre line runs between them.
};

std::vector<Flanks> flanks_in(const Figure& figure, int along, double tolerance) {
  std::vector<const Stroke*> lines;
  for (const Stroke& stroke : figure.strokes) {
    if (lies_across(stroke, 1 - along, tolerance)) lines.push_back(&stroke);
  }
  std::vector<Flanks> found;
  if (lines.size() > kMaxUnseenLines) return found;
  for (const Stroke* a : lines) {
    for (const Stroke* b : lines) {
      const Interval sides{a->from()[1 - along], b->from()[1 - along]};
      const Interval depth{std::max(bounds(*a).low[along], bounds(*b).low[along]),
                           std::min(bounds(*a).high[along], bounds(*b).high[along])};
      if (sides.size() <= tolerance || depth.size() <= tolerance || a->hidden != b->hidden)
        continue;
      const auto runs_between = [&](const Stroke& line) {
        return lies_across(line, 1 - along, 4 * tolerance) &&
               std::abs(line.from()[1 - along] - sides.middle()) <= 4 * tolerance &&
               covers({between(line.from()[along], line.to()[along])}, depth, depth.size() / 4);
      };
      found.push_back(
          {sides.middle(), sides.size() / 2, depth, a->hidden,
           std::any_of(figure.centre_lines.begin(), figure.centre_lines.end(), runs_between)});
    }
  }
  return found;
}

bool make_a_cylinder(const Flanks& a, const Flanks& b, double tolerance) {
  const bool alike =
      std::abs(a.depth.low - b.depth.low) + std::abs(a.depth.high - b.depth.high) <= 4 * tolerance;
  const bool overlap = std::min(a.depth.high, b.depth.high) > std::max(a.depth.low, b.depth.low);
  return std::abs(a.radius - b.radius) <= tolerance &&
         ((alike && a.dashed && b.dashed) || (overlap && a.centred && b.centred));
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
