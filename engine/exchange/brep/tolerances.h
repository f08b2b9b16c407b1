#pragma once

/// The tolerances of a boundary on true surfaces. Lengths are in millimetres.
namespace kumiki::brep {

/// Points that are nearer than this are one point.
constexpr double kSamePlace = 1e-5;

/// Unit vectors that differ by less are parallel.
constexpr double kParallel = 1e-8;

/// Surfaces that overlap by less are tangent.
constexpr double kTouch = 1e-4;

/// The farthest that a vertex or an edge may lie from one of its surfaces.
constexpr double kWidestGap = 1e-3;

/// A fitted spline stays this near to its surfaces.
constexpr double kSplineFit = 1e-6;

}  // namespace kumiki::brep
