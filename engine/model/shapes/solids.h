#pragma once

#include "model/polyhedron.h"

/// The standard solids. Sizes are positive, and `segments` is at least three.
namespace kumiki {

/// These three have their right-angled corner at the origin and its edges along the axes.
Polyhedron make_box(const Vec3& size);
/// A triangle in XZ, run along Y.
Polyhedron make_wedge(const Vec3& size);
Polyhedron make_tetrahedron(const Vec3& size);

/// These two stand on the origin, along +Z. One of a cone's radii may be zero.
Polyhedron make_cylinder(double radius, double height, int segments);
Polyhedron make_cone(double radius, double top_radius, double height, int segments);

/// These two are centred, about Z. Precondition: `tube_radius` <= `radius`.
Polyhedron make_sphere(double radius, int segments);
Polyhedron make_torus(double radius, double tube_radius, int segments);

}  // namespace kumiki
