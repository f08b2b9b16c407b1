#include "model/display/display.h"

#include <algorithm>
#include <utility>

#include "model/display/fill_chunk.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

constexpr std::uint32_t kFacesPerChunk = 256;
constexpr std::uint32_t kEdgesPerChunk = 1024;
constexpr std::size_t kLargeFaceTriangles = 256;

/// A chunk's id is its number times `kKinds`, plus its kind.
enum Kind : std::uint32_t { kFaceRun, kTile, kEdgeRun, kPoints, kKinds };

}  // namespace

void Display::update(MergedModel& model, const Expression& expression, const Selection& selection) {
  const Complex& complex = model.complex();
  ChangeLog& log = model.log();
  scene_.looks.resize(complex.faces.capacity());
  scene_.triangles.resize(complex.faces.capacity());
  scene_.drawn_edges.resize(complex.edges.capacity());

  for (const Face face : log.reshaped) suspect_faces_.insert(face);
  for (const Face face : log.relabelled) suspect_faces_.insert(face);
  for (const Edge edge : log.edges) suspect_edges_.insert(edge);
  suspect_selection(complex, selection);
  suspect_makers(model, expression);

  for (const Face face : suspect_faces_) {
    redraw(model, face, look_of(model, expression, selection, face));
  }
  for (const Tile tile : scene_.tiles.log()) stale_chunks_.insert(tile.index * kKinds + kTile);
  scene_.tiles.log().clear();
  for (const Edge edge : suspect_edges_) {
    const bool drawn = is_drawn(model, selection, scene_, edge);
    if (drawn == scene_.drawn_edges[edge.index] && !(drawn && log.edges.contains(edge))) continue;
    scene_.drawn_edges[edge.index] = drawn;
    stale_chunks_.insert(edge.index / kEdgesPerChunk * kKinds + kEdgeRun);
  }
  std::vector<float> points;
  for (const Vertex point : selection.points) append_position(points, position_of(complex, point));
  if (std::exchange(points_, points) != points) stale_chunks_.insert(kPoints);

  shown_ = selection;
  shown_primitives_ = expression.primitives();
  suspect_faces_.clear();
  suspect_edges_.clear();
  log.reshaped.clear();
  log.relabelled.clear();
  log.edges.clear();
  log.volumes.clear();
}

void Display::suspect_selection(const Complex& complex, const Selection& selection) {
  for (const Volume volume : complex.log.volumes) {
    if (!complex.volumes.contains(volume) || selection.has(volume) == shown_.has(volume)) continue;
    for_each_side(complex, volume, [&](Side side) { suspect_faces_.insert(side.face); });
  }
  for (const Selection* either : {&selection, &std::as_const(shown_)}) {
    for (const Face face : either->sheets) suspect_faces_.insert(face);
    for (const Edge edge : either->wires) suspect_edges_.insert(edge);
  }
}

/// Faces can change their maker where a primitive came, went, or changed places with another.
void Display::suspect_makers(const MergedModel& model, const Expression& expression) {
  for (const Primitive primitive : expression.displaced(shown_primitives_)) {
    for (const Face face : overlapping<Face>(model.complex().face_tree, model[primitive].box)) {
      suspect_faces_.insert(face);
    }
  }
}

void Display::redraw(MergedModel& model, Face face, const Look& look) {
  const Complex& complex = model.complex();
  Look& shown = scene_.looks[face.index];
  if (look == shown && !complex.log.reshaped.contains(face)) return;
  const auto stale_run = [&] {
    if (shown.facing == 0 || scene_.triangles[face.index].vertices.empty()) return;
    stale_chunks_.insert(face.index / kFacesPerChunk * kKinds + kFaceRun);
  };
  stale_run();
  if (look != shown) {
    for (const Tile tile : scene_.tiles.of(face)) scene_.tiles.log().insert(tile);
    if (complex.faces.contains(face)) {
      for_each_coedge(complex, face, [&](Coedge c) { suspect_edges_.insert(complex[c].edge); });
    }
  }
  shown = look;
  update_triangles(model, face);
  stale_run();
}

void Display::update_triangles(MergedModel& model, Face face) {
  const Complex& complex = model.complex();
  auto& watched = model.log().watched;
  const bool drawn = scene_.looks[face.index].facing != 0;
  FaceTriangles& triangles = scene_.triangles[face.index];
  if (complex.log.reshaped.contains(face)) {
    if (const auto entry = watched.find(face); entry != watched.end() && drawn) {
      return scene_.tiles.mend(complex, face, std::exchange(entry->second, {}));
    }
    triangles = {};
    scene_.tiles.drop(face);
    watched.erase(face);
  }
  if (!drawn || !triangles.vertices.empty() || watched.contains(face)) return;
  triangles = triangulate(complex, face);
  if (triangles.triangles.size() <= kLargeFaceTriangles) return;
  scene_.tiles.lay(complex, face, std::exchange(triangles, {}));
  watched[face];
}

MeshChunk Display::build(const MergedModel& model, std::uint32_t id) const {
  MeshChunk chunk;
  chunk.id = id;
  const std::uint32_t kind = id % kKinds;
  const std::uint32_t run = kind == kFaceRun ? kFacesPerChunk : kEdgesPerChunk;
  const std::uint32_t first = id / kKinds * run;
  if (kind == kPoints) {
    chunk.points = points_;
  } else if (kind == kTile) {
    if (!scene_.tiles.contains({id / kKinds})) return chunk;
    const TileData& tile = scene_.tiles[{id / kKinds}];
    if (scene_.looks[tile.face.index].facing != 0)
      append_face(chunk, model, scene_, tile.face, tile.mesh);
  } else if (kind == kEdgeRun) {
    for (std::uint32_t i = first; i < first + run && i < scene_.drawn_edges.size(); ++i) {
      if (!scene_.drawn_edges[i]) continue;
      for (const Vertex end : model.complex()[Edge{i}].ends) {
        append_position(chunk.edges, position_of(model.complex(), end));
      }
    }
  } else {
    for (std::uint32_t i = first; i < first + run && i < scene_.looks.size(); ++i) {
      if (scene_.looks[i].facing != 0 && !scene_.triangles[i].vertices.empty()) {
        append_face(chunk, model, scene_, Face{i}, scene_.triangles[i]);
      }
    }
  }
  return chunk;
}

MeshChanges Display::changes(const MergedModel& model) {
  MeshChanges changes;
  for (const std::uint32_t id : std::exchange(stale_chunks_, {})) {
    MeshChunk chunk = build(model, id);
    if (!chunk.indices.empty() || !chunk.edges.empty() || !chunk.points.empty()) {
      sent_chunks_.insert(id);
      changes.chunks.push_back(std::move(chunk));
    } else if (sent_chunks_.erase(id) > 0) {
      changes.removed.push_back(id);
    }
  }
  return changes;
}

}  // namespace kumiki
