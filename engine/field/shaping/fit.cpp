#include "field/shaping/fit.h"

#include <algorithm>

#include "field/shaping/faceting_error.h"
#include "field/skin/true_surface.h"

namespace kumiki::field {
namespace {

/// A curved face of a skin.
struct Curve {
  const Surface* surface = nullptr;
  /// As `curvature_sign` gives it.
  int sign = 0;
  /// How far its facets reach to the inner side of the true surface, and to the outer, in mm.
  double within = 0;
  double without = 0;
  Vec3 corner;
};

std::vector<Curve> curves_of(const Skin& skin) {
  std::vector<Curve> curves(skin.patches.size());
  for (const Skin::Triangle& triangle : skin.triangles) {
    const int sign = curvature_sign(skin, triangle);
    const Surface& surface = skin.patch_of(triangle).surface;
    if (sign == 0 || surface.distortion) continue;
    Curve& curve = curves[skin.facets[triangle.facet].patch];
    const auto [a, b, c] = skin.corners_of(triangle);
    curve = {&surface, sign, curve.within, curve.without, a};
    for (const Vec3& at : {a, b, c, (a + b) / 2, (b + c) / 2, (c + a) / 2, (a + b + c) / 3}) {
      const double height = height_above(surface, at);
      curve.within = std::max(curve.within, -height);
      curve.without = std::max(curve.without, height);
    }
  }
  std::erase_if(curves, [](const Curve& curve) { return curve.sign == 0; });
  return curves;
}

/// The distance to a parallel surface that lies within. Zero if `inner` is not one.
double gap_between(const Curve& outer, const Curve& inner) {
  if (outer.surface->kind != inner.surface->kind) return 0;
  const double gap =
      height_above(*inner.surface, inner.corner) - height_above(*outer.surface, inner.corner);
  const std::optional<Surface> moved = parallel_surface(*inner.surface, gap);
  return gap > 0 && moved && same_surface(*moved, *outer.surface) ? gap : 0;
}

}  // namespace

double fitted_radius(const Skin& skin, double radius, int side, double clearance) {
  double fit = radius;
  const auto fit_into = [&](double room, double lost) {
    if (radius <= room + clearance) fit = std::min(fit, room - lost - clearance);
  };
  const std::vector<Curve> curves = radius > 0 ? curves_of(skin) : std::vector<Curve>{};
  for (const Curve& outer : curves) {
    if (outer.sign != side) continue;
    const Surface& surface = *outer.surface;
    fit_into(surface.kind == Surface::Kind::torus ? surface.tube_radius : surface.radius,
             outer.within);
    for (const Curve& inner : curves) {
      if (inner.sign == side) continue;
      fit_into(gap_between(outer, inner) / 2, (outer.within + inner.without) / 2);
    }
  }
  // Facets that would take more are too coarse to stand for a wall so thin.
  return std::max(fit, 0.9 * radius);
}

bool is_round_already(const Skin& skin, double convex, double concave) {
  if (skin.triangles.empty() || !is_solid(skin)) return false;
  const Surface& surface = skin.patch_of(skin.triangles[0]).surface;
  const auto on_it = [&](const Skin::Triangle& triangle) {
    return curvature_sign(skin, triangle) > 0 &&
           same_surface(skin.patch_of(triangle).surface, surface);
  };
  if (surface.distortion || !std::all_of(skin.triangles.begin(), skin.triangles.end(), on_it))
    return false;
  if (surface.kind != Surface::Kind::torus) return convex <= surface.radius;
  return convex <= surface.tube_radius && concave + surface.tube_radius <= surface.radius;
}

}  // namespace kumiki::field
