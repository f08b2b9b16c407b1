#include "reconstruct/flat_sweeps.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace kumiki::reconstruct {
namespace {

/// A floor that is guessed takes up no more than this share of the part.
constexpr double kThickestFloor = 0.25;

void add_rectangles(int axis, double level, const std::array<Intervals, 2>& sides, double overshoot,
                    Sheets& sheets) {
  for (const Interval& u : padded(sides[0], overshoot)) {
    for (const Interval& v : padded(sides[1], overshoot)) {
      sheets.add({lift(axis, {u.low, v.low}, level), lift(axis, {u.high, v.low}, level),
                  lift(axis, {u.high, v.high}, level), lift(axis, {u.low, v.high}, level)});
    }
  }
}

std::set<double> drawn_levels(const Figures& figures, int axis) {
  std::set<double> levels;
  for (const int sight : axes_across(axis)) {
    const std::set<double> earlier = levels;
    for (const auto& [value, drawn] : figures.along[sight].levels[slot_of(sight, axis)]) {
      if (!key_near(earlier, value, figures.tolerance)) levels.insert(value);
    }
  }
  return levels;
}

bool draws_a_face(const Figure& figure, const Slope& slope, const Interval& part,
                  const std::set<const Stroke*>& silhouettes, double tolerance) {
  return std::any_of(figure.strokes.begin(), figure.strokes.end(), [&](const Stroke& stroke) {
    const auto on_part = [&](Vec2 end) {
      return std::abs(slope.offset_of(end)) <= tolerance &&
             covers({part}, {slope.place_of(end), slope.place_of(end)}, tolerance);
    };
    return stroke.shape == Shape::kSegment && on_part(stroke.from()) && on_part(stroke.to()) &&
           !silhouettes.contains(&stroke);
  });
}

}  // namespace

bool is_flank_of_circle(const Figures& figures, int axis, double level) {
  for (const int sight : axes_across(axis)) {
    for (const ArcGroup& group : figures.along[sight].arc_groups) {
      const auto radius = key_near(group.arcs, std::abs(level - group.centre[slot_of(sight, axis)]),
                                   figures.tolerance);
      if (radius && covers(group.arcs.at(*radius), {0, kFullTurn}, figures.tolerance / *radius))
        return true;
    }
  }
  return false;
}

bool is_accounted_for(const Figures& figures, int sight, int axis, double level) {
  if (!figures.frugal) return false;
  const Figure& figure = figures.along[sight];
  const int slot = slot_of(sight, axis);
  const auto is_there = [&](Vec2 point) {
    return std::abs(point[slot] - level) <= figures.tolerance;
  };
  const auto has_flank = [&](const ArcGroup& group) {
    return key_near(group.arcs, std::abs(level - group.centre[slot]), figures.tolerance)
        .has_value();
  };
  return figures.level(sight, axis, level).empty() &&
         (std::any_of(figure.junctions.begin(), figure.junctions.end(), is_there) ||
          std::any_of(figure.arc_groups.begin(), figure.arc_groups.end(), has_flank));
}

PlaneLevels add_level_planes(const Figures& figures, bool trust_gaps, Sheets& sheets) {
  PlaneLevels planes;
  for (int axis = 0; axis < 3; ++axis) {
    const std::array<int, 2> across = axes_across(axis);
    const std::array<Intervals, 2> whole{Intervals{figures.extent(across[0])},
                                         Intervals{figures.extent(across[1])}};
    for (const double level : drawn_levels(figures, axis)) {
      std::array<Intervals, 2> allowed;
      for (int slot = 0; slot < 2; ++slot) {
        const int sight = across[1 - slot];
        allowed[slot] =
            figures.along[sight].drawn() ? figures.level(sight, axis, level) : whole[slot];
      }
      // A line is enough by itself if the other view need not show the same face.
      bool found = !allowed[0].empty() && !allowed[1].empty();
      if (found && trust_gaps) add_rectangles(axis, level, allowed, figures.overshoot, sheets);
      for (const int slot : {0, 1}) {
        const Figure& own = figures.along[across[1 - slot]];
        const Figure& other = figures.along[across[slot]];
        const bool enough =
            own.drawn() && (other.section || (own.section && !other.complete &&
                                              !is_flank_of_circle(figures, axis, level)));
        if (allowed[slot].empty() || (trust_gaps && !enough)) continue;
        if (is_accounted_for(figures, across[slot], axis, level)) continue;
        std::array<Intervals, 2> sides = whole;
        sides[slot] = allowed[slot];
        // A section shows a ring-shaped face as two lines, and it passes around what parts them.
        if (own.section) sides[slot] = {{allowed[slot].front().low, allowed[slot].back().high}};
        add_rectangles(axis, level, sides, figures.overshoot, sheets);
        found = true;
      }
      if (!found) continue;
      planes[axis].insert(level);
    }
  }
  return planes;
}

void add_guessed_planes(const Figures& figures, const PlaneLevels& planes, Sheets& sheets) {
  for (int axis = 0; axis < 3; ++axis) {
    const auto [u, v] = axes_across(axis);
    if (!figures.along[axis].drawn() || figures.along[u].complete || figures.along[v].complete ||
        planes[axis].size() < 2) {
      continue;
    }
    const bool far_is_high = figures.along[axis].sight_sign > 0;
    const double last = far_is_high ? *planes[axis].rbegin() : *planes[axis].begin();
    const double next =
        far_is_high ? *std::next(planes[axis].rbegin()) : *std::next(planes[axis].begin());
    const double thickness =
        std::min(std::abs(next - last) / 2, kThickestFloor * figures.extent(axis).size());
    add_rectangles(axis, last + std::copysign(thickness, next - last),
                   {Intervals{figures.extent(u)}, Intervals{figures.extent(v)}}, figures.overshoot,
                   sheets);
  }
}

void add_sloping_planes(const Figures& figures, const std::set<const Stroke*>& silhouettes,
                        Sheets& sheets) {
  for (int sight = 0; sight < 3; ++sight) {
    const Figure& figure = figures.along[sight];
    for (const Slope& slope : figure.slopes) {
      Intervals faces = slope.drawn;
      std::erase_if(faces, [&](const Interval& part) {
        return !draws_a_face(figure, slope, part, silhouettes, figures.tolerance);
      });
      for (const Interval& part : padded(faces, figures.overshoot)) {
        sheets.begin_primitive();
        sheets.sweep(sight, {slope.at(part.low), slope.at(part.high)},
                     figures.extent(sight).padded(figures.overshoot));
      }
    }
  }
}

}  // namespace kumiki::reconstruct
