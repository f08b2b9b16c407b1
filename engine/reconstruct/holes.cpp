#include "reconstruct/holes.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "geometry/tolerance.h"
#include "reconstruct/axes.h"
#include "reconstruct/faceting.h"
#include "reconstruct/intervals.h"
#include "topology/adjacency.h"

namespace kumiki::reconstruct {
namespace {

/// A side bore is filled before the main one that it opens into, and so on, this many times.
constexpr int kMaxHoleRounds = 4;
/// A bore runs on past a slanted end by this share of its radius, so that no sliver is left.
constexpr double kBreakthrough = 0.0625;

/// The faces that a solid has on one cylinder or cone, over one stretch of its axis.
struct Wall {
  std::uint32_t surface = 0;
  int axis = 0;
  Interval depth;
  std::vector<Face> faces;
  std::set<Volume> air;                  ///< The cells that it encloses.
  std::set<std::uint32_t> curved_rims;   ///< The other surfaces about its axis that it ends on.
  std::set<std::uint32_t> slanted_rims;  ///< Those that cut it aslant.
};

Interval depth_of(const Complex& complex, Face face, int axis) {
  Box box;
  for_each_vertex(complex, face, [&](Vertex vertex) { box.include(position_of(complex, vertex)); });
  return {box.low[axis], box.high[axis]};
}

// The walls that look toward their axis.
std::vector<Wall> hollow_walls(const Cells& cells, const Selection& solid) {
  const Complex& complex = cells.complex();
  std::map<std::uint32_t, std::vector<Face>> by_surface;
  for (const Face face : cells.faces) {
    const Surface& surface = cells.surfaces[cells.face_surfaces[face.index]];
    if (surface.kind != Surface::Kind::cylinder && surface.kind != Surface::Kind::cone) continue;
    if (max_norm(surface.axis) < 1) continue;
    const Vec3 outward = complex[face].plane.normal() * facing(complex, solid, face);
    double toward = 0;
    for_each_vertex(complex, face, [&](Vertex vertex) {
      toward += dot(outward, normal_at(surface, position_of(complex, vertex)));
    });
    if (toward < 0) by_surface[cells.face_surfaces[face.index]].push_back(face);
  }
  std::vector<Wall> walls;
  for (const auto& [surface, faces] : by_surface) {
    const int axis = dominant_axis(cells.surfaces[surface].axis);
    Intervals depths;
    for (const Face face : faces) depths.push_back(depth_of(complex, face, axis));
    for (const Interval& depth : joined(depths, kWeldDistance)) {
      Wall& wall = walls.emplace_back(Wall{surface, axis, depth, {}, {}, {}, {}});
      for (std::size_t i = 0; i < faces.size(); ++i) {
        if (covers({depth}, depths[i], 0)) wall.faces.push_back(faces[i]);
      }
    }
  }
  return walls;
}

// Floods the air within a wall, up to its two ends. Fails if it escapes or meets other material.
bool enclose_air(const Cells& cells, const Selection& solid, Wall& wall) {
  const Complex& complex = cells.complex();
  std::vector<Volume> open;
  for (const Face face : wall.faces)
    open.push_back(volume_of(complex, {face, facing(complex, solid, face) > 0}));
  bool closed = true;
  while (closed && !open.empty()) {
    const Volume cell = open.back();
    open.pop_back();
    if (cell == kOutside || solid.has(cell)) return false;
    if (!wall.air.insert(cell).second) continue;
    for_each_side(complex, cell, [&](Side side) {
      const Volume beyond = volume_of(complex, side.opposite());
      if (beyond == cell) return;
      const Interval depth = depth_of(complex, side.face, wall.axis);
      closed = closed && covers({wall.depth}, depth, kWeldDistance);
      if (cells.face_surfaces[side.face.index] == wall.surface) {
        closed = closed && solid.has(beyond);
      } else if (!wall.slanted_rims.contains(cells.face_surfaces[side.face.index]) &&
                 depth.high > wall.depth.low + kWeldDistance &&
                 depth.low < wall.depth.high - kWeldDistance) {
        open.push_back(beyond);
      }
    });
  }
  return closed;
}

bool is_about_axis(const Surface& rim, const Surface& wall) {
  const bool parallel =
      rim.kind == Surface::Kind::sphere || length(cross(rim.axis, wall.axis)) < kWeldDistance;
  return parallel &&
         (!rim.curved() || length(cross(rim.origin - wall.origin, wall.axis)) < kWeldDistance);
}

void find_rims(const Cells& cells, const Selection& solid, Wall& wall) {
  const Complex& complex = cells.complex();
  for (const Face face : wall.faces) {
    for_each_coedge(complex, face, [&](Coedge own) {
      for (const Coedge coedge : complex[complex[own].edge].radial) {
        const Face other = face_of(complex, coedge);
        if (facing(complex, solid, other) == 0) continue;
        const std::uint32_t surface = cells.face_surfaces[other.index];
        if (!is_about_axis(cells.surfaces[surface], cells.surfaces[wall.surface])) {
          wall.slanted_rims.insert(surface);
        } else if (cells.surfaces[surface].curved()) {
          wall.curved_rims.insert(surface);
        }
      }
    });
  }
}

// A hole has regular facets, which need not fit those of a curved face that stays in the body.
void drop_walls_with_curved_rims(std::vector<Wall>& walls) {
  for (std::size_t before = 0; before != walls.size();) {
    before = walls.size();
    std::set<std::uint32_t> holes;
    for (const Wall& wall : walls) holes.insert(wall.surface);
    std::erase_if(walls, [&](const Wall& wall) {
      return !std::includes(holes.begin(), holes.end(), wall.curved_rims.begin(),
                            wall.curved_rims.end());
    });
  }
}

double radius_at(const Cells& cells, const Wall& wall, double depth, double tolerance) {
  const Surface& surface = cells.surfaces[wall.surface];
  if (surface.kind == Surface::Kind::cylinder) return surface.radius;
  const Vec3 slope = unit_circle(surface.half_angle);
  const double radius = std::abs(depth - surface.origin[wall.axis]) * slope.y / slope.x;
  for (const std::uint32_t rim : wall.curved_rims) {
    const double bore = cells.surfaces[rim].radius;
    if (std::abs(bore - radius) <= tolerance) return bore;
  }
  return radius <= tolerance ? 0 : radius;
}

// Lengthens a bore at each end where no rim is square to it.
Interval span_of(const Cells& cells, const Wall& wall) {
  const double radius = cells.surfaces[wall.surface].radius;
  const auto is_wider = [&](std::uint32_t rim) {
    return !cells.surfaces[rim].curved() || cells.surfaces[rim].radius != radius;
  };
  Interval span = wall.depth;
  if (wall.slanted_rims.empty() ||
      !std::all_of(wall.slanted_rims.begin(), wall.slanted_rims.end(), is_wider))
    return span;
  int at_low = 0;
  int at_high = 0;
  for (const Face face : wall.faces) {
    const Interval depth = depth_of(cells.complex(), face, wall.axis);
    at_low += depth.low <= wall.depth.low + kWeldDistance ? 1 : 0;
    at_high += depth.high >= wall.depth.high - kWeldDistance ? 1 : 0;
  }
  if (at_low < kSegments / 4) span.low -= kBreakthrough * radius;
  if (at_high < kSegments / 4) span.high += kBreakthrough * radius;
  return span;
}

Hole hole_of(const Cells& cells, const Wall& wall, double tolerance) {
  const Interval span = span_of(cells, wall);
  const double low = radius_at(cells, wall, wall.depth.low, tolerance);
  const double high = radius_at(cells, wall, wall.depth.high, tolerance);
  const bool upright = low >= high;
  const std::array<Vec3, 3> turns{Vec3{0, upright ? 90.0 : -90.0, 0},
                                  Vec3{upright ? -90.0 : 90.0, 0, 0},
                                  Vec3{upright ? 0.0 : 180.0, 0, 0}};
  Vec3 base = cells.surfaces[wall.surface].origin;
  base[wall.axis] = upright ? span.low : span.high;
  return {std::max(low, high),       std::min(low, high), span.size(), turns[wall.axis], base,
          !wall.slanted_rims.empty()};
}

// The walls that go all the way round, and whose air no other of them has claimed.
std::vector<Wall> whole_walls(const Cells& cells, const Selection& solid, bool aslant) {
  std::vector<Wall> walls;
  for (Wall& wall : hollow_walls(cells, solid)) {
    find_rims(cells, solid, wall);
    const bool allowed = wall.slanted_rims.empty() ||
                         (aslant && cells.surfaces[wall.surface].kind == Surface::Kind::cylinder);
    if (allowed && enclose_air(cells, solid, wall)) walls.push_back(std::move(wall));
  }
  drop_walls_with_curved_rims(walls);
  // Of two bores that end on each other, the narrower goes first.
  std::stable_sort(walls.begin(), walls.end(), [&](const Wall& a, const Wall& b) {
    return cells.surfaces[a.surface].radius < cells.surfaces[b.surface].radius;
  });
  std::set<std::uint32_t> opened;
  std::vector<Wall> kept;
  for (Wall& wall : walls) {
    if (opened.contains(wall.surface)) continue;
    opened.insert(wall.slanted_rims.begin(), wall.slanted_rims.end());
    kept.push_back(std::move(wall));
  }
  return kept;
}

}  // namespace

std::vector<Hole> fill_holes(const Cells& cells, Selection& solid, double tolerance, bool aslant) {
  std::vector<Hole> holes;
  bool again = true;
  for (int round = 0; again && round < kMaxHoleRounds; ++round) {
    again = false;
    for (const Wall& wall : whole_walls(cells, solid, aslant)) {
      holes.push_back(hole_of(cells, wall, tolerance));
      again = again || holes.back().cut_aslant;
      for (const Volume cell : wall.air) solid.volumes[cell.index] = true;
    }
  }
  std::stable_sort(holes.begin(), holes.end(), [](const Hole& a, const Hole& b) {
    return std::tie(a.base.x, a.base.y, a.base.z) < std::tie(b.base.x, b.base.y, b.base.z);
  });
  return holes;
}

}  // namespace kumiki::reconstruct
