#pragma once

#include <array>
#include <functional>

#include "field/query/cell.h"
#include "field/query/shape.h"

namespace kumiki::field {

struct Leaf {
  enum class Kind { outside, inside, boundary };

  Cell cell;
  Kind kind = Kind::boundary;
  /// At its centre.
  Sample sample;
};

/// The smallest cell that holds a box.
Cell cell_around(const Box& box);

/// Visits the leaves of an octree, or of a quadtree in two dimensions. A cell is split, `depth`
/// times at most, unless the distance at its centre shows that no boundary passes through it.
void classify(const Shape& shape, const Cell& root, int depth,
              const std::function<void(const Leaf&)>& visit);

/// For a density of one. In two dimensions the volume is an area.
struct MassProperties {
  double volume = 0;
  Vec3 centroid;
  /// About the centroid.
  std::array<Vec3, 3> inertia;
  /// The true volume, the true centroid, and each entry of the true inertia are no farther off.
  double volume_error = 0;
  double centroid_error = 0;
  double inertia_error = 0;
};

/// Of the part within `root`.
MassProperties mass_properties(const Shape& shape, const Cell& root, int depth);

}  // namespace kumiki::field
