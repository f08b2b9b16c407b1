#pragma once

#include <vector>

#include "field/query/shape.h"
#include "model/shapes/outline.h"

namespace kumiki::field {

/// Exact distances in the plane z = 0 to a profile, with its true arcs.
class ProfileDistance {
 public:
  explicit ProfileDistance(const Profile& profile);

  [[nodiscard]] bool contains(const Vec3& point) const;

  /// On its outline. With `off_axis`, sides that lie along x = 0 do not count.
  [[nodiscard]] Vec3 nearest(const Vec3& point, bool off_axis = false) const;

  /// Of the filled profile: the point itself, if it lies within.
  [[nodiscard]] Vec3 nearest_within(const Vec3& point) const {
    return contains(point) ? point : nearest(point);
  }

  [[nodiscard]] Box bounds() const;

 private:
  struct Side {
    Vec3 from;
    Vec3 to;
    /// Zero for a straight side. A positive one bulges to the right.
    double bulge = 0;
    Vec3 centre{};
    double radius = 0;

    /// Whether a point lies on the arc's side of the chord. One on the chord is moved by (ε, ε²).
    [[nodiscard]] bool on_bulging_side(const Vec3& point) const;
    [[nodiscard]] Vec3 nearest(const Vec3& point) const;
  };

  std::vector<Side> sides_;
};

}  // namespace kumiki::field
