#pragma once

#include <cmath>
#include <numbers>

#include "voxel/grid.h"
#include "voxel/triangles.h"

namespace kumiki::voxel {

/// A ring about Z, of `sides` by `sides` pairs of triangles.
inline Triangles torus_mesh(double radius, double tube, std::uint32_t sides) {
  Triangles mesh;
  const auto vertex = [&](std::uint32_t i, std::uint32_t j) {
    return i % sides * sides + j % sides;
  };
  for (std::uint32_t i = 0; i < sides; ++i) {
    for (std::uint32_t j = 0; j < sides; ++j) {
      const Vec3 around = unit_circle(360.0 * i / sides);
      const Vec3 across = unit_circle(360.0 * j / sides);
      mesh.positions.push_back(around * (radius + tube * across.x) + Vec3{0, 0, tube * across.y});
      mesh.corners.push_back({vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1)});
      mesh.corners.push_back({vertex(i, j), vertex(i + 1, j + 1), vertex(i, j + 1)});
    }
  }
  return mesh;
}

/// Around just these cells. Its faces come in the order of a voxel's sides, two triangles each.
inline Triangles box_mesh(const Bounds& cells) {
  Triangles mesh;
  for (int corner = 0; corner < 8; ++corner) {
    Vec3& at = mesh.positions.emplace_back();
    for (int axis = 0; axis < 3; ++axis) {
      at[axis] = (corner >> axis & 1 ? cells.high : cells.low)[axis] - 0.5;
    }
  }
  mesh.corners = {{0, 4, 6}, {0, 6, 2}, {1, 3, 7}, {1, 7, 5}, {0, 1, 5}, {0, 5, 4},
                  {2, 6, 7}, {2, 7, 3}, {0, 2, 3}, {0, 3, 1}, {4, 5, 7}, {4, 7, 6}};
  return mesh;
}

inline Triangles inside_out(Triangles mesh) {
  for (Corners& corners : mesh.corners) std::swap(corners[1], corners[2]);
  return mesh;
}

inline Triangles together(Triangles mesh, const Triangles& more) {
  const auto base = static_cast<std::uint32_t>(mesh.positions.size());
  mesh.positions.insert(mesh.positions.end(), more.positions.begin(), more.positions.end());
  for (const auto& [a, b, c] : more.corners) mesh.corners.push_back({base + a, base + b, base + c});
  return mesh;
}

/// Each triangle with vertices of its own, as in an STL file.
inline Triangles unwelded(const Triangles& mesh) {
  Triangles soup;
  for (const auto& [a, b, c] : mesh.corners) {
    const Triangles one{{mesh.positions[a], mesh.positions[b], mesh.positions[c]}, {{0, 1, 2}}};
    soup = together(std::move(soup), one);
  }
  return soup;
}

}  // namespace kumiki::voxel
