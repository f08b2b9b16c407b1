#include <algorithm>
#include <cmath>
#include <optional>

#include "exchange/brep/settle.h"
#include "exchange/brep/stages.h"
#include "exchange/brep/tolerances.h"

namespace kumiki::brep {
namespace {

constexpr std::size_t kMostKnots = 2000;
constexpr int kMostRefinements = 20;

/// `path` runs from the edge's first vertex through the facets' corners to its second.
Arc trimmed_conic(Curve curve, const std::vector<Vec3>& path, bool closed) {
  const double start = curve.place_of(path[0]);
  double end = start;
  // The vertex of a closed edge may have moved halfway round it.
  for (std::size_t i = closed ? 2 : 1; i < path.size() - (closed ? 1 : 0); ++i) {
    end += least_turn(curve.place_of(path[i]) - curve.place_of(path[i - 1]));
  }
  if (end >= start) return {curve, start, end};
  curve.y = -curve.y;
  return {curve, -start, -end};
}

class SplineFitter {
 public:
  SplineFitter(const TrueSurface& a, const TrueSurface& b, double reach)
      : supports_{{&a, &b}, {}}, reach_(reach) {}

  [[nodiscard]] std::optional<Arc> fit(const std::vector<Vec3>& path) const {
    double total = 0;
    for (std::size_t i = 1; i < path.size(); ++i) total += length(path[i] - path[i - 1]);
    if (length(path.back() - path[0]) < kSamePlace && total < kSamePlace + reach_) {
      return straight_arc(path[0], path.back());
    }
    const double slack =
        kSplineFit + 2 * std::max(supports_.gap(path[0]), supports_.gap(path.back()));
    std::vector<Vec3> points = first_points(path, std::min(reach_ / 4, total / 8));
    for (int i = 0; i < kMostRefinements && points.size() > 1 && points.size() < kMostKnots; ++i) {
      const Arc arc = spline_through(points);
      const std::size_t before = points.size();
      points = refined(arc.curve, slack);
      if (points.size() == before) return arc;
    }
    return {};
  }

 private:
  /// Along the intersection. Zero where the surfaces are tangent.
  [[nodiscard]] Vec3 tangent(const Vec3& point) const {
    const Vec3 way =
        cross(supports_.surfaces[0]->foot(point).normal, supports_.surfaces[1]->foot(point).normal);
    return length(way) < kTouch ? Vec3{} : way;
  }

  /// The corners on the intersection, without those that crowd or that the ends have moved past.
  [[nodiscard]] std::vector<Vec3> first_points(const std::vector<Vec3>& path,
                                               double spacing) const {
    double sense = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
      sense += dot(path[i] - path[i - 1], tangent((path[i] + path[i - 1]) / 2));
    }
    const auto leads = [&](const Vec3& from, const Vec3& to) {
      const double step = length(to - from);
      const double ahead = sense * dot(to - from, tangent(from) + tangent(to));
      return step > spacing && (ahead >= 0 || step > 3 * reach_);
    };
    std::vector<Vec3> points{path[0]};
    for (std::size_t i = 1; i + 1 < path.size(); ++i) {
      const Vec3 point = supports_.settle(path[i]);
      if (supports_.gap(point) < kSplineFit && leads(points.back(), point)) points.push_back(point);
    }
    while (points.size() > 1 && !leads(points.back(), path.back())) points.pop_back();
    if (length(points.back() - path.back()) > kSamePlace) points.push_back(path.back());
    return points;
  }

  /// With a further point in each span that strays. Empty if one cannot be found.
  [[nodiscard]] std::vector<Vec3> refined(const Curve& spline, double slack) const {
    std::vector<Vec3> points{spline.knots[0].point};
    for (std::size_t i = 1; i < spline.knots.size(); ++i) {
      const Knot& from = spline.knots[i - 1];
      const Knot& to = spline.knots[i];
      const auto at = [&](double share) {
        return spline.at(from.place + (to.place - from.place) * share);
      };
      if (std::max({supports_.gap(at(0.2)), supports_.gap(at(0.5)), supports_.gap(at(0.8))}) >
          slack) {
        const Vec3 point = supports_.settle(at(0.5));
        const double nearest = std::min(length(point - from.point), length(point - to.point));
        if (supports_.gap(point) > slack || nearest < (to.place - from.place) / 20) return {};
        points.push_back(point);
      }
      points.push_back(to.point);
    }
    return points;
  }

  Supports supports_;
  double reach_;
};

}  // namespace

void trim_edges(Boundary& boundary, const Skin& skin, Faults& faults) {
  for (BoundaryEdge& edge : boundary.edges) {
    std::vector<Vec3> path;
    for (const Index half : edge.halves) path.push_back(skin.positions[skin.from(half)]);
    path[0] = boundary.vertices[edge.from];
    path.push_back(boundary.vertices[edge.to]);
    const TrueSurface& a = boundary.faces[edge.left].surface;
    const TrueSurface& b = edge.right == kNone ? a : boundary.faces[edge.right].surface;
    const Curve curve = edge.arc.curve;
    std::optional<Arc> arc = straight_arc(path[0], path.back());
    if (curve.periodic()) {
      path.insert(path.begin() + 1, skin.positions[edge.from]);
      path.insert(path.end() - 1, skin.positions[edge.to]);
      arc = trimmed_conic(curve, path, edge.from == edge.to);
    } else if (curve.kind == Curve::Kind::spline) {
      arc = SplineFitter(a, b, boundary.reach_of(edge)).fit(path);
    }
    const Supports supports{{&a, &b}, {}};
    double gap = 0;
    for (int i = 0; i <= 4 && arc; ++i) gap = std::max(gap, supports.gap(arc->at_share(i / 4.0)));
    if (arc && (gap <= kWidestGap || boundary.reach_of(edge) == 0)) {
      edge.arc = *arc;
      boundary.gap = std::max({boundary.gap, gap, length(arc->at_share(0) - path[0]),
                               length(arc->at_share(1) - path.back())});
    } else {
      faults.push_back({edge.left, edge.right});
    }
  }
}

}  // namespace kumiki::brep
