#pragma once

#include <optional>

#include "geometry/affine.h"
#include "geometry/vec3.h"

namespace kumiki {

/// The true surface that a facet stands for. A flat facet is its own surface and needs no numbers.
struct Surface {
  enum class Kind { plane, cylinder, cone, sphere, torus };

  Kind kind = Kind::plane;
  Vec3 origin;             ///< A point of a cylinder's axis, a cone's apex, or the centre.
  Vec3 axis{0, 0, 1};      ///< Of length one. A cone widens along it.
  double radius = 0;       ///< Of a cylinder, a sphere, or a torus's centre circle.
  double tube_radius = 0;  ///< Of a torus.
  double half_angle = 0;   ///< Of a cone, in degrees between its axis and its side.
  /// Set after an uneven scale: the map from the space of the numbers above to the model's.
  std::optional<Affine> distortion;
  /// With the kind `plane`: the facets that share this entry stand for one smooth surface that has
  /// no formula. They are shaded as one, and exported as they are.
  bool smooth = false;

  [[nodiscard]] bool curved() const { return kind != Kind::plane; }
  bool operator==(const Surface&) const = default;
};

Surface transformed(const Surface& surface, const Affine& map);

/// The unit normal of a curved surface near `point`, away from its axis, centre or centre circle.
/// Zero where there is none, as at a cone's apex.
Vec3 normal_at(const Surface& surface, const Vec3& point);

/// Whether two curved surfaces are the same one, to within the weld distance.
bool same_surface(const Surface& a, const Surface& b);

}  // namespace kumiki
