#include "model/inspect/run.h"

#include <algorithm>
#include <cmath>

#include "geometry/tolerance.h"

namespace kumiki {
namespace {

/// The curved surfaces of the result that meet at an edge.
std::vector<const Surface*> curved_at(Model& model, Edge edge) {
  const Complex& complex = model.merged().complex();
  const Boundary boundary = result_boundary(model);
  std::vector<const Surface*> surfaces;
  for (const Coedge coedge : complex[edge].radial) {
    const std::optional<Source> source = boundary(face_of(complex, coedge));
    if (source && model.merged().surface(*source).curved()) {
      surfaces.push_back(&model.merged().surface(*source));
    }
  }
  return surfaces;
}

bool lies_between(const Complex& complex, Vertex from, Vertex middle, Vertex to) {
  return distance_to_segment(position_of(complex, middle), position_of(complex, from),
                             position_of(complex, to)) < kWeldDistance;
}

/// The edge that carries the run on past a vertex. Unset at a corner.
Edge continuation(Model& model, Edge edge, Vertex vertex) {
  const Complex& complex = model.merged().complex();
  Edge next;
  for (const Edge other : complex[vertex].edges) {
    if (other == edge || !shows(model, other)) continue;
    if (next) return {};
    next = other;
  }
  if (!next) return {};
  if (lies_between(complex, other_end(complex, edge, vertex), vertex,
                   other_end(complex, next, vertex))) {
    return next;
  }
  for (const Surface* mine : curved_at(model, edge)) {
    for (const Surface* theirs : curved_at(model, next)) {
      if (same_surface(*mine, *theirs)) return next;
    }
  }
  return {};
}

void extend_run(Model& model, Edge edge, Run& run) {
  while (!run.closed() && (edge = continuation(model, edge, run.vertices.back()))) {
    run.vertices.push_back(other_end(model.merged().complex(), edge, run.vertices.back()));
  }
}

/// The circle about the surface's axis that the points lie on, or on chords of.
std::optional<Circle> circle_on(const Surface& surface, const std::vector<Vec3>& points) {
  if (surface.distortion) return {};
  Vec3 axis = surface.axis;
  if (surface.kind == Surface::Kind::sphere) {
    const Vec3& first = points.front();
    axis =
        normalized(cross(points[points.size() / 3] - first, points[2 * points.size() / 3] - first));
    if (axis == Vec3{}) return {};
  }
  Circle circle{surface.origin + axis * dot(points.front() - surface.origin, axis)};
  for (const Vec3& point : points) {
    if (std::abs(dot(point - circle.centre, axis)) > kMaxWeldDrift) return {};
    circle.radius = std::max(circle.radius, length(point - circle.centre));
  }
  if (surface.kind == Surface::Kind::cylinder) circle.radius = surface.radius;
  if (surface.kind == Surface::Kind::sphere) {
    const Vec3 rise = circle.centre - surface.origin;
    circle.radius = std::sqrt(std::max(0.0, surface.radius * surface.radius - dot(rise, rise)));
  }
  return circle;
}

double length_along(const std::vector<Vec3>& points, const std::optional<Circle>& circle) {
  double sum = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (circle) {
      const Vec3 from = points[i - 1] - circle->centre;
      const Vec3 to = points[i] - circle->centre;
      sum += circle->radius * std::atan2(length(cross(from, to)), dot(from, to));
    } else {
      sum += length(points[i] - points[i - 1]);
    }
  }
  return sum;
}

}  // namespace

bool shows(Model& model, Edge edge) {
  return model.selection().wires.contains(edge) ||
         is_crease(model.merged(), result_boundary(model), edge);
}

Run run_through(Model& model, Edge edge) {
  const Complex& complex = model.merged().complex();
  Run run;
  run.vertices = {complex[edge].ends[0], complex[edge].ends[1]};
  extend_run(model, edge, run);
  std::reverse(run.vertices.begin(), run.vertices.end());
  extend_run(model, edge, run);

  std::vector<Vec3> points;
  for (const Vertex vertex : run.vertices) {
    points.push_back(position_of(complex, vertex));
    run.straight &= lies_between(complex, run.vertices.front(), vertex, run.vertices.back());
  }
  for (const Surface* surface : curved_at(model, edge)) {
    if (!run.straight && !run.circle) run.circle = circle_on(*surface, points);
  }
  run.length = length_along(points, run.circle);
  return run;
}

}  // namespace kumiki
