#include "model/pieces/pieces.h"

#include <utility>

#include "model/display/fill_chunk.h"
#include "model/maker.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

/// Draws the faces that `sides` look out of, and the wires and points of `thin`.
/// The scene shows nothing, before and after.
MeshChunk draw_piece(Model& model, Scene& scene, const std::vector<Side>& sides,
                     const Selection& thin) {
  const MergedModel& merged = model.merged();
  const Complex& complex = merged.complex();
  MeshChunk mesh;
  HandleSet<Edge> edges = thin.wires;
  for (const auto [face, front] : sides) {
    const int facing = front ? 1 : -1;
    scene.looks[face.index] = {facing, maker_of(merged, model.expression(), face, facing)};
    FaceTriangles& triangles = scene.triangles[face.index];
    if (triangles.vertices.empty()) triangles = triangulate(complex, face);
    append_face(mesh, merged, scene, face, triangles);
    for_each_coedge(complex, face, [&](Coedge use) { edges.insert(complex[use].edge); });
  }
  for (const Edge edge : edges) {
    if (!is_drawn(merged, thin, scene, edge)) continue;
    for (const Vertex end : complex[edge].ends) {
      append_position(mesh.edges, position_of(complex, end));
    }
  }
  for (const Vertex point : thin.points) append_position(mesh.points, position_of(complex, point));
  for (const Side side : sides) scene.looks[side.face.index] = {};
  return mesh;
}

}  // namespace

std::vector<ModelPiece> pieces_of(Model& model) {
  model.tidy();
  const Selection& result = model.selection();
  const Complex& complex = model.merged().complex();
  Scene scene;
  scene.looks.resize(complex.faces.capacity());
  scene.triangles.resize(complex.faces.capacity());

  std::vector<ModelPiece> pieces;
  for (const Volume cell : complex.volumes) {
    if (complex[cell].cover.empty()) continue;
    std::vector<Side> walls;
    for_each_side(complex, cell, [&](Side side) {
      if (volume_of(complex, side.opposite()) != cell) walls.push_back(side.opposite());
    });
    pieces.push_back({cell, draw_piece(model, scene, walls, {})});
  }
  std::vector<Side> sheets;
  for (const Face sheet : result.sheets) sheets.push_back({sheet, true});
  MeshChunk thin = draw_piece(model, scene, sheets, result);
  if (!thin.edges.empty() || !thin.points.empty() || !thin.indices.empty()) {
    pieces.push_back({{}, std::move(thin)});
  }
  return pieces;
}

}  // namespace kumiki
