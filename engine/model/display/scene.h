#pragma once

#include <vector>

#include "model/display/tiles.h"
#include "model/expression.h"
#include "model/merged_model.h"
#include "model/selection.h"
#include "topology/locate.h"

namespace kumiki {

/// How a face is drawn. The default is not at all.
struct Look {
  int facing = 0;
  Source maker;

  bool operator==(const Look&) const = default;
};

/// What a viewer was last told of each face and edge of the complex, by index.
struct Scene {
  std::vector<Look> looks;
  std::vector<FaceTriangles> triangles;  ///< Kept while a face is buried, until it is reshaped.
  Tiles tiles;                           ///< Those of large faces are here instead.
  std::vector<bool> drawn_edges;
};

Look look_of(const MergedModel& model, const Expression& expression, const Selection& selection,
             Face face);

/// Zero if the face is not drawn.
Vec3 outward_normal(const Complex& complex, const Scene& scene, Face face);

/// Whether both faces are drawn, have one entry of surface, and meet at no visible angle.
bool blends(const MergedModel& model, const Scene& scene, Face a, Face b);

/// Whether the edge is a wire, a border, or between different true surfaces. Facet lines are not.
bool is_drawn(const MergedModel& model, const Selection& selection, const Scene& scene, Edge edge);

}  // namespace kumiki
