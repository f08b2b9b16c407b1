#include "sketch/edit/erase.h"

#include <algorithm>
#include <utility>

namespace kumiki::sketch {
namespace {

using Flags = std::vector<bool>;

void set_flags(Flags& flags, const std::vector<int>& indices, bool value = true) {
  for (const int index : indices) flags[index] = value;
}

bool any_flagged(const Flags& flags, const std::vector<int>& indices) {
  return std::any_of(indices.begin(), indices.end(), [&](int index) { return flags[index]; });
}

/// Drops the flagged items, and gives the new index of each of the others.
template <class Item>
std::vector<int> close_up(std::vector<Item>& items, const Flags& gone) {
  std::vector<int> moved(items.size());
  std::vector<Item> kept;
  for (std::size_t i = 0; i < items.size(); ++i) {
    moved[i] = static_cast<int>(kept.size());
    if (!gone[i]) kept.push_back(std::move(items[i]));
  }
  items = std::move(kept);
  return moved;
}

void renumber(std::vector<int>& indices, const std::vector<int>& moved) {
  for (int& index : indices) index = moved[index];
}

}  // namespace

Sketch erased(Sketch sketch, const std::vector<int>& points, const std::vector<int>& curves) {
  Flags lost_points(sketch.points.size());
  Flags lost_curves(sketch.curves.size());
  set_flags(lost_points, points);
  set_flags(lost_curves, curves);
  for (std::size_t i = 0; i < sketch.curves.size(); ++i) {
    if (any_flagged(lost_points, sketch.curves[i].points)) lost_curves[i] = true;
  }
  for (std::size_t i = 0; i < sketch.curves.size(); ++i) {
    if (lost_curves[i]) set_flags(lost_points, sketch.curves[i].points);
  }
  const std::vector<int> curve_indices = close_up(sketch.curves, lost_curves);
  for (const Curve& curve : sketch.curves) set_flags(lost_points, curve.points, false);
  std::erase_if(sketch.constraints, [&](const Constraint& constraint) {
    return any_flagged(lost_points, constraint.points) ||
           any_flagged(lost_curves, constraint.curves);
  });

  Flags idle(sketch.points.size(), true);
  for (const Curve& curve : sketch.curves) set_flags(idle, curve.points, false);
  for (const Constraint& constraint : sketch.constraints) {
    if (constraint.type != Constraint::Type::fixed) set_flags(idle, constraint.points, false);
  }
  std::erase_if(sketch.constraints,
                [&](const Constraint& constraint) { return any_flagged(idle, constraint.points); });

  const std::vector<int> point_indices = close_up(sketch.points, idle);
  for (Curve& curve : sketch.curves) renumber(curve.points, point_indices);
  for (Constraint& constraint : sketch.constraints) {
    renumber(constraint.points, point_indices);
    renumber(constraint.curves, curve_indices);
  }
  return sketch;
}

}  // namespace kumiki::sketch
