#pragma once

/// The kernel's tolerances and limits. They act at the door only: past it, every decision is exact.
namespace kumiki {

/// No coordinate of a primitive may lie farther from the origin, in mm.
constexpr double kMaxCoordinate = 1e5;

/// Coordinates along one direction that differ by less are one coordinate, in mm.
constexpr double kSnapDistance = 4e-8;

/// A corner, edge or facet that passes nearer than this to the model is made to touch it, in mm.
/// It exceeds what snapping can open between two positions that were meant to be one.
constexpr double kWeldDistance = 2e-7;

/// Welding moves no corner farther than this, in mm.
constexpr double kMaxWeldDrift = 1e-4;

/// More than the error of any rounded position, in mm.
constexpr double kPositionClearance = 1e-5;

/// Directions that differ by less are one direction, in radians.
constexpr double kSnapAngle = 1e-12;

}  // namespace kumiki
