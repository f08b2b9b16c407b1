#pragma once

#include "voxel/network.h"

namespace kumiki::voxel {

/// One of the paper's six primitives, placed as in a model file. A wedge is its triangular prism.
/// Round shapes are true here, without facets.
struct Shape {
  enum class Kind { box, wedge, tetrahedron, sphere, cylinder, cone };

  Kind kind = Kind::box;
  /// Of the flat shapes.
  Vec3 size;
  double radius = 0;
  double top_radius = 0;
  double height = 0;

  bool operator==(const Shape&) const = default;
};

/// The least box around the shape under a map.
Box box_of(const Shape& shape, const Affine& map);

/// The cells in the shape, which an invertible map takes to lattice coordinates. Only what falls in
/// `window` is made, if there is one. Throws `limit-exceeded`.
Network scan(const Shape& shape, const Affine& map, const Bounds* window = nullptr);

}  // namespace kumiki::voxel
