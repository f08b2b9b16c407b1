#pragma once

#include <vector>

#include "field/shaping/creases.h"

/// A bead is the solid between an edge and the ball that rolls along it. It reaches a little past
/// both faces, so that it crosses them cleanly.
namespace kumiki::field {

/// Creases that follow each other, end to start.
struct Chain {
  std::vector<Crease> creases;
  bool closed = false;
};

/// Where a ball rests in a crease, beside one of its ends.
struct Seat {
  Vec3 centre;
  /// From the centre toward each bank.
  std::array<Vec3, 2> contacts;
  /// The direction of the true edge.
  Vec3 along;

  [[nodiscard]] double angle() const {
    return std::acos(std::clamp(dot(contacts[0], contacts[1]), -1.0, 1.0));
  }
};

Seat seat_of(const Skin& skin, const Crease& crease, int end, double radius);

/// Two beads meet on the plane that halves their turn, and an end runs out on the face that the
/// edge ends at.
Skin bead_along(const Skin& skin, const Chain& chain, double radius, double step);

/// What the ball leaves where three beads meet. Precondition: the creases leave one corner, and
/// their faces are flat.
Skin bead_at_corner(const Skin& skin, const std::array<Crease, 3>& creases, double radius,
                    double step);

}  // namespace kumiki::field
