#include "exchange/brep/chart.h"

#include <algorithm>
#include <cmath>

#include "exchange/brep/faces.h"
#include "exchange/brep/tolerances.h"

namespace kumiki::brep {
namespace {

/// In radians: between the points of a loop, and between a seam or a pole and what it avoids.
constexpr double kChartStep = 0.04;
constexpr double kClearOfSeam = 0.1;
constexpr double kClearOfPole = 0.25;

using Outline3 = std::vector<Vec3>;

Outline3 outline_of(const Boundary& boundary, const std::vector<EdgeUse>& loop, bool flat) {
  Outline3 points;
  for (const EdgeUse use : loop) {
    const Arc& arc = boundary.edges[use / 2].arc;
    const int least = flat && arc.curve.kind == Curve::Kind::line ? 1 : 8;
    const int steps = std::max<int>(least, arc.places(kChartStep).size() - 1);
    for (int i = 0; i < steps; ++i) points.push_back(boundary.along(use, 1.0 * i / steps));
  }
  return points;
}

/// So that the loops of a face that is cut open can be compared.
void bring_into_first_turn(std::vector<Vec3>& points) {
  Box box;
  for (const Vec3& point : points) box.include(point);
  const Vec3 turns = (box.low + box.high) / (2 * kTurn);
  for (Vec3& point : points)
    point = point - Vec3{std::floor(turns.x), std::floor(turns.y), 0} * kTurn;
}

ChartedLoop charted(const BoundaryFace& face, const Outline3& outline) {
  const TrueSurface& surface = face.surface;
  const Vec3 side = cross(surface.axis, face.seam);
  const bool tube = surface.kind == Surface::Kind::torus;
  ChartedLoop loop;
  for (std::size_t i = 0; i <= outline.size(); ++i) {
    const Vec3& point = outline[i % outline.size()];
    const Vec3 spoke = surface.radial(point);
    Vec3 at{dot(spoke, face.seam), dot(spoke, side), 0};
    if (surface.curved() && length(spoke) < 10 * kSamePlace) {
      loop.meets_axis = true;
      continue;
    }
    if (surface.curved()) {
      at = {std::atan2(-at.y, -at.x) + kHalfTurn, surface.height(point), 0};
      if (tube) at.y = std::atan2(at.y, length(spoke) - surface.radius);
    }
    if (surface.curved() && !loop.points.empty()) {
      const Vec3& last = loop.points.back();
      at.x = last.x + least_turn(at.x - last.x);
      if (tube) at.y = last.y + least_turn(at.y - last.y);
    }
    loop.points.push_back(at);
  }
  if (loop.points.empty()) return loop;
  if (tube) bring_into_first_turn(loop.points);
  const Vec3 first = loop.points[0];
  for (std::size_t i = 1; i < loop.points.size(); ++i) {
    loop.area +=
        cross(loop.points[i - 1] - first, loop.points[i] - first).z / (face.outward ? 2 : -2);
  }
  if (loop.meets_axis) {
    loop.area = 1;
  } else {
    loop.turns = std::lround((loop.points.back().x - first.x) / kTurn);
    loop.tube_turns = std::lround((loop.points.back().y - first.y) / kTurn);
  }
  return loop;
}

Vec3 sphere_axis(const Boundary& boundary, const Skin& skin, const BoundaryFace& face,
                 const std::vector<Outline3>& outlines) {
  const TrueSurface& sphere = face.surface;
  std::vector<Vec3> axes;
  bool only_parallels = true;
  for (const std::vector<EdgeUse>& loop : face.loops) {
    const Curve& curve = boundary.edges[loop[0] / 2].arc.curve;
    const bool circle = loop.size() == 1 && curve.kind == Curve::Kind::circle;
    if (circle) axes.push_back(normalized(cross(curve.x, curve.y)));
    only_parallels = only_parallels && circle && length(cross(axes[0], axes.back())) < kParallel;
  }
  if (only_parallels) return axes.empty() ? sphere.axis : axes[0];
  axes.insert(axes.end(), {sphere.axis, unit_axis(0), unit_axis(1), unit_axis(2)});
  for (const Outline3& outline : outlines) {
    Vec3 sum;
    for (std::size_t i = 0; i < outline.size(); ++i) {
      sum = sum + cross(outline[i] - outline[0], outline[(i + 1) % outline.size()] - outline[0]);
    }
    if (length(sum) > 0) axes.insert(axes.end(), {across_axis(normalized(sum)), normalized(sum)});
  }
  axes.resize(std::min<std::size_t>(axes.size(), 40));
  // A golden spiral over half of the sphere.
  for (int i = 0; i < 40; ++i) {
    const double z = (i + 0.5) / 40;
    axes.push_back(unit_circle(137.508 * i) * std::sqrt(1 - z * z) + Vec3{0, 0, z});
  }
  Vec3 best;
  double highest = -1;
  for (const Vec3& axis : axes) {
    double clear = kClearOfPole;
    for (const Outline3& outline : outlines) {
      for (const Vec3& point : outline) {
        clear = std::min(clear, length(cross(point - sphere.origin, axis)) / sphere.radius);
      }
    }
    double score = clear / kClearOfPole;
    if (3 * score <= highest) continue;
    for (const double way : {-1, 1}) {
      if (!covers(face, skin, sphere.origin + axis * (way * sphere.radius)))
        score += clear / kClearOfPole;
    }
    if (score <= highest) continue;
    highest = score;
    best = axis;
  }
  return best;
}

/// The middle of the widest gap between some angles.
double widest_gap(std::vector<double> angles) {
  if (angles.empty()) return 0;
  for (double& angle : angles) angle = least_turn(angle);
  std::sort(angles.begin(), angles.end());
  double middle = 0;
  double widest = 0;
  double before = angles.back() - kTurn;
  for (const double angle : angles) {
    if (angle - before > widest) {
      widest = angle - before;
      middle = (angle + before) / 2;
    }
    before = angle;
  }
  return middle;
}

double seam_angle(const std::vector<ChartedLoop>& loops) {
  if (is_clear(loops, 0)) return 0;
  std::vector<double> taken;
  for (const ChartedLoop& loop : loops) {
    if (loop.turns != 0) continue;
    for (const Vec3& point : loop.points) taken.push_back(point.x);
  }
  const double widest = widest_gap(taken);
  // A quarter turn keeps round numbers round.
  const double square = std::round(widest * 4 / kTurn) * kTurn / 4;
  return is_clear(loops, square) ? square : widest;
}

}  // namespace

bool ChartedLoop::encloses(const Vec3& point) const {
  bool inside = false;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Vec3 a = points[i - 1] - point;
    const Vec3 b = points[i] - point;
    if ((a.y > 0) != (b.y > 0) && (cross(a, b).z > 0) == (b.y > 0)) inside = !inside;
  }
  return inside;
}

bool is_clear(const std::vector<ChartedLoop>& loops, double angle) {
  const auto near = [&](const Vec3& point) {
    return std::abs(least_turn(point.x - angle)) < kClearOfSeam;
  };
  return std::none_of(loops.begin(), loops.end(), [&](const ChartedLoop& loop) {
    return loop.turns == 0 && std::any_of(loop.points.begin(), loop.points.end(), near);
  });
}

std::vector<ChartedLoop> chart_face(Boundary& boundary, const Skin& skin, Index id) {
  BoundaryFace& face = boundary.faces[id];
  TrueSurface& surface = face.surface;
  std::vector<Outline3> outlines;
  for (const std::vector<EdgeUse>& loop : face.loops) {
    outlines.push_back(outline_of(boundary, loop, !surface.curved()));
  }
  if (surface.kind == Surface::Kind::sphere && !face.cut_open)
    surface.axis = sphere_axis(boundary, skin, face, outlines);
  const auto chart = [&] {
    std::vector<ChartedLoop> loops;
    for (const Outline3& outline : outlines) loops.push_back(charted(face, outline));
    return loops;
  };
  if (face.cut_open) return chart();
  face.seam = across_axis(surface.axis);
  if (!surface.curved()) return chart();
  const double angle = seam_angle(chart());
  face.seam = face.seam * std::cos(angle) + cross(surface.axis, face.seam) * std::sin(angle);
  return chart();
}

}  // namespace kumiki::brep
