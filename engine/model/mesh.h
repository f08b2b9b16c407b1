#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geometry/surface.h"
#include "geometry/vec3.h"
#include "model/expression.h"
#include "model/merged_model.h"
#include "model/selection.h"
#include "model/simplify.h"

namespace kumiki {

/// A shape's boundary with shared vertices. That of a solid is closed, without T-junctions.
struct Mesh {
  std::vector<Vec3> positions;
  std::vector<std::array<std::uint32_t, 3>> triangles;  ///< Counter-clockwise from outside.
  std::vector<Surface> surfaces;                        ///< The first is the plane.
  std::vector<std::uint32_t> triangle_surfaces;         ///< For each triangle, into `surfaces`.
  std::vector<Face> triangle_faces;  ///< For each triangle, a face of the complex in its flat face.
  std::vector<std::array<std::uint32_t, 2>> wires;
  std::vector<std::uint32_t> points;
};

/// The selection's boundary after simplifying: nothing that is buried leaves a trace in it.
/// Where facets coincide, `expression` says whose true surface a face has; without one, the
/// earliest. Flush faces that `alike` refuses stay apart.
Mesh boundary_mesh(const MergedModel& model, const Selection& selection,
                   const Expression& expression = {}, const FaceJoin& alike = {});

}  // namespace kumiki
