#pragma once

#include <array>
#include <list>
#include <map>
#include <vector>

#include "geometry/affine.h"
#include "geometry/plane.h"
#include "geometry/tolerance.h"

namespace kumiki {

constexpr auto kSnapReach = static_cast<GridValue>(kSnapDistance * kGridPerMillimetre);

/// The directions and coordinates that present primitives use. A corner is rounded in its
/// primitive's own frame, to the coordinates that are in use there, so primitives that were turned
/// together meet exactly as they did before the turn.
class CoordinateTable {
  struct Coordinate {
    Plane plane;
    bool on_grid = true;  ///< If not, it is filed under the nearest grid value.
    int uses = 0;
  };
  struct Direction {
    Vec3 unit;
    double datum = 0;  ///< Where round coordinates are counted from.
    std::map<GridValue, Coordinate> coordinates;
  };

 public:
  using Frame = std::array<std::list<Direction>::iterator, 3>;

  /// What one primitive uses.
  struct Lease {
    Frame frame;
    std::vector<std::array<GridValue, 3>> corners;
  };

  /// A table for one primitive by itself, in which coordinates count from that one's own origin.
  static CoordinateTable solitary();

  /// The frame of a placement's axes, for corners to be snapped in. Snap at least one.
  Lease open(const Affine& placement);

  /// Three planes, one across each axis of the frame, that meet at the rounded position.
  static std::array<Plane, 3> snap(Lease& lease, const Vec3& position);

  /// A corner of a round shape: `hub + heading * radius`, with the heading cut to `1 / steps`.
  struct Spoke {
    Vec3 hub;
    Vec3 heading;
    GridValue radius = 0;
    GridValue steps = 0;
    bool rigid = false;  ///< Whether only the hub may give way to coordinates that are in use.
  };

  /// As above, but only the hub, the heading and the radius are rounded, and not their product.
  static std::array<Plane, 3> snap(Lease& lease, const Spoke& spoke);

  void close(const Lease& lease);

 private:
  /// The coordinate in use that is nearest to `value`, or the end if none is in reach.
  static std::map<GridValue, Coordinate>::iterator nearest(Direction& direction, GridValue value);

  std::list<Direction>::iterator intern(Vec3 unit, const Vec3& origin);

  std::list<Direction> directions_;
  bool solitary_ = false;
};

}  // namespace kumiki
