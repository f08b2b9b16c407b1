#pragma once

#include <vector>

#include "geometry/point.h"
#include "topology/complex.h"

/// Searches, in floating point, for what a new primitive all but touches.
namespace kumiki {

/// The element nearest in kind to a corner: a vertex, or else the planes of an edge or a face.
struct CornerContact {
  Point vertex;
  std::vector<Plane> planes;
};

/// Given the `corner` that is there, it may leave out a face whose plane holds that exactly.
CornerContact contact_at(const Complex& complex, const Vec3& position, const Point& corner = {});

/// The planes of nearby faces that a flat polygon lies near.
std::vector<Plane> flush_planes(const Complex& complex, const std::vector<Vec3>& corners);

/// The vertices within the polygon's box that lie near its plane, and off `except` if it is set.
std::vector<Point> vertices_near(const Complex& complex, const Vec3& normal,
                                 const std::vector<Vec3>& corners, const Plane& except = {});

/// The vertices that lie near a segment, away from its ends.
std::vector<Point> vertices_along(const Complex& complex, const Vec3& from, const Vec3& to);

/// An edge that passes close by a segment, away from the ends of both.
struct Graze {
  Edge edge;
  Vec3 position;
};

std::vector<Graze> edges_grazing(const Complex& complex, const Vec3& from, const Vec3& to);

/// The plane across an axis through the grid point nearest to a position.
Plane grid_plane(const Vec3& position, int axis);

}  // namespace kumiki
