#include "model/inspect/target.h"

#include <algorithm>
#include <cmath>

#include "geometry/tolerance.h"

namespace kumiki {
namespace {

/// Directions whose angle has a smaller sine are parallel.
constexpr double kParallelSine = 1e-9;

/// Shallower cover does not hide a point, as a part of the pointer's reach.
constexpr double kCoverSlack = 0.05;

struct Sighting {
  double miss = 0;
  Vec3 point;
  Edge edge;  ///< Unset for a lone vertex.
  Vertex vertex;
};

template <class Id>
std::vector<Id> near_sight(const BoxTree& tree, const Sight& sight, double reach) {
  std::vector<Id> found;
  tree.search([&](const Box& box) { return sight.meets(box.padded(reach)); },
              [&](std::uint32_t index) { found.push_back(Id{index}); });
  return found;
}

bool in_sight(Model& model, const Sight& sight, double reach, const Vec3& point) {
  const double depth = sight.depth_of(point);
  if (depth < 0) return false;
  const auto hit = model.pick(point - sight.direction * depth, sight.direction);
  return !hit || sight.depth_of(hit->point) > depth - kCoverSlack * reach;
}

/// The point of a segment that is seen nearest to the line; of an end-on one, the nearer end.
Vec3 nearest_seen(const Sight& sight, const Vec3& from, const Vec3& to) {
  const Vec3 start = sight.offset_of(from);
  const Vec3 across = sight.offset_of(to) - start;
  if (length(across) < kMaxWeldDrift) return sight.depth_of(from) < sight.depth_of(to) ? from : to;
  return from + (to - from) * std::clamp(-dot(start, across) / dot(across, across), 0.0, 1.0);
}

/// The edges and lone vertices within reach, nearest to the line first.
std::vector<Sighting> sightings(Model& model, const Sight& sight, double reach) {
  const Complex& complex = model.merged().complex();
  std::vector<Sighting> found;
  for (const Edge edge : near_sight<Edge>(complex.edge_tree, sight, reach)) {
    const auto [from, to] = complex[edge].ends;
    const Vec3 point = nearest_seen(sight, position_of(complex, from), position_of(complex, to));
    const double miss = length(sight.offset_of(point));
    if (miss <= reach && shows(model, edge)) found.push_back({miss, point, edge, {}});
  }
  for (const Vertex vertex : model.selection().points) {
    const Vec3& point = position_of(complex, vertex);
    if (length(sight.offset_of(point)) <= reach) found.push_back({0, point, {}, vertex});
  }
  std::sort(found.begin(), found.end(), [](auto& a, auto& b) { return a.miss < b.miss; });
  return found;
}

/// Of the primitives that an element came from, the last to act.
Primitive last_of(const Expression& expression, const Sources& sources) {
  Primitive last;
  for (const Source& source : sources) {
    if (!last || expression.rank(source.primitive) > expression.rank(last)) last = source.primitive;
  }
  return last;
}

Primitive edge_maker(Model& model, Edge edge) {
  const Complex& complex = model.merged().complex();
  if (model.selection().wires.contains(edge))
    return last_of(model.expression(), complex[edge].sources);
  Sources makers;
  for (const Coedge coedge : complex[edge].radial) {
    if (const auto maker = result_boundary(model)(face_of(complex, coedge)))
      makers.push_back(*maker);
  }
  return last_of(model.expression(), makers);
}

Target edge_target(Model& model, const Sight& sight, double reach, const Sighting& seen) {
  const Complex& complex = model.merged().complex();
  const Run run = run_through(model, seen.edge);
  Target target{Target::Kind::edge,
                seen.point,
                edge_maker(model, seen.edge),
                model.selection().wires.contains(seen.edge),
                run,
                {}};
  const auto prefer = [&](Target::Kind kind, const Vec3& point) {
    const double miss = length(sight.offset_of(point));
    if (miss > reach || !in_sight(model, sight, reach, point)) return;
    target.kind = kind;
    target.point = point;
    reach = miss;
  };
  if (run.closed()) return target;
  const Vec3& from = position_of(complex, run.vertices.front());
  const Vec3& to = position_of(complex, run.vertices.back());
  if (run.straight) prefer(Target::Kind::midpoint, (from + to) / 2);
  prefer(Target::Kind::vertex, from);
  prefer(Target::Kind::vertex, to);
  if (target.kind == Target::Kind::vertex) target.run.reset();
  return target;
}

}  // namespace

std::optional<Target> target_at(Model& model, const Sight& sight, double reach) {
  for (const Sighting& seen : sightings(model, sight, reach)) {
    if (!in_sight(model, sight, reach, seen.point)) continue;
    if (seen.edge) return edge_target(model, sight, reach, seen);
    const Sources& sources = model.merged().complex()[seen.vertex].sources;
    return Target{
        Target::Kind::vertex, seen.point, last_of(model.expression(), sources), true, {}, {}};
  }
  const std::optional<Hit> hit = model.pick(sight.origin, sight.direction);
  if (!hit) return {};
  return Target{Target::Kind::face,
                hit->point,
                hit->primitive,
                false,
                {},
                hit->flat ? std::optional(hit->normal) : std::nullopt};
}

std::vector<Vec3> cells_along(const MergedModel& model, const Sight& sight) {
  const Complex& complex = model.complex();
  // A face's plane may be crossed beside the face, which only gives a cell a second sample.
  std::vector<double> depths{0};
  for (const Face face : near_sight<Face>(complex.face_tree, sight, kWeldDistance)) {
    const Plane& plane = complex[face].plane;
    const double depth = -plane.distance(sight.origin) / dot(plane.normal(), sight.direction);
    if (depth > 0 && std::isfinite(depth)) depths.push_back(depth);
  }
  std::sort(depths.begin(), depths.end());
  std::vector<Vec3> points;
  HandleSet<Volume> met;
  for (std::size_t i = 1; i < depths.size(); ++i) {
    const Vec3 sample = sight.at((depths[i - 1] + depths[i]) / 2);
    if (depths[i] - depths[i - 1] < kMaxWeldDrift || max_norm(sample) > kMaxCoordinate) continue;
    const std::vector<Volume> cell = cell_at(model, sample);
    if (cell.empty() || met.contains(cell.front())) continue;
    for (const Volume volume : cell) met.insert(volume);
    points.push_back(point_inside(complex, cell.front()));
  }
  return points;
}

std::vector<double> levels_along(Model& model, const Vec3& direction,
                                 const std::vector<Primitive>& ignored) {
  const Complex& complex = model.merged().complex();
  const Boundary boundary = result_boundary(model);
  std::vector<double> levels;
  for (const Face face : complex.faces) {
    const std::optional<Source> maker = boundary(face);
    if (!maker || std::count(ignored.begin(), ignored.end(), maker->primitive) > 0) continue;
    const Surface& surface = model.merged().surface(*maker);
    if (!surface.curved()) {
      if (length(cross(complex[face].plane.normal(), direction)) > kParallelSine) continue;
      levels.push_back(
          dot(position_of(complex, any_vertex(complex, complex[face].loops[0])), direction));
    } else if (!surface.distortion && (surface.kind == Surface::Kind::sphere ||
                                       std::abs(dot(surface.axis, direction)) < kParallelSine)) {
      levels.push_back(dot(surface.origin, direction));
    }
  }
  std::sort(levels.begin(), levels.end());
  const auto same = [](double a, double b) { return b - a < kWeldDistance; };
  levels.erase(std::unique(levels.begin(), levels.end(), same), levels.end());
  return levels;
}

}  // namespace kumiki
