#pragma once

#include <cmath>

namespace kumiki::field {

/// Facets of one curved face that meet at no more than this angle stand for a smooth surface, and
/// those at a wider one for a polygon. In radians: a circle of 24 sides is smooth.
constexpr double kSmoothAngle = 0.27;

/// The ball that a shape grows by, as the planes that touch it, and the precision of the work.
struct Ball {
  double radius = 0;
  /// The widest angle between neighbouring planes, in radians. A flatter edge is mitred.
  double step = 0;
  /// Positions nearer than this are one, in mm.
  double weld = 0;

  /// A point nearer than this to a plane is on it, in mm.
  [[nodiscard]] double slack() const { return weld / 100; }

  /// How far the edge between two planes stands off the ball, in mm.
  [[nodiscard]] double ridge() const { return radius * (1 / std::cos(step / 2) - 1); }

  /// The width of a facet, in mm.
  [[nodiscard]] double facet_width() const { return radius * step; }
};

}  // namespace kumiki::field
