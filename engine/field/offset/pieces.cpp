#include "field/offset/pieces.h"

#include <utility>

#include "field/offset/cones.h"
#include "field/offset/prisms.h"
#include "field/offset/wedges.h"
#include "field/skin/true_surface.h"
#include "geometry/tolerance.h"

namespace kumiki::field {
namespace {

double fingerprint(const Surface& surface) {
  Vec3 origin = surface.origin;
  if (surface.kind == Surface::Kind::cylinder) {
    origin = origin - surface.axis * dot(origin, surface.axis);
  }
  return dot(origin, {0.53, 0.31, 0.17}) + surface.radius;
}

/// For each patch, a sum that is positive if its material lies inside its true surface.
std::vector<double> convexities(const Skin& skin) {
  std::vector<double> sums(skin.patches.size());
  for (const Skin::Triangle& triangle : skin.triangles) {
    const Vec3 normal = normal_at(skin.patch_of(triangle).surface, skin.corners_of(triangle)[0]);
    sums[skin.facets[triangle.facet].patch] += dot(normal, skin.area_of(triangle));
  }
  return sums;
}

}  // namespace

Pieces::Pieces(const Skin& skin, double radius) : facets(skin.facets), patches(skin.patches) {
  const std::vector<double> convex = convexities(skin);
  for (std::size_t i = 0; i < patches.size(); ++i) {
    Skin::Patch& patch = patches[i];
    if (!patch.surface.curved()) continue;
    const auto moved = parallel_surface(patch.surface, convex[i] > 0 ? radius : -radius);
    patch.surface = moved.value_or(free_form_surface());
  }
  for (Skin::Facet& facet : facets) facet.plane.offset += radius;
}

std::uint32_t Pieces::add_facet(const HalfSpace& plane, std::uint32_t patch, bool riser) {
  facets.push_back({plane, patch, riser});
  return facets.size() - 1;
}

std::uint32_t Pieces::rolled_patch(const std::optional<Surface>& surface) {
  const double key = surface ? fingerprint(*surface) : Box::kFar;
  const auto end = rolled_.upper_bound(key + 2 * kWeldDistance);
  for (auto known = rolled_.lower_bound(key - 2 * kWeldDistance); known != end; ++known) {
    if (!surface || same_surface(*surface, patches[known->second].surface)) return known->second;
  }
  patches.push_back({surface.value_or(free_form_surface()), Skin::Patch::kRolled, true});
  return rolled_.emplace(key, patches.size() - 1)->second;
}

void Pieces::add_tile(Ring ring, std::uint32_t facet) {
  const HalfSpace& plane = facets[facet].plane;
  for (Vec3& corner : ring) corner = corner - plane.normal * plane.height(corner);
  solids.back().crust.include(box_of(ring));
  tiles.push_back({std::move(ring), facet, static_cast<std::uint32_t>(solids.size() - 1)});
}

Pieces pieces_of(const Skin& skin, const Ball& ball) {
  Pieces pieces(skin, ball.radius);
  const Sides sides(skin);
  add_prisms(pieces, skin, sides, ball);
  const std::vector<Wedge> wedges = wedges_of(pieces, skin, sides, ball);
  const std::vector<std::optional<std::uint32_t>> cones = add_cones(pieces, skin, wedges, ball);
  for (const Wedge& wedge : wedges) add_wedge(pieces, skin, wedge, cones, ball);
  return pieces;
}

}  // namespace kumiki::field
