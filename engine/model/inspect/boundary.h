#pragma once

#include <functional>
#include <optional>

#include "model/model.h"

namespace kumiki {

/// A shape's boundary within the merged complex: it gives the source of each face that is part.
using Boundary = std::function<std::optional<Source>(Face)>;

/// Valid until the model changes.
Boundary result_boundary(Model& model);

/// Whether the edge borders the boundary, or lies between different true surfaces of it.
bool is_crease(const MergedModel& model, const Boundary& boundary, Edge edge);

/// The line that the pointer stands for in an orthographic view.
struct Sight {
  Vec3 origin;
  Vec3 direction;  ///< Of length one.

  [[nodiscard]] double depth_of(const Vec3& point) const { return dot(point - origin, direction); }
  [[nodiscard]] Vec3 at(double depth) const { return origin + direction * depth; }
  /// The shortest way from the line to a point.
  [[nodiscard]] Vec3 offset_of(const Vec3& point) const { return point - at(depth_of(point)); }
  [[nodiscard]] bool meets(const Box& box) const;
};

}  // namespace kumiki
