#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "geometry/surface.h"
#include "geometry/triangulate.h"
#include "model/model.h"

/// A model's boundary as other programs want it: a manifold, on its true surfaces.
namespace kumiki::brep {

using Index = std::uint32_t;
using Indices = std::vector<Index>;

constexpr Index kNone = ~0U;

/// Half-edge `3 * t + i` leads from corner `i` of triangle `t` to the next corner.
inline Index next_half(Index half) { return half % 3 == 2 ? half - 2 : half + 1; }

struct SkinTriangle {
  Triangle corners{};
  Vec3 normal;        ///< Of its exact plane, out of the material.
  Face face;          ///< A face of the complex in its flat face.
  Index surface = 0;  ///< Into `Skin::surfaces`, of which the first is the plane.
  Index paint = 0;
  Index flat = 0;  ///< Shared by the triangles of one flat face.
  bool sheet = false;
};

/// A solid with a connected interior, or a connected sheet.
struct SkinBody {
  bool solid = true;
  std::vector<Indices> shells;  ///< The triangles of the outer shell, then of each cavity.
};

/// The result's triangles as a manifold. Where more than two faces meet at an edge, each is joined
/// to the next one through the material, and a vertex is copied for each fan of faces around it.
struct Skin {
  std::vector<Vec3> positions;
  std::vector<SkinTriangle> triangles;
  Indices twins;  ///< Of each half-edge; `kNone` on a sheet's border.
  std::vector<Surface> surfaces;
  std::vector<SkinBody> bodies;
  std::vector<Segment> wires;
  Indices points;
  int split_edges = 0;
  int split_vertices = 0;  ///< Apart from the ends of split edges.

  [[nodiscard]] Index from(Index half) const { return triangles[half / 3].corners[half % 3]; }
  [[nodiscard]] Index to(Index half) const { return from(next_half(half)); }
  [[nodiscard]] const Vec3& corner(Index triangle, int i) const {
    return positions[triangles[triangle].corners[i]];
  }
  [[nodiscard]] Vec3 centre(Index triangle) const {
    return (corner(triangle, 0) + corner(triangle, 1) + corner(triangle, 2)) / 3;
  }
  [[nodiscard]] double area(Index triangle) const {
    const Vec3& first = corner(triangle, 0);
    return length(cross(corner(triangle, 1) - first, corner(triangle, 2) - first)) / 2;
  }
};

/// Whether it is curved, but no cylinder, cone, sphere or torus.
inline bool is_free_form(const Surface& surface) { return surface.smooth || surface.distortion; }

/// Flush faces stay apart if `paint` gives them different numbers.
Skin make_skin(Model& model, const std::function<Index(Face)>& paint = {});

/// The half-edges, one for each edge, that join the same two vertices as an earlier edge does.
Indices multiple_edges(const Skin& skin);

/// Puts a vertex in the middle of each of those, so that two vertices name one edge.
void halve_multiple_edges(Skin& skin);

}  // namespace kumiki::brep
