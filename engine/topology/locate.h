#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "geometry/predicates.h"
#include "geometry/triangulate.h"
#include "topology/complex.h"

/// Exact answers to where a point lies in the complex.
namespace kumiki {

/// Whether the walk runs counter-clockwise around an area, as an outer loop does.
bool encloses_area(const Complex& complex, Loop loop, const Projection& view);

/// Whether the loop winds about a point that is not on it.
bool loop_surrounds(const Complex& complex, Loop loop, const Projection& view, const Point& point);

/// Precondition: the point lies in the face's plane and not on its boundary.
bool face_contains(const Complex& complex, Face face, const Point& point);

/// The corner that a face has at `vertex` into which the way to `target` leads, if there is one.
/// Precondition: the target lies in the face's plane, and that way runs along no edge.
std::optional<Corner> corner_toward(const Complex& complex, Face face, Vertex vertex,
                                    const Point& target);

/// A face's vertices, and counter-clockwise triangles as indices into them.
struct FaceTriangles {
  std::vector<Vertex> vertices;
  std::vector<Triangle> triangles;
};

FaceTriangles triangulate(const Complex& complex, Face face);

/// Of the region on the left of `sides`. `vertices` holds their ends and any punctures, once or
/// more.
FaceTriangles triangulate(const Complex& complex, const Plane& plane, std::vector<Vertex> vertices,
                          const std::vector<std::array<Vertex, 2>>& sides);

/// A ray along an axis. It is nudged off all edges, and off the faces through its origin.
struct Ray {
  Point origin;
  int axis = 0;
  int direction = 1;
};

/// A ray from inside a face into the volume on one side of it.
Ray ray_from(const Complex& complex, Side side);

/// The sides that the ray runs into, in no order, among the faces that `wanted` accepts.
std::vector<Side> sides_hit(const Complex& complex, const Ray& ray,
                            const std::function<bool(Face)>& wanted);

/// The volume that holds a point which lies on no face. Loose faces do not count.
Volume volume_at(const Complex& complex, const Point& point);

/// A volume beside the element, or the one that holds it if no face touches it.
Volume volume_near(const Complex& complex, Edge edge);
Volume volume_near(const Complex& complex, Vertex vertex);

}  // namespace kumiki
