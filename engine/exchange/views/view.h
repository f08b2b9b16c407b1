#pragma once

#include <vector>

#include "exchange/brep/boundary.h"
#include "geometry/affine.h"

/// Orthographic views of a boundary. In a view, X is to the right, Y up and Z toward the viewer.
namespace kumiki::exchange::views {

using brep::Arc;
using brep::Curve;
using Arcs = std::vector<Arc>;

/// Its curves lie in Z = 0. None lies on another, except for centre lines.
struct View {
  Arcs visible;
  Arcs hidden;
  Arcs centre_lines;
};

/// What is looked at, and from where.
struct Scene {
  const brep::Skin& skin;
  const brep::Boundary& boundary;
  Affine to_view;  ///< A rotation.
  /// Whether shallow creases are taken for those of a smooth surface, as in a dense mesh.
  bool smooth_mesh = false;

  [[nodiscard]] Vec3 toward_viewer() const {
    return {to_view.columns[0].z, to_view.columns[1].z, to_view.columns[2].z};
  }
  /// Points that are nearer than this are one point, in mm.
  [[nodiscard]] double tolerance() const { return 2e-5 + 4 * boundary.gap; }
};

inline Vec3 flat(const Vec3& v) { return {v.x, v.y, 0}; }

/// The same parameters lead to the mapped points.
Arc mapped(const Arc& arc, const Affine& map);

/// The points at which an arc reaches farthest along X and Y, and its ends.
std::vector<Vec3> extremes(const Arc& arc);

/// The visible and hidden lines: edges and silhouettes, but no edges where faces are tangent.
View project(const Scene& scene);

/// Of round faces that go at least halfway about their axes. They overhang by `overhang`.
Arcs centre_lines(const Scene& scene, double overhang);

}  // namespace kumiki::exchange::views
