#pragma once

#include <vector>

#include "model/merged_model.h"

namespace kumiki {

/// The user's choice for the cell that holds a point. It overrides the Booleans.
struct CellSwitch {
  Vec3 at;
  bool on = false;
};

/// The volumes that make up the cell around a point: several, if removed primitives have left
/// splits in it. Empty if no present solid holds the point.
std::vector<Volume> cell_at(const MergedModel& model, const Vec3& point);

/// A point well inside a bounded volume, with as few decimals as will do.
Vec3 point_inside(const Complex& complex, Volume volume);

}  // namespace kumiki
