#include "topology/locate.h"

#include <algorithm>
#include <set>
#include <utility>

#include "geometry/error.h"
#include "geometry/winding.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

int turn_at(const Complex& complex, Coedge corner, const Projection& view) {
  return turn(view, point_of(complex, start_of(complex, complex[corner].previous)),
              point_of(complex, start_of(complex, corner)),
              point_of(complex, end_of(complex, corner)));
}

bool seen_overlapping(const Box& a, const Box& b, const Projection& view) {
  const auto meet = [&](int axis) {
    return a.low[axis] <= b.high[axis] && b.low[axis] <= a.high[axis];
  };
  return meet(view.u) && meet(view.v);
}

bool seen_inside(const Complex& complex, Face face, const Projection& view, const Point& point) {
  const std::vector<Loop>& loops = complex[face].loops;
  if (!loop_surrounds(complex, loops.front(), view, point)) return false;
  const Box at = point.box();
  return std::none_of(loops.begin() + 1, loops.end(), [&](Loop ring) {
    return seen_overlapping(complex[ring].box, at, view) &&
           loop_surrounds(complex, ring, view, point);
  });
}

bool corner_opens_to(const Complex& complex, Coedge corner, const Point& target) {
  const Vertex before = start_of(complex, complex[corner].previous);
  const Vertex after = end_of(complex, corner);
  if (before == after) return true;
  const Projection view = Projection::of(complex[face_of(complex, corner)].plane);
  const Point& at = point_of(complex, start_of(complex, corner));
  const bool left_of_outgoing = turn(view, at, point_of(complex, after), target) > 0;
  const bool left_of_incoming = turn(view, point_of(complex, before), at, target) > 0;
  if (left_of_outgoing == left_of_incoming) return left_of_outgoing;
  return turn_at(complex, corner, view) < 0;
}

}  // namespace

bool encloses_area(const Complex& complex, Loop loop, const Projection& view) {
  // At its leftmost vertex, an outer loop has only convex corners; a ring has one that is not.
  Vertex leftmost;
  for_each_coedge(complex, loop, [&](Coedge corner) {
    const Vertex vertex = start_of(complex, corner);
    if (!leftmost || precedes(view, point_of(complex, vertex), point_of(complex, leftmost))) {
      leftmost = vertex;
    }
  });
  bool convex = static_cast<bool>(leftmost);
  for_each_coedge(complex, loop, [&](Coedge corner) {
    if (start_of(complex, corner) == leftmost && turn_at(complex, corner, view) <= 0)
      convex = false;
  });
  return convex;
}

bool loop_surrounds(const Complex& complex, Loop loop, const Projection& view, const Point& point) {
  if (complex[loop].lone || !seen_overlapping(complex[loop].box, point.box(), view)) return false;
  Winding winding(view, point);
  const Point& start = point_of(complex, start_of(complex, complex[loop].first));
  winding.add_path(start, [&](const auto& visit) {
    for_each_coedge(complex, loop, [&](Coedge c) { visit(point_of(complex, end_of(complex, c))); });
  });
  return winding.count() != 0;
}

bool face_contains(const Complex& complex, Face face, const Point& point) {
  return seen_inside(complex, face, Projection::of(complex[face].plane), point);
}

std::optional<Corner> corner_toward(const Complex& complex, Face face, Vertex vertex,
                                    const Point& target) {
  const Loop ring = complex[vertex].ring;
  if (ring && complex[ring].face == face) return Corner{vertex, {}};
  std::optional<Corner> found;
  for_each_corner(complex, vertex, [&](Coedge corner) {
    if (!found && face_of(complex, corner) == face && corner_opens_to(complex, corner, target)) {
      found = Corner{vertex, corner};
    }
  });
  return found;
}

FaceTriangles triangulate(const Complex& complex, Face face) {
  std::vector<Vertex> vertices;
  for_each_vertex(complex, face, [&](Vertex vertex) { vertices.push_back(vertex); });
  if (vertices.size() == 3) return {std::move(vertices), {{0, 1, 2}}};
  std::vector<std::array<Vertex, 2>> sides;
  sides.reserve(vertices.size());
  for_each_coedge(complex, face, [&](Coedge coedge) {
    sides.push_back({start_of(complex, coedge), end_of(complex, coedge)});
  });
  return triangulate(complex, complex[face].plane, std::move(vertices), sides);
}

FaceTriangles triangulate(const Complex& complex, const Plane& plane, std::vector<Vertex> vertices,
                          const std::vector<std::array<Vertex, 2>>& sides) {
  std::sort(vertices.begin(), vertices.end());
  vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
  const auto index = [&](Vertex vertex) -> std::uint32_t {
    return std::lower_bound(vertices.begin(), vertices.end(), vertex) - vertices.begin();
  };
  Region region;
  region.points.reserve(vertices.size());
  region.segments.reserve(sides.size());
  for (const Vertex vertex : vertices) region.points.push_back(point_of(complex, vertex));
  for (const auto& [from, to] : sides) region.segments.push_back({index(from), index(to)});
  return {std::move(vertices), triangulate(region, Projection::of(plane))};
}

Ray ray_from(const Complex& complex, Side side) {
  const FaceTriangles mesh = triangulate(complex, side.face);
  ensure(!mesh.triangles.empty(), "a face has an area");
  const auto size = [&](const Triangle& triangle) {
    const auto at = [&](int i) { return position_of(complex, mesh.vertices[triangle[i]]); };
    return sum_norm(cross(at(1) - at(0), at(2) - at(0)));
  };
  const Triangle& largest = *std::max_element(mesh.triangles.begin(), mesh.triangles.end(),
                                              [&](auto& a, auto& b) { return size(a) < size(b); });
  std::vector<Point> corners;
  for (const std::uint32_t corner : largest) {
    corners.push_back(point_of(complex, mesh.vertices[corner]));
  }
  const Plane& plane = complex[side.face].plane;
  const Point origin = Point::mean(corners);
  origin.note_on(plane);
  return {origin, plane.axis(), sign(plane.normal()[plane.axis()]) * (side.front ? 1 : -1)};
}

std::vector<Side> sides_hit(const Complex& complex, const Ray& ray,
                            const std::function<bool(Face)>& wanted) {
  Box path = ray.origin.box();
  (ray.direction > 0 ? path.high : path.low)[ray.axis] = ray.direction * Box::kFar;
  std::vector<Side> hit;
  for (const Face face : overlapping<Face>(complex.face_tree, path)) {
    const Plane& plane = complex[face].plane;
    const int facing = sign(plane.normal()[ray.axis]) * ray.direction;
    if (facing == 0 || !wanted(face) || side(plane, ray.origin) != -facing) continue;
    if (seen_inside(complex, face, Projection::along(ray.axis), ray.origin)) {
      hit.push_back({face, facing < 0});
    }
  }
  return hit;
}

Volume volume_at(const Complex& complex, const Point& point) {
  // The ray enters and leaves every volume equally often, but for its first and the outside.
  std::set<Volume> odd{kOutside};
  const auto settled = [&](Face face) { return static_cast<bool>(complex[face].shells[0]); };
  for (const Side hit : sides_hit(complex, {point}, settled)) {
    for (const Side side : {hit, hit.opposite()}) {
      const Volume volume = volume_of(complex, side);
      if (!odd.insert(volume).second) odd.erase(volume);
    }
  }
  ensure(odd.size() == 1, "a point lies in one volume");
  return *odd.begin();
}

Volume volume_near(const Complex& complex, Edge edge) {
  const EdgeData& data = complex[edge];
  if (!data.radial.empty()) return volume_of(complex, leading_side(complex, data.radial.front()));
  return volume_at(complex,
                   Point::mean({point_of(complex, data.ends[0]), point_of(complex, data.ends[1])}));
}

Volume volume_near(const Complex& complex, Vertex vertex) {
  Face beside;
  for_each_face(complex, vertex, [&](Face face) { beside = face; });
  return beside ? volume_of(complex, {beside}) : volume_at(complex, point_of(complex, vertex));
}

}  // namespace kumiki
