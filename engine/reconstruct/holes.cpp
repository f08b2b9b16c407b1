#include "reconstruct/holes.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "geometry/tolerance.h"
#include "reconstruct/axes.h"
#include "reconstruct/intervals.h"
#include "topology/adjacency.h"

namespace kumiki::reconstruct {
namespace {

/// The faces that a solid has on one cylinder or cone, over one stretch of its axis.
struct Wall {
  std::uint32_t surface = 0;
  int axis = 0;
  Interval depth;
  std::vector<Face> faces;
  std::set<Volume> air;                 ///< The cells that it encloses.
  std::set<std::uint32_t> curved_rims;  ///< The other curved surfaces that it ends on.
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
      Wall& wall = walls.emplace_back(Wall{surface, axis, depth, {}, {}, {}});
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
  const Face first = wall.faces.front();
  std::vector<Volume> open{volume_of(complex, {first, facing(complex, solid, first) > 0})};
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
      } else if (depth.high > wall.depth.low + kWeldDistance &&
                 depth.low < wall.depth.high - kWeldDistance) {
        open.push_back(beyond);
      }
    });
  }
  return closed;
}

void find_curved_rims(const Cells& cells, const Selection& solid, Wall& wall) {
  const Complex& complex = cells.complex();
  for (const Face face : wall.faces) {
    for_each_coedge(complex, face, [&](Coedge own) {
      for (const Coedge coedge : complex[complex[own].edge].radial) {
        const Face other = face_of(complex, coedge);
        if (facing(complex, solid, other) == 0) continue;
        const std::uint32_t surface = cells.face_surfaces[other.index];
        if (cells.surfaces[surface].curved()) wall.curved_rims.insert(surface);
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

Hole hole_of(const Cells& cells, const Wall& wall, double tolerance) {
  const double low = radius_at(cells, wall, wall.depth.low, tolerance);
  const double high = radius_at(cells, wall, wall.depth.high, tolerance);
  const bool upright = low >= high;
  const std::array<Vec3, 3> turns{Vec3{0, upright ? 90.0 : -90.0, 0},
                                  Vec3{upright ? -90.0 : 90.0, 0, 0},
                                  Vec3{upright ? 0.0 : 180.0, 0, 0}};
  Vec3 base = cells.surfaces[wall.surface].origin;
  base[wall.axis] = upright ? wall.depth.low : wall.depth.high;
  return {std::max(low, high), std::min(low, high), wall.depth.size(), turns[wall.axis], base};
}

}  // namespace

std::vector<Hole> fill_holes(const Cells& cells, Selection& solid, double tolerance) {
  std::vector<Wall> walls;
  for (Wall& wall : hollow_walls(cells, solid)) {
    if (!enclose_air(cells, solid, wall)) continue;
    find_curved_rims(cells, solid, wall);
    walls.push_back(std::move(wall));
  }
  drop_walls_with_curved_rims(walls);
  std::vector<Hole> holes;
  for (const Wall& wall : walls) {
    holes.push_back(hole_of(cells, wall, tolerance));
    for (const Volume cell : wall.air) solid.volumes[cell.index] = true;
  }
  std::stable_sort(holes.begin(), holes.end(), [](const Hole& a, const Hole& b) {
    return std::tie(a.base.x, a.base.y, a.base.z) < std::tie(b.base.x, b.base.y, b.base.z);
  });
  return holes;
}

}  // namespace kumiki::reconstruct
