#include "exchange/brep/faces.h"

#include <algorithm>
#include <cmath>

#include "exchange/brep/stages.h"

namespace kumiki::brep {
namespace {

/// The facets of a three-sided cylinder lie half its radius from it. Others are not its own.
constexpr double kDeepestSag = 0.76;

/// A facet's width is taken for this share of the radius at least.
constexpr double kLeastReach = 0.02;

/// Returns whether the triangles can be facets of the surface.
bool measure_facets(BoundaryFace& face, const Skin& skin) {
  const TrueSurface& surface = face.surface;
  double widest = 0;
  double facing = 0;
  for (const Index t : face.triangles) {
    for (int i = 0; i < 3; ++i) {
      const Vec3& corner = skin.corner(t, i);
      const Vec3 middle = (corner + skin.corner(t, (i + 1) % 3)) / 2;
      face.sag = std::max({face.sag, std::abs(surface.foot(corner).distance),
                           std::abs(surface.foot(middle).distance)});
      widest = std::max(widest, length(surface.radial(corner)));
    }
    facing += dot(surface.foot(skin.centre(t)).normal, skin.triangles[t].normal) * skin.area(t);
  }
  const double radius = std::max({widest, surface.radius, surface.tube_radius});
  face.outward = facing > 0;
  face.reach = std::max(std::sqrt(8 * radius * face.sag), kLeastReach * radius);
  return face.sag <= kDeepestSag * radius && std::abs(facing) >= face.area / 2;
}

/// A torus whose tube crosses its axis has two parts, and a tag does not say which is meant.
void choose_part_of_torus(BoundaryFace& face, const Skin& skin) {
  TrueSurface other = face.surface;
  other.radius = -other.radius;
  double gain = 0;
  for (const Index t : face.triangles) {
    const Vec3 centre = skin.centre(t);
    gain += std::abs(face.surface.foot(centre).distance) - std::abs(other.foot(centre).distance);
  }
  if (gain > 0) face.surface = other;
}

}  // namespace

void add_faces(Boundary& boundary, const Skin& skin, const Patches& patches,
               const std::vector<bool>& faceted, Faults& faults) {
  for (const Patch& patch : patches.list) {
    BoundaryFace& face = boundary.faces.emplace_back();
    face.triangles = patch.triangles;
    Index largest = face.triangles[0];
    for (const Index t : face.triangles) {
      face.area += skin.area(t);
      if (skin.area(t) > skin.area(largest)) largest = t;
    }
    face.tag = skin.triangles[largest].surface;
    face.paint = skin.triangles[largest].paint;
    if (face.tag == 0 || faceted[largest]) {
      face.surface.origin = skin.corner(largest, 0);
      face.surface.axis = skin.triangles[largest].normal;
      continue;
    }
    face.surface = true_surface(skin.surfaces[face.tag]);
    if (face.surface.kind == Surface::Kind::torus) choose_part_of_torus(face, skin);
    if (!measure_facets(face, skin)) faults.push_back({patches.of_triangle[largest]});
  }
}

bool covers(const BoundaryFace& face, const Skin& skin, const Vec3& point) {
  const Vec3 normal = face.normal(point);
  return std::any_of(face.triangles.begin(), face.triangles.end(), [&](Index t) {
    const Vec3& own = skin.triangles[t].normal;
    if (dot(own, normal) < 0.3) return false;
    if (std::abs(dot(point - skin.corner(t, 0), own)) > face.reach) return false;
    for (int i = 0; i < 3; ++i) {
      const Vec3 side = normalized(skin.corner(t, (i + 1) % 3) - skin.corner(t, i));
      if (dot(cross(side, point - skin.corner(t, i)), normal) < -1e-9) return false;
    }
    return true;
  });
}

}  // namespace kumiki::brep
