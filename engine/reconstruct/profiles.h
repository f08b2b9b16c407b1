#pragma once

#include <vector>

#include "reconstruct/figures.h"

namespace kumiki::reconstruct {

/// A line that may be the silhouette of a cone, sphere or torus, in the half-plane of
/// (distance from the axis, place along the axis).
struct Profile {
  /// A segment, or arcs of one circle.
  std::vector<Stroke> pieces;
  /// The strokes of the figures that it was folded from.
  std::vector<const Stroke*> sources;
  /// On which of the four sides of the axis it is drawn, as bits.
  unsigned sides = 0;
  /// How many of the circles that it would leave in the view along the axis are drawn there.
  int drawn_circles = 0;
};

/// The profiles that may be revolved about the centre of a group of arcs, whose view looks along
/// `axis`. Where an end lies on a drawn radius, it has exactly that radius.
std::vector<Profile> profiles_about(const Figures& figures, int axis, const ArcGroup& group);

/// Whether the profile is that of a sphere.
inline bool is_spherical(const Profile& profile) {
  return profile.pieces[0].shape == Shape::kArc && profile.pieces[0].centre.x == 0;
}

}  // namespace kumiki::reconstruct
