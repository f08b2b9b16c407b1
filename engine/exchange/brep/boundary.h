#pragma once

#include <vector>

#include "exchange/brep/curve.h"
#include "exchange/brep/true_surface.h"
#include "exchange/skin/skin.h"

namespace kumiki::brep {

struct BoundaryEdge {
  Index from = 0;
  Index to = 0;
  Index left = 0;       ///< The face on its left, seen from outside.
  Index right = kNone;  ///< `kNone` on a sheet's border.
  Arc arc;              ///< From `from` to `to`.
  Indices halves;       ///< The skin's half-edges that it stands for, in order.
};

/// Use `2 * e` runs along edge `e` with its left face, and `2 * e + 1` back with its right face.
using EdgeUse = Index;

struct BoundaryFace {
  TrueSurface surface;
  Index tag = 0;  ///< Into `Skin::surfaces`. A facet of a curved surface keeps it.
  Index paint = 0;
  bool outward = true;  ///< Whether the surface's normal points out of the material.
  Indices triangles;    ///< Of the skin. None once the face has turned out to have no area.
  double area = 0;      ///< Of the triangles.
  double sag = 0;       ///< How far they lie from the surface.
  double reach = 0;     ///< About how wide they are, where the surface is curved.
  std::vector<std::vector<EdgeUse>> loops;
  bool has_outer_loop = false;  ///< If so, it is the first. A tube, for one, has none.
  bool wraps = false;           ///< Whether a loop goes about its axis or its tube.
  bool cut_open = false;        ///< Whether it has edges along its seams.
  Vec3 seam;                    ///< Square to the axis, toward where angles about it start.

  /// Out of the material.
  [[nodiscard]] Vec3 normal(const Vec3& point) const {
    return surface.foot(point).normal * (outward ? 1 : -1);
  }
};

struct BoundaryBody {
  Index source = 0;             ///< Into `Skin::bodies`.
  std::vector<Indices> shells;  ///< The faces of the outer shell, then of each cavity.
};

/// A skin's whole faces, which meet in their surfaces' true intersections.
struct Boundary {
  std::vector<Vec3> vertices;  ///< Numbered as the skin's. Most of those on curves go unused.
  std::vector<BoundaryEdge> edges;
  std::vector<BoundaryFace> faces;
  std::vector<BoundaryBody> bodies;
  double gap = 0;  ///< The farthest that a vertex or an edge lies from one of its surfaces.
  /// How many curved faces are left as facets for want of a formula, or of edges that fit.
  std::size_t free_form = 0;
  std::size_t unfitted = 0;

  [[nodiscard]] Index start_of(EdgeUse use) const {
    return use % 2 == 0 ? edges[use / 2].from : edges[use / 2].to;
  }
  [[nodiscard]] Index face_of(EdgeUse use) const {
    return use % 2 == 0 ? edges[use / 2].left : edges[use / 2].right;
  }
  [[nodiscard]] Vec3 along(EdgeUse use, double share) const {
    return edges[use / 2].arc.at_share(use % 2 == 0 ? share : 1 - share);
  }
  [[nodiscard]] bool is_curved(Index face) const {
    return face != kNone && faces[face].surface.curved();
  }
  [[nodiscard]] double reach_of(const BoundaryEdge& edge) const {
    return std::max(faces[edge.left].reach, edge.right == kNone ? 0 : faces[edge.right].reach);
  }

  /// For each vertex, the uses that start there. On a sheet's border, some have no face.
  [[nodiscard]] std::vector<Indices> uses_by_vertex() const {
    std::vector<Indices> uses(vertices.size());
    for (EdgeUse use = 0; use < 2 * edges.size(); ++use) uses[start_of(use)].push_back(use);
    return uses;
  }
};

/// Each fault lists the faces that may be to blame for it.
using Faults = std::vector<Indices>;

}  // namespace kumiki::brep
