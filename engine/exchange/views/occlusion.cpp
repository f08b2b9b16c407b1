#include "exchange/views/occlusion.h"

#include <utility>

namespace kumiki::exchange::views {

namespace {

/// At the inner silhouette of a torus, a true point lies twice the sag behind the facet above it.
constexpr double kSagsBehind = 2.5;

}  // namespace

Occlusion::Occlusion(const Scene& scene) : tolerance_(scene.tolerance()) {
  const brep::Skin& skin = scene.skin;
  std::vector<double> sags(skin.triangles.size(), -1);
  for (const brep::BoundaryFace& face : scene.boundary.faces) {
    for (const brep::Index t : face.triangles) sags[t] = face.sag;
  }
  for (brep::Index t = 0; t < sags.size(); ++t) {
    Facet facet{
        {}, scene.to_view.direction(skin.triangles[t].normal), tolerance_ + kSagsBehind * sags[t]};
    Box box;
    for (int i = 0; i < 3; ++i)
      box.include(facet.corners[i] = scene.to_view.point(skin.corner(t, i)));
    if (skin.triangles[t].sheet && facet.normal.z < 0) {
      facet.normal = -facet.normal;
      std::swap(facet.corners[0], facet.corners[1]);
    }
    if (facet.normal.z < 1e-9 || sags[t] < 0) continue;
    tree_.set(facets_.size(), box);
    facets_.push_back(facet);
  }
}

bool Occlusion::hides(const Vec3& point, const Vec3& along) const {
  const Vec3 aside = normalized({-along.y, along.x, 0}) * (2 * tolerance_);
  return blocks(point, aside) && blocks(point, -aside);
}

bool Occlusion::blocks(const Vec3& point, const Vec3& aside) const {
  const Vec3 start = point + aside;
  const Box ray{start, {start.x, start.y, Box::kFar}};
  bool found = false;
  tree_.search([&](const Box& box) { return !found && box.overlaps(ray); },
               [&](brep::Index item) {
                 const auto& [corners, normal, margin] = facets_[item];
                 for (int i = 0; i < 3; ++i) {
                   if (cross(corners[(i + 1) % 3] - corners[i], start - corners[i]).z < -1e-12)
                     return;
                 }
                 found = dot(point - corners[0], normal) < -margin;
               });
  return found;
}

}  // namespace kumiki::exchange::views
