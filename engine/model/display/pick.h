#pragma once

#include <optional>
#include <string>

#include "model/display/scene.h"

namespace kumiki {

/// Where a ray first meets the result, in double precision.
struct Hit {
  Vec3 point;
  Vec3 normal;       ///< The facet's own, out of the material.
  bool flat = true;  ///< Whether the true surface is a plane.
  Primitive primitive;
  std::string face;  ///< The name of that primitive's face.
};

std::optional<Hit> pick(const MergedModel& model, const Scene& scene, const Vec3& origin,
                        const Vec3& direction);

}  // namespace kumiki
