#include "exchange/views/outlines.h"

#include <algorithm>
#include <cmath>

#include "exchange/brep/faces.h"
#include "exchange/brep/root.h"
#include "exchange/brep/tolerances.h"

namespace kumiki::exchange::views {
namespace {

using brep::BoundaryEdge;
using brep::BoundaryFace;
using brep::TrueSurface;

/// The sine of the angle by which a face must look toward the viewer to be more than edge-on.
constexpr double kEdgeOn = 1e-6;

/// Between unit normals: true faces that are tangent, and facets of one smooth surface.
constexpr double kTangentNormals = 2e-3;
constexpr double kSmoothNormals = 0.35;

/// One of the two closed silhouettes of a torus that is seen at a slant.
Arc slanted_silhouette(const TrueSurface& torus, const Vec3& toward, double side) {
  const Curve centres = brep::circle_about(torus.origin, torus.axis, 1);
  const auto at = [&](double angle) {
    const Vec3 outward = centres.at(angle) - torus.origin;
    const Vec3 normal = outward * dot(torus.axis, toward) - torus.axis * dot(outward, toward);
    return torus.origin + outward * torus.radius + normalized(normal) * (side * torus.tube_radius);
  };
  const double longest = 0.1 * torus.tube_radius + 0.02 * std::abs(torus.radius);
  std::vector<Vec3> points{at(0)};
  for (double angle = 0; angle < brep::kTurn;) {
    double step = 0.04;
    while (step > 1e-7 && length(at(angle + step) - points.back()) > longest) step /= 2;
    angle = angle + 1.3 * step < brep::kTurn ? angle + step : brep::kTurn;
    if (length(at(angle) - points.back()) > 0) points.push_back(at(angle));
  }
  return brep::spline_through(points);
}

/// Where the whole surface is edge-on.
std::vector<Curve> silhouettes_of(const TrueSurface& surface, const Vec3& toward) {
  if (surface.kind == Surface::Kind::sphere)
    return {brep::circle_about(surface.origin, toward, surface.radius)};
  const double slope = dot(surface.axis, toward);
  const bool end_on = length(cross(surface.axis, toward)) < kEdgeOn;
  const Vec3 side = normalized(cross(surface.axis, toward));
  std::vector<Curve> curves;
  for (const double way : {-1, 1}) {
    if (surface.kind != Surface::Kind::torus) {
      const Vec3 near = cross(side, surface.axis);
      const double c = end_on ? 2 : slope * surface.sine / (dot(near, toward) * surface.cosine);
      if (std::abs(c) >= 1) return {};
      const Vec3 outward = near * c + side * (way * std::sqrt(1 - c * c));
      curves.push_back(brep::line_along(surface.origin + outward * surface.radius,
                                        surface.axis * surface.cosine + outward * surface.sine));
    } else if (end_on) {
      const double radius = surface.radius + way * surface.tube_radius;
      if (radius > 0) curves.push_back(brep::circle_about(surface.origin, surface.axis, radius));
    } else if (std::abs(slope) < kEdgeOn) {
      curves.push_back(brep::circle_about(surface.origin + side * (way * surface.radius), toward,
                                          surface.tube_radius));
      if (surface.radius <= 0) continue;
      curves.push_back(
          brep::circle_about(surface.origin + surface.axis * (way * surface.tube_radius),
                             surface.axis, surface.radius));
    } else {
      curves.push_back(slanted_silhouette(surface, toward, way).curve);
    }
  }
  return curves;
}

class OutlineFinder {
 public:
  explicit OutlineFinder(const Scene& scene)
      : scene_(scene),
        boundary_(scene.boundary),
        toward_(scene.toward_viewer()),
        turns_(boundary_.faces.size()) {}

  std::vector<Outline> find() && {
    for (const BoundaryEdge& edge : boundary_.edges) add_edge(edge);
    for (brep::Index id = 0; id < boundary_.faces.size(); ++id) {
      const BoundaryFace& face = boundary_.faces[id];
      if (!face.surface.curved() || face.triangles.empty()) continue;
      if (face.surface.kind != Surface::Kind::cylinder &&
          face.surface.kind != Surface::Kind::sphere)
        add_junctions(face.surface, turns_[id]);
      for (const Curve& curve : silhouettes_of(face.surface, toward_))
        add_silhouette(face, curve, turns_[id]);
    }
    for (const auto& [from, to] : scene_.skin.wires) {
      outlines_.push_back(
          {brep::straight_arc(scene_.skin.positions[from], scene_.skin.positions[to])});
    }
    return std::move(outlines_);
  }

 private:
  /// Where the silhouettes of a cone or a torus meet each other.
  void add_junctions(const TrueSurface& surface, std::vector<Vec3>& points) const {
    const Vec3 side = normalized(cross(surface.axis, toward_)) * surface.radius;
    const double square =
        surface.tube_radius * surface.tube_radius - surface.radius * surface.radius;
    for (const double way : {-1, 1}) {
      const Vec3 level = surface.origin + surface.axis * (way * surface.tube_radius);
      points.insert(points.end(), {level + side, level - side});
      if (square > 0) points.push_back(surface.origin + surface.axis * (way * std::sqrt(square)));
    }
  }

  /// In pieces that end where a face beside it turns away from the viewer.
  void add_edge(const BoundaryEdge& edge) {
    std::vector<double> cuts{edge.arc.start, edge.arc.end};
    Outline outline{edge.arc};
    for (const brep::Index id : {edge.left, edge.right}) {
      if (!boundary_.is_curved(id)) continue;
      const BoundaryFace& face = boundary_.faces[id];
      const auto facing = [&](double place) {
        return dot(face.normal(edge.arc.curve.at(place)), toward_);
      };
      for (const double root : brep::roots_along(edge.arc.places(0.1), kEdgeOn, facing))
        cuts.push_back(root);
      for (const double cut : cuts) turns_[id].push_back(edge.arc.curve.at(cut));
      if (face.surface.kind == Surface::Kind::cylinder &&
          length(cross(face.surface.axis, toward_)) < kEdgeOn) {
        outline.seen_as = brep::circle_about(face.surface.origin, toward_, face.surface.radius);
      }
    }
    std::sort(cuts.begin(), cuts.end());
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      outline.arc.start = cuts[i - 1];
      outline.arc.end = cuts[i];
      if (edge.right == brep::kNone) outline.occludes = true;
      if (edge.right == brep::kNone || shows(edge, outline)) outlines_.push_back(outline);
    }
  }

  /// Also finds whether it occludes.
  bool shows(const BoundaryEdge& edge, Outline& outline) const {
    const BoundaryFace& left = boundary_.faces[edge.left];
    const BoundaryFace& right = boundary_.faces[edge.right];
    const auto is_facet = [&](const BoundaryFace& face) {
      return !face.surface.curved() && (face.tag != 0 || scene_.smooth_mesh);
    };
    const bool facets = is_facet(left) || is_facet(right);
    bool crease = false;
    bool edge_on = true;
    outline.occludes = false;
    for (const double share : {0.2, 0.5, 0.8}) {
      const Vec3 a = left.normal(outline.arc.at_share(share));
      const Vec3 b = right.normal(outline.arc.at_share(share));
      crease = crease || length(a - b) > (facets ? kSmoothNormals : kTangentNormals);
      edge_on = edge_on && std::abs(dot(a, toward_)) < kTangentNormals;
      outline.occludes =
          outline.occludes || (dot(a, toward_) > kEdgeOn) != (dot(b, toward_) > kEdgeOn);
    }
    if (facets) return crease || outline.occludes;
    const bool silhouette = !crease && edge_on && (left.surface.curved() || right.surface.curved());
    outline.occludes = outline.occludes || silhouette;
    return crease || silhouette;
  }

  /// `turns` has all points at which the face's border may meet the curve.
  void add_silhouette(const BoundaryFace& face, const Curve& curve,
                      const std::vector<Vec3>& turns) {
    std::vector<double> cuts;
    for (const Vec3& point : turns) {
      if (curve.distance(point) < 0.02 * face.reach + scene_.tolerance())
        cuts.push_back(curve.place_of(point));
    }
    if (!curve.knots.empty()) cuts.insert(cuts.end(), {0, curve.knots.back().place});
    if (curve.periodic() && cuts.empty()) cuts.push_back(0);
    std::sort(cuts.begin(), cuts.end());
    if (curve.periodic()) cuts.push_back(cuts[0] + brep::kTurn);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      const Arc piece{curve, cuts[i - 1], cuts[i]};
      if (piece.end - piece.start < 1e-7 || !covers(face, scene_.skin, piece.at_share(0.47)))
        continue;
      const bool sheet = scene_.skin.triangles[face.triangles[0]].sheet;
      outlines_.push_back(
          {piece, face.outward || sheet || face.surface.kind == Surface::Kind::torus});
    }
  }

  const Scene& scene_;
  const brep::Boundary& boundary_;
  Vec3 toward_;
  std::vector<std::vector<Vec3>> turns_;
  std::vector<Outline> outlines_;
};

}  // namespace

std::vector<Outline> outlines_of(const Scene& scene) { return OutlineFinder(scene).find(); }

}  // namespace kumiki::exchange::views
