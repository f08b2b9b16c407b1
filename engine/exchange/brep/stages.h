#pragma once

#include "exchange/brep/boundary.h"
#include "exchange/skin/patches.h"

/// The stages of `recover_boundary`, in their order.
namespace kumiki::brep {

/// A face for each patch, on the surface of its tag unless its triangles are `faceted`.
void add_faces(Boundary& boundary, const Skin& skin, const Patches& patches,
               const std::vector<bool>& faceted, Faults& faults);

/// An edge for each run of half-edges between two faces. It gets the line, circle or ellipse in
/// which they meet, or an empty spline.
void add_edges(Boundary& boundary, const Skin& skin, const Patches& patches);

/// Moves each vertex to where its surfaces meet.
void place_vertices(Boundary& boundary, Faults& faults);

/// Trims each edge's curve to its vertices, and fits the splines.
void trim_edges(Boundary& boundary, const Skin& skin, Faults& faults);

/// Drops the edges without length and the faces without area that faceting had made, and joins
/// what they had parted.
void drop_slivers(Boundary& boundary);

/// Orders each face's edges into loops, and lays out its angles. A face that has come apart
/// becomes several.
void close_loops(Boundary& boundary, const Skin& skin, Faults& faults);

/// Whether it is a torus that has only rings. STEP allows no such face.
bool has_handle(const BoundaryFace& face);

/// Cuts open faces that wrap or have a handle. Their loops must then be closed again.
void add_seams(Boundary& boundary, const Skin& skin, const Indices& faces);

/// Finds the faces whose edges cross each other.
void find_crossings(const Boundary& boundary, const Skin& skin, Faults& faults);

void gather_bodies(Boundary& boundary, const Skin& skin);

}  // namespace kumiki::brep
