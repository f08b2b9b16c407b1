#include "field/shaping/creases.h"

#include "field/shaping/face_names.h"
#include "field/shaping/faceting_error.h"
#include "field/skin/sides.h"
#include "field/skin/true_surface.h"

namespace kumiki::field {
namespace {

/// Faces whose normals agree better than this, about 3°, are tangent.
constexpr double kTangent = 0.9985;

Bank bank_of(const Skin& skin, std::uint32_t index) {
  const Skin::Triangle& triangle = skin.triangles[index];
  return {&skin.patch_of(triangle), skin.facets[triangle.facet].plane,
          curvature_sign(skin, triangle)};
}

}  // namespace

HalfSpace Bank::tangent(const Vec3& point) const {
  const Vec3 normal = curvature == 0 ? Vec3{} : normal_at(patch->surface, point);
  if (normal == Vec3{}) return plane;
  return HalfSpace::through(point - normal * height_above(patch->surface, point),
                            normal * curvature);
}

std::vector<Crease> creases_of(const Skin& skin) {
  const Sides sides(skin);
  std::vector<Crease> creases;
  for (const Sides::Side& side : sides.all()) {
    if (side.from > side.to) continue;
    std::vector<std::uint32_t> beyond;
    sides.for_each_along(side.to, side.from, [&](std::uint32_t other) { beyond.push_back(other); });
    if (beyond.size() != 1) continue;
    const Bank left = bank_of(skin, side.triangle);
    const Bank right = bank_of(skin, beyond[0]);
    const Vec3& from = skin.positions[side.from];
    const Vec3& to = skin.positions[side.to];
    const Vec3 middle = (from + to) / 2;
    if (left.patch->free_form() && right.patch->free_form()) continue;
    if (std::abs(dot(left.tangent(middle).normal, right.tangent(middle).normal)) > kTangent)
      continue;
    const bool convex = dot(cross(left.plane.normal, right.plane.normal), to - from) > 0;
    creases.push_back({{side.from, side.to}, {left, right}, convex});
  }
  return creases;
}

std::vector<Crease> creases_named(const Skin& skin, const std::vector<std::string>& names) {
  std::vector<Crease> creases = creases_of(skin);
  std::erase_if(creases, [&](const Crease& crease) {
    return std::none_of(names.begin(), names.end(), [&](const std::string& name) {
      return names_edge(name, crease.banks[0].patch->name, crease.banks[1].patch->name);
    });
  });
  return creases;
}

}  // namespace kumiki::field
