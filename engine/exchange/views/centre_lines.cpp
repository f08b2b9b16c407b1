#include <algorithm>

#include "exchange/views/overlay.h"

namespace kumiki::exchange::views {
namespace {

/// The length of the mean of a face's directions from its axis. A half circle has 2 / π.
constexpr double kMostLopsided = 0.66;

}  // namespace

Arcs centre_lines(const Scene& scene, double overhang) {
  Arcs lines;
  for (const brep::BoundaryFace& face : scene.boundary.faces) {
    const brep::TrueSurface& surface = face.surface;
    if (!surface.curved() || face.triangles.empty()) continue;
    const bool ball = surface.kind == Surface::Kind::sphere;
    Vec3 lean;
    Box heights;
    Box seen;
    for (const brep::Index t : face.triangles) {
      const Vec3 centre = scene.skin.centre(t);
      lean = lean + normalized(ball ? centre - surface.origin : surface.radial(centre)) *
                        scene.skin.area(t);
      for (int i = 0; i < 3; ++i) {
        const Vec3& corner = scene.skin.corner(t, i);
        heights.include(Vec3{surface.height(corner), 0, 0});
        seen.include(scene.to_view.point(corner));
      }
    }
    if (length(lean) > kMostLopsided * face.area) continue;
    const Vec3 centre = flat(scene.to_view.point(surface.origin));
    const Vec3 axis = flat(scene.to_view.direction(surface.axis));
    if (ball || length(axis) < 1e-6) {
      seen.include(centre);
      for (int i = 0; i < 2; ++i) {
        const Vec3 way = unit_axis(i);
        lines.push_back(brep::straight_arc(centre + way * (seen.low[i] - centre[i] - overhang),
                                           centre + way * (seen.high[i] - centre[i] + overhang)));
      }
    } else {
      const Vec3 beyond = normalized(axis) * overhang;
      lines.push_back(brep::straight_arc(centre + axis * heights.low.x - beyond,
                                         centre + axis * heights.high.x + beyond));
    }
  }
  return overlay(lines, {}, scene.tolerance());
}

}  // namespace kumiki::exchange::views
