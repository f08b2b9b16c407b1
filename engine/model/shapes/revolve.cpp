#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>
#include <utility>

#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "model/shapes/limits.h"
#include "model/shapes/surface_index.h"
#include "model/shapes/sweep.h"
#include "model/shapes/tangle.h"
#include "model/shapes/unused_corners.h"

namespace kumiki {
namespace {

using Corners = std::vector<std::uint32_t>;

/// The directions in which the outline is copied.
struct Turn {
  std::vector<Vec3> spokes;
  bool full = false;

  [[nodiscard]] std::size_t steps() const { return spokes.size() - (full ? 0 : 1); }
};

/// The copies of one corner of the outline, in the order of the spokes. On the axis there is one.
struct Parallel {
  Corners corners;

  [[nodiscard]] bool on_axis() const { return corners.size() == 1; }
  std::uint32_t operator[](std::size_t spoke) const { return corners[spoke % corners.size()]; }
};

Turn make_turn(double degrees, int segments) {
  Turn turn{{unit_circle(0)}, degrees == 360};
  for (const double angle : facet_angles(0, degrees, segments)) {
    turn.spokes.push_back(unit_circle(angle));
  }
  if (!turn.full) turn.spokes.push_back(unit_circle(degrees));
  return turn;
}

Parallel add_parallel(Polyhedron& solid, const Vec3& at, const Turn& turn) {
  Parallel parallel;
  const bool on_axis = at.x < kSnapDistance;
  for (const Vec3& spoke : turn.spokes) {
    parallel.corners.push_back(static_cast<std::uint32_t>(solid.corners.size()));
    solid.corners.push_back((on_axis ? Vec3{} : spoke * at.x) + Vec3{0, 0, at.y});
    if (on_axis) break;
  }
  return parallel;
}

Surface swept_surface(const OutlineCorner& from, const Vec3& to) {
  Surface surface;
  const Vec3 run = to - from.at;
  if (from.arc) {
    const bool centred = std::abs(from.arc->centre.x) < kWeldDistance;
    surface.kind = centred ? Surface::Kind::sphere : Surface::Kind::torus;
    surface.origin.z = from.arc->centre.y;
    surface.radius = centred ? from.arc->radius : from.arc->centre.x;
    surface.tube_radius = centred ? 0 : from.arc->radius;
  } else if (std::abs(run.x) < kSnapDistance) {
    surface.kind = Surface::Kind::cylinder;
    surface.radius = to.x;
  } else if (std::abs(run.y) >= kSnapDistance) {
    surface.kind = Surface::Kind::cone;
    surface.origin.z = to.y - to.x * run.y / run.x;
    surface.axis.z = run.x * run.y > 0 ? 1 : -1;
    surface.half_angle = std::atan(std::abs(run.x / run.y)) * 180 / std::numbers::pi;
  }
  return surface;
}

/// The disc, ring or sector that a level side sweeps.
Facet level_facet(const Parallel& from, const Parallel& to, bool full, std::uint32_t surface) {
  Facet facet{{from.corners}, surface};
  if (full) facet.loops.emplace_back();
  facet.loops.back().insert(facet.loops.back().end(), to.corners.rbegin(), to.corners.rend());
  std::erase_if(facet.loops, [](const Corners& loop) { return loop.size() == 1; });
  return facet;
}

void add_band(Polyhedron& solid, const Parallel& from, const Parallel& to, const Turn& turn,
              std::uint32_t surface) {
  if (std::abs(solid.corners[from[0]].z - solid.corners[to[0]].z) < kSnapDistance) {
    solid.facets.push_back(level_facet(from, to, turn.full, surface));
    return;
  }
  for (std::size_t step = 0; step < turn.steps(); ++step) {
    Corners loop{from[step], from[step + 1], to[step + 1], to[step]};
    loop.erase(std::unique(loop.begin(), loop.end()), loop.end());
    solid.facets.push_back({{std::move(loop)}, surface});
  }
}

void require_revolvable(const Outline& outline, const Turn& turn) {
  double facets = 0;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    facets += static_cast<double>(outline[i].size()) * static_cast<double>(turn.steps());
    for (const OutlineCorner& corner : outline[i]) {
      if (corner.at.x > -kSnapDistance) continue;
      throw Error("invalid-shape", "profile[" + std::to_string(i) +
                                       "] crosses the axis: its points are [radius, z], and "
                                       "neither they nor its arcs may reach a negative radius");
    }
  }
  require_facets_within_limit(facets);
}

}  // namespace

Polyhedron revolve(const Outline& outline, double degrees, int segments) {
  const Turn turn = make_turn(degrees, segments);
  require_revolvable(outline, turn);
  Polyhedron solid;
  solid.fill = Polyhedron::Fill::even_odd;
  solid.revolved = true;
  solid.may_touch_itself = is_tangled(outline);
  Facet start{{}, 0, "start"};
  Facet end{{}, 0, "end"};
  for (const auto& loop : outline) {
    std::vector<Parallel> parallels;
    for (const OutlineCorner& corner : loop) {
      parallels.push_back(add_parallel(solid, corner.at, turn));
    }
    start.loops.emplace_back();
    end.loops.emplace_back();
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const std::size_t next = (i + 1) % loop.size();
      start.loops.back().push_back(parallels[i].corners.front());
      end.loops.back().push_back(parallels[loop.size() - 1 - i].corners.back());
      if (parallels[i].on_axis() && parallels[next].on_axis()) continue;
      const std::uint32_t surface = surface_index(solid, swept_surface(loop[i], loop[next].at));
      const std::size_t before = solid.facets.size();
      add_band(solid, parallels[i], parallels[next], turn, surface);
      for (std::size_t k = before; k < solid.facets.size(); ++k)
        solid.facets[k].name = side_name(loop[i]);
    }
  }
  if (!turn.full) solid.facets.insert(solid.facets.end(), {start, end});
  drop_unused_corners(solid);
  return solid;
}

}  // namespace kumiki
