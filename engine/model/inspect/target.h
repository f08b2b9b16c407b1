#pragma once

#include <optional>
#include <vector>

#include "model/inspect/run.h"

namespace kumiki {

/// What the pointer snaps to on the result.
struct Target {
  enum class Kind { vertex, midpoint, edge, face };

  Kind kind = Kind::face;
  Vec3 point;
  Primitive primitive;
  bool loose = false;          ///< It is on a wire, or is a lone vertex.
  std::optional<Run> run;      ///< Of an edge or its midpoint.
  std::optional<Vec3> normal;  ///< Of a flat face.
};

/// Of what is in sight within `reach` of the line: a corner or a midpoint, or else an edge, or
/// else the face that the line meets.
std::optional<Target> target_at(Model& model, const Sight& sight, double reach);

/// A point inside each cell that the line passes through, nearest first.
std::vector<Vec3> cells_along(const MergedModel& model, const Sight& sight);

/// Where along a unit direction the result has flat faces across it, and round ones their centres,
/// in rising order. Faces that `ignored` primitives made do not count.
std::vector<double> levels_along(Model& model, const Vec3& direction,
                                 const std::vector<Primitive>& ignored);

}  // namespace kumiki
