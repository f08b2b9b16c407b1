#pragma once

#include <optional>

#include "field/skin/box_hierarchy.h"
#include "field/skin/skin.h"

namespace kumiki::field {

Vec3 nearest_on_segment(const Vec3& point, const Vec3& from, const Vec3& to);

/// The side of an edge that the point is on, seen from above. The point is moved off the edge by
/// (ε, ε²), and both triangles at an edge do the same sum, so a ray never slips between them.
int side_from_above(const Vec3& from, const Vec3& to, const Vec3& point);

/// Finds what is near in a skin, which must outlive it.
class SkinIndex {
 public:
  /// A triangle, a wire or a lone point, and its point that is nearest to the one asked about.
  struct Foot {
    std::uint32_t element = 0;
    Vec3 position;
    double distance = 0;
  };

  explicit SkinIndex(const Skin& skin);

  /// Nothing if no element is nearer than `reach`. It looks at no more than `tries` elements, the
  /// likeliest first.
  [[nodiscard]] std::optional<Foot> nearest(const Vec3& point, double reach = Box::kFar,
                                            std::size_t tries = SIZE_MAX) const;

  /// Whether some element is nearer than `reach`.
  [[nodiscard]] bool comes_within(const Vec3& point, double reach) const;

  [[nodiscard]] Vec3 nearest_on(std::uint32_t element, const Vec3& point) const;

  /// Whether the point lies in the material. On the skin itself, the answer may be either.
  [[nodiscard]] bool contains(const Vec3& point) const;

 private:
  const Skin& skin_;
  BoxHierarchy tree_;
};

}  // namespace kumiki::field
