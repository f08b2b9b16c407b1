#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

#include "exchange/brep/chart.h"
#include "exchange/brep/stages.h"

namespace kumiki::brep {
namespace {

using UseLoop = std::vector<EdgeUse>;

/// Where a face touches itself, its boundary takes the sharpest turn to the left.
EdgeUse next_use(const Boundary& boundary, EdgeUse use, Indices leaving) {
  const Index face = boundary.face_of(use);
  std::erase_if(leaving, [&](EdgeUse other) { return boundary.face_of(other) != face; });
  if (leaving.size() > 1) std::erase(leaving, use ^ 1U);
  if (leaving.size() < 2) return leaving.empty() ? kNone : leaving[0];
  // Tangent edges part only some way from the vertex.
  double step = boundary.edges[use / 2].arc.rough_length() / 16;
  for (const EdgeUse other : leaving)
    step = std::min(step, boundary.edges[other / 2].arc.rough_length() / 16);
  const auto heading = [&](EdgeUse own) {
    return boundary.along(own, step / boundary.edges[own / 2].arc.rough_length()) -
           boundary.along(own, 0);
  };
  const Vec3 back = heading(use ^ 1U);
  const Vec3 normal = boundary.faces[face].normal(boundary.along(use, 0.999));
  const auto clockwise = [&](EdgeUse other) {
    return std::atan2(dot(cross(back, heading(other)), normal), -dot(back, heading(other)));
  };
  return *std::min_element(leaving.begin(), leaving.end(),
                           [&](EdgeUse a, EdgeUse b) { return clockwise(a) < clockwise(b); });
}

/// In a plane, a ring that touches another loop is a loop of its own.
void add_simple_loops(const Boundary& boundary, const UseLoop& walk, BoundaryFace& face) {
  std::unordered_map<Index, std::size_t> places;
  UseLoop open;
  for (const EdgeUse use : walk) {
    places[boundary.start_of(use)] = open.size();
    open.push_back(use);
    const auto found = places.find(boundary.start_of(use ^ 1U));
    if (found == places.end()) continue;
    const std::size_t first = found->second;
    for (const EdgeUse done : face.loops.emplace_back(open.begin() + first, open.end())) {
      places.erase(boundary.start_of(done));
    }
    open.resize(first);
  }
}

/// The face, and the curved ones around it.
Indices suspects_about(const Boundary& boundary, Index face) {
  Indices suspects{face};
  for (const BoundaryEdge& edge : boundary.edges) {
    if (edge.left == face || edge.right == face) suspects.push_back(edge.left ^ edge.right ^ face);
  }
  return suspects;
}

void walk_loops(Boundary& boundary, Faults& faults) {
  const std::vector<Indices> leaving = boundary.uses_by_vertex();
  std::vector<bool> walked(2 * boundary.edges.size());
  for (EdgeUse first = 0; first < walked.size(); ++first) {
    const Index face = boundary.face_of(first);
    if (walked[first] || face == kNone) continue;
    UseLoop walk;
    EdgeUse use = first;
    while (use != kNone && !walked[use]) {
      walked[use] = true;
      walk.push_back(use);
      use = next_use(boundary, use, leaving[boundary.start_of(use ^ 1U)]);
    }
    if (use != first) faults.push_back(suspects_about(boundary, face));
    if (boundary.is_curved(face)) {
      boundary.faces[face].loops.push_back(std::move(walk));
    } else {
      add_simple_loops(boundary, walk, boundary.faces[face]);
    }
  }
}

bool is_outer(const ChartedLoop& loop) { return !loop.wraps() && loop.area > 0; }

/// Whether such loops can bound one face of the surface.
bool can_bound(const BoundaryFace& face, const std::vector<ChartedLoop>& loops) {
  const TrueSurface& surface = face.surface;
  const auto outer = std::count_if(loops.begin(), loops.end(), is_outer);
  int wrapping = 0;
  int turns = 0;
  int tube_turns = 0;
  for (const ChartedLoop& loop : loops) {
    wrapping += loop.wraps() ? 1 : 0;
    turns += loop.turns;
    tube_turns += loop.tube_turns;
  }
  const bool torus = surface.kind == Surface::Kind::torus;
  const bool has_pole =
      torus ? surface.radius <= surface.tube_radius : surface.kind != Surface::Kind::cylinder;
  if (face.cut_open) return wrapping == 0 && outer == 1;
  if (wrapping == 1) return outer == 0 && has_pole && std::abs(turns) == 1;
  if (wrapping > 0) return outer == 0 && wrapping == 2 && turns == 0 && tube_turns == 0;
  if (outer > 0 || surface.kind < Surface::Kind::sphere) return outer == 1;
  // Rings alone leave a good part of a closed surface.
  return face.area > surface.radius * (torus ? surface.tube_radius : surface.radius);
}

/// Moves an outer loop, with the rings in it, to a new face. Refuses one that lies in another,
/// which is a ring that has turned over.
bool split_off(Boundary& boundary, Index id, const std::vector<ChartedLoop>& loops,
               std::size_t outer) {
  const auto inside = [&](std::size_t inner, std::size_t around) {
    const std::vector<Vec3>& points = loops[inner].points;
    return points.size() > 1 && loops[around].encloses((points[0] + points[1]) / 2);
  };
  for (std::size_t i = 0; i < loops.size(); ++i) {
    if (i != outer && is_outer(loops[i]) && (inside(outer, i) || inside(i, outer))) return false;
  }
  const Index added = boundary.faces.size();
  std::vector<UseLoop> all = std::exchange(boundary.faces[id].loops, {});
  boundary.faces.push_back(boundary.faces[id]);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Index face = i == outer || (!is_outer(loops[i]) && inside(i, outer)) ? added : id;
    for (const EdgeUse use : all[i]) {
      (use % 2 == 0 ? boundary.edges[use / 2].left : boundary.edges[use / 2].right) = face;
    }
    boundary.faces[face].loops.push_back(std::move(all[i]));
  }
  return true;
}

}  // namespace

void close_loops(Boundary& boundary, const Skin& skin, Faults& faults) {
  for (BoundaryFace& face : boundary.faces) face.loops.clear();
  walk_loops(boundary, faults);
  for (Index id = 0; id < boundary.faces.size(); ++id) {
    if (boundary.faces[id].triangles.empty()) continue;
    std::vector<ChartedLoop> loops;
    std::size_t outer = 0;
    // A tube that falls apart at its seam is better left whole.
    const bool may_split = !boundary.faces[id].cut_open || !boundary.faces[id].wraps;
    do {
      loops = chart_face(boundary, skin, id);
      outer = std::find_if(loops.begin(), loops.end(), is_outer) - loops.begin();
    } while (may_split && std::count_if(loops.begin(), loops.end(), is_outer) > 1 &&
             split_off(boundary, id, loops, outer));
    BoundaryFace& face = boundary.faces[id];
    face.has_outer_loop = outer < loops.size();
    face.wraps = std::any_of(loops.begin(), loops.end(),
                             [](const ChartedLoop& loop) { return loop.wraps(); });

    if (face.has_outer_loop) std::swap(face.loops[0], face.loops[outer]);
    if (!can_bound(face, loops)) faults.push_back(suspects_about(boundary, id));
  }
}

}  // namespace kumiki::brep
