#include "model/display/pick.h"

#include <algorithm>

#include "geometry/tolerance.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

bool enters(const Box& box, const Vec3& origin, const Vec3& direction, double limit) {
  double start = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const double low = box.low[axis] - origin[axis];
    const double high = box.high[axis] - origin[axis];
    if (direction[axis] == 0) {
      if (low > 0 || high < 0) return false;
      continue;
    }
    start = std::max(start, std::min(low / direction[axis], high / direction[axis]));
    limit = std::min(limit, std::max(low / direction[axis], high / direction[axis]));
  }
  return start <= limit;
}

/// Triangles are widened a little, so that a ray at an edge cannot slip between two.
bool covers(const Complex& complex, const FaceTriangles& mesh, const Vec3& normal,
            const Vec3& point) {
  return std::any_of(mesh.triangles.begin(), mesh.triangles.end(), [&](const Triangle& triangle) {
    Box box;
    for (int i = 0; i < 3; ++i) {
      const Vec3& from = position_of(complex, mesh.vertices[triangle[i]]);
      const Vec3 along = position_of(complex, mesh.vertices[triangle[(i + 1) % 3]]) - from;
      if (dot(cross(along, point - from), normal) < -kSnapDistance * length(along)) return false;
      box.include(from);
    }
    return box.padded(kWeldDistance).contains({point, point});
  });
}

bool covers(const Complex& complex, const Scene& scene, Face face, const Vec3& point) {
  const Vec3& normal = complex[face].plane.normal();
  const std::vector<Tile>& tiles = scene.tiles.of(face);
  return covers(complex, scene.triangles[face.index], normal, point) ||
         std::any_of(tiles.begin(), tiles.end(), [&](Tile tile) {
           return scene.tiles[tile].box.padded(kWeldDistance).contains({point, point}) &&
                  covers(complex, scene.tiles[tile].mesh, normal, point);
         });
}

}  // namespace

std::optional<Hit> pick(const MergedModel& model, const Scene& scene, const Vec3& origin,
                        const Vec3& direction) {
  const Complex& complex = model.complex();
  std::optional<Hit> hit;
  double nearest = Box::kFar;
  complex.face_tree.search(
      [&](const Box& box) { return enters(box.padded(kWeldDistance), origin, direction, nearest); },
      [&](std::uint32_t index) {
        const Look& look = scene.looks[index];
        const Plane& plane = complex[Face{index}].plane;
        const double t = -plane.distance(origin) / dot(plane.normal(), direction);
        if (look.facing == 0 || !(t >= 0 && t < nearest)) return;
        Vec3 point = origin + direction * t;
        point = point - plane.normal() * plane.distance(point);
        if (!covers(complex, scene, Face{index}, point)) return;
        nearest = t;
        hit = {point, Vec3{} + plane.normal() * look.facing, !model.surface(look.maker).curved(),
               look.maker.primitive, model[look.maker.primitive].facet_names[look.maker.part]};
      });
  return hit;
}

}  // namespace kumiki
