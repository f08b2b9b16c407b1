#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <vector>

#include "model/polyhedron.h"
#include "reconstruct/axes.h"
#include "reconstruct/intervals.h"

namespace kumiki::reconstruct {

/// Collects the facets of candidate surfaces as primitives without an inside. The kernel welds a
/// primitive to earlier ones but not to itself, so surfaces that may touch go in different ones.
class Sheets {
 public:
  /// The next facet starts a new primitive.
  void begin_primitive() { corner_indices_.clear(); }

  /// Adds a convex polygon, as triangles if it is not flat. Neighbouring corners may repeat.
  void add(std::vector<Vec3> corners, const Surface& surface = {});

  /// Adds a segment of a view, drawn out along the line of sight.
  void sweep(int sight, const std::array<Vec2, 2>& ends, const Interval& depth,
             const Surface& surface = {});

  [[nodiscard]] const std::vector<Polyhedron>& primitives() const { return primitives_; }

 private:
  std::vector<Polyhedron> primitives_;
  std::map<std::array<double, 3>, std::uint32_t> corner_indices_;
};

}  // namespace kumiki::reconstruct
