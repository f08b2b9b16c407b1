#include "field/shaping/faceting_error.h"

#include "field/offset/ball.h"
#include "field/skin/true_surface.h"

namespace kumiki::field {

int curvature_sign(const Skin& skin, const Skin::Triangle& triangle) {
  const Skin::Patch& patch = skin.patch_of(triangle);
  if (!patch.surface.curved()) return 0;
  const double least = patch.rolled ? 0.5 : std::cos(0.75 * kSmoothAngle);
  int sign = 0;
  for (const Vec3& corner : skin.corners_of(triangle)) {
    const Vec3 normal = normal_at(patch.surface, corner);
    if (normal == Vec3{}) continue;
    const double agreement = dot(normal, skin.facets[triangle.facet].plane.normal);
    if (std::abs(agreement) < least) return 0;
    sign = agreement > 0 ? 1 : -1;
  }
  return sign;
}

Sag sag_of(const Skin& skin, const Skin::Triangle& triangle) {
  Sag sag;
  const int sign = curvature_sign(skin, triangle);
  const std::array<Vec3, 3> corners = skin.corners_of(triangle);
  // The middles of the sides average a quadratic exactly.
  for (int i = 0; i < 3 && sign != 0; ++i) {
    const Vec3 middle = (corners[i] + corners[(i + 1) % 3]) / 2;
    const double height = sign * height_above(skin.patch_of(triangle).surface, middle);
    sag.mean += height / 3;
    if (std::abs(height) > std::abs(sag.deepest)) sag.deepest = height;
  }
  return sag;
}

FacetingError faceting_error(const Skin& skin, double step) {
  FacetingError error;
  double curved_area = 0;
  for (const Skin::Triangle& triangle : skin.triangles) {
    const Skin::Patch& patch = skin.patch_of(triangle);
    if (patch.flat()) continue;
    const double area = length(skin.area_of(triangle));
    const Sag sag = sag_of(skin, triangle);
    if (patch.free_form()) {
      (patch.rolled ? error.free_form_area : error.distorted_area) += area;
    } else if (patch.rolled) {
      // A torus follows the operand's polygon, and takes on its error too.
      const double own =
          patch.surface.kind != Surface::Kind::torus
              ? sag.mean
              : curvature_sign(skin, triangle) * mean_rise(patch.surface.tube_radius, step);
      error.rolled += own * area;
      error.inherited += (sag.mean - own) * area;
    } else {
      curved_area += area;
      error.inherited += sag.mean * area;
      error.mean += sag.mean * area;
      error.deepest = std::max(error.deepest, std::abs(sag.deepest));
    }
  }
  if (curved_area > 0) error.mean /= curved_area;
  return error;
}

}  // namespace kumiki::field
