#pragma once

#include <cstdint>
#include <vector>

#include "model/merged_model.h"

namespace kumiki::reconstruct {

/// A face that parts two cells, as seen from one of its edges.
struct Wing {
  std::uint32_t surface = 0;  ///< Into `Cells::surfaces`.
  Volume front;
  Volume back;
  Vec3 normal;  ///< Of the facet, toward the front.
  Vec3 inward;  ///< From the edge into the face.
};

/// An edge at which the boundary of a solid could pass or bend.
struct CellEdge {
  Vec3 from;
  Vec3 to;
  /// How far facets may have moved each end from where the true surfaces meet, in mm.
  std::array<double, 2> slack{};
  std::vector<Wing> wings;
};

/// A box that a section view takes away.
struct Cutter {
  std::size_t view = 0;
  Primitive box;
};

/// A merged model seen as a cell decomposition (Masuda 6.5): any set of its volumes is a solid.
/// Faces with one volume on both sides, the loose rims of sheets, play no part.
struct Cells {
  MergedModel model;
  /// Each true surface once. Here a plane has its normal as `axis` and a point as `origin`.
  std::vector<Surface> surfaces;
  std::vector<std::uint32_t> face_surfaces;  ///< By face index.
  std::vector<Face> faces;
  std::vector<CellEdge> edges;
  std::vector<Cutter> cutters;

  [[nodiscard]] const Complex& complex() const { return model.complex(); }
};

Cells cells_of(MergedModel model);

}  // namespace kumiki::reconstruct
