#pragma once

#include <optional>

#include "voxel/body.h"

namespace kumiki::voxel {

struct Contact {
  /// On a side of a voxel.
  Vec3 point;
  /// The mean direction of the surface around it, out of the material.
  Vec3 normal;
};

/// Where a ray first passes from air into the body. Precondition: `direction` is not zero.
std::optional<Contact> pick(const Body& body, const Vec3& origin, const Vec3& direction);

/// Whether the voxel that holds a point is solid.
bool contains(const Body& body, const Vec3& point);

}  // namespace kumiki::voxel
