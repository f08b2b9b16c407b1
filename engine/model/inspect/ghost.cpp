#include "model/inspect/ghost.h"

#include <algorithm>
#include <unordered_map>

#include "geometry/tolerance.h"
#include "model/inspect/boundary.h"
#include "topology/locate.h"

namespace kumiki {
namespace {

using GhostFaces = std::unordered_map<std::uint32_t, Source>;

void add_segment(Ghost& ghost, const Complex& complex, Edge edge) {
  for (const Vertex end : complex[edge].ends) ghost.segments.push_back(position_of(complex, end));
}

Ghost ghost_of_faces(const MergedModel& model, const GhostFaces& faces) {
  const Complex& complex = model.complex();
  const Boundary boundary = [&](Face face) {
    const auto found = faces.find(face.index);
    return found == faces.end() ? std::nullopt : std::optional(found->second);
  };
  Ghost ghost;
  HandleSet<Edge> edges;
  for (const auto& entry : faces) {
    const Face face{entry.first};
    const FaceTriangles mesh = triangulate(complex, face);
    for (const Triangle& triangle : mesh.triangles) {
      for (const auto i : triangle)
        ghost.triangles.push_back(position_of(complex, mesh.vertices[i]));
    }
    for_each_coedge(complex, face, [&](Coedge coedge) { edges.insert(complex[coedge].edge); });
  }
  for (const Edge edge : edges) {
    if (is_crease(model, boundary, edge)) add_segment(ghost, complex, edge);
  }
  return ghost;
}

const Source* source_from(const Sources& sources, Primitive primitive) {
  const auto found = std::find_if(sources.begin(), sources.end(),
                                  [&](const Source& one) { return one.primitive == primitive; });
  return found == sources.end() ? nullptr : &*found;
}

/// Adds a primitive that has no faces: its edges, or else its vertex.
void add_wires(Ghost& ghost, const MergedModel& model, Primitive primitive) {
  const Complex& complex = model.complex();
  const Box box = model[primitive].box.padded(kMaxWeldDrift);
  const std::size_t before = ghost.segments.size();
  for (const Edge edge : overlapping<Edge>(complex.edge_tree, box)) {
    if (source_from(complex[edge].sources, primitive) != nullptr) add_segment(ghost, complex, edge);
  }
  if (ghost.segments.size() > before) return;
  for (const Vertex vertex : overlapping<Vertex>(complex.vertex_tree, box)) {
    if (source_from(complex[vertex].sources, primitive) == nullptr) continue;
    ghost.points.push_back(position_of(complex, vertex));
  }
}

}  // namespace

Box Ghost::bounds(const Affine& map) const {
  Box box;
  for (const auto* corners : {&triangles, &segments, &points}) {
    for (const Vec3& corner : *corners) box.include(map.point(corner));
  }
  return box;
}

Ghost ghost_of(const MergedModel& model, Step step) {
  step.op = Operator::add;
  step.suppressed = false;
  step.only.reset();
  const Expression alone({std::move(step)});
  const Complex& complex = model.complex();
  const auto filled = [&](Side side) {
    return alone.holds(complex[volume_of(complex, side)].cover);
  };

  GhostFaces faces;
  for (const Primitive primitive : alone.primitives()) {
    const Box box = model[primitive].box.padded(kMaxWeldDrift);
    for (const Face face : overlapping<Face>(complex.face_tree, box)) {
      const Source* source = source_from(complex[face].sources, primitive);
      if (source == nullptr) continue;
      if (!model[primitive].solid || filled({face, true}) != filled({face, false})) {
        faces[face.index] = *source;
      }
    }
  }
  Ghost ghost = ghost_of_faces(model, faces);
  for (const Primitive primitive : alone.primitives()) {
    if (model[primitive].facet_surfaces.empty()) add_wires(ghost, model, primitive);
  }
  return ghost;
}

Ghost ghost_of_cell(const MergedModel& model, const Vec3& at) {
  const Complex& complex = model.complex();
  const std::vector<Volume> cell = cell_at(model, at);
  GhostFaces faces;
  for (const Volume volume : cell) {
    for_each_side(complex, volume, [&](Side side) {
      const Volume beyond = volume_of(complex, side.opposite());
      if (std::find(cell.begin(), cell.end(), beyond) != cell.end()) return;
      faces[side.face.index] = complex[side.face].sources.back();
    });
  }
  return ghost_of_faces(model, faces);
}

}  // namespace kumiki
