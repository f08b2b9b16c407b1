#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geometry/vec3.h"

namespace kumiki {

/// A corner of a profile's loop. `bulge` is the tangent of a quarter of the angle of the arc to
/// the next corner, positive anticlockwise, as in DXF.
struct ProfilePoint {
  double x = 0;
  double y = 0;
  double bulge = 0;
};

/// Closed loops in the XY plane, filled even-odd.
using Profile = std::vector<std::vector<ProfilePoint>>;

/// A corner of a faceted profile.
struct OutlineCorner {
  struct Circle {
    Vec3 centre;
    double radius = 0;
    bool operator==(const Circle&) const = default;
  };

  Vec3 at;
  /// Set if the side to the next corner is a chord of an arc.
  std::optional<Circle> arc;
  /// The profile's point that this side starts from, counted through all loops.
  std::size_t side = 0;
};

inline std::string side_name(const OutlineCorner& corner) {
  return "side-" + std::to_string(corner.side);
}

/// A profile whose arcs are replaced by chords. Each loop has three corners or more.
using Outline = std::vector<std::vector<OutlineCorner>>;

/// The angles strictly between `from` and `from + sweep`, in that order, at which a circle of
/// `segments` sides has corners. All round shapes use them, so coaxial ones share their facets.
std::vector<double> facet_angles(double from, double sweep, int segments);

/// Throws `invalid-shape` if a loop encloses nothing.
Outline facet_profile(const Profile& profile, int segments);

/// An anticlockwise regular polygon with its first corner on +X of the centre.
Outline facet_circle(const Vec3& centre, double radius, int segments);

}  // namespace kumiki
