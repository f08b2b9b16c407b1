#pragma once

#include <optional>

#include "model/display/scene.h"

namespace kumiki {

/// Where a ray first meets the result, in double precision.
struct Hit {
  Vec3 point;
  Vec3 normal;       ///< The facet's own, out of the material.
  bool flat = true;  ///< Whether the true surface is a plane.
  Primitive primitive;
};

std::optional<Hit> pick(const MergedModel& model, const Scene& scene, const Vec3& origin,
                        const Vec3& direction);

}  // namespace kumiki
