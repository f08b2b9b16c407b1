#include "model/display/tiles.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "model/display/gap.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

/// Smaller tiles make an edit cheaper, and give a viewer more chunks to draw.
constexpr std::size_t kMostTileTriangles = 512;
/// What is left of a tile is laid again with the new triangles, if it has fewer.
constexpr std::size_t kFewestTileTriangles = kMostTileTriangles / 4;

TriangleCorners corners_of(const FaceTriangles& mesh, const Triangle& triangle) {
  return {mesh.vertices[triangle[0]], mesh.vertices[triangle[1]], mesh.vertices[triangle[2]]};
}

struct PlacedTriangle {
  TriangleCorners corners;
  Vec3 place;
};
using PlacedIterator = std::vector<PlacedTriangle>::iterator;

TileData tile_of(const Complex& complex, Face face, PlacedIterator first, PlacedIterator last) {
  TileData tile{face, {}, {}, {}};
  // Each use of a vertex, as its handle and then its place among the triangles' corners.
  std::vector<std::uint64_t> uses;
  for (auto triangle = first; triangle != last; ++triangle) {
    for (const Vertex vertex : triangle->corners) {
      uses.push_back(std::uint64_t{vertex.index} << 32U | uses.size());
    }
  }
  std::sort(uses.begin(), uses.end());
  auto& [vertices, triangles] = tile.mesh;
  triangles.resize(last - first);
  for (const std::uint64_t use : uses) {
    const Vertex vertex{static_cast<std::uint32_t>(use >> 32U)};
    if (vertices.empty() || vertices.back() != vertex) vertices.push_back(vertex);
    const auto corner = static_cast<std::uint32_t>(use);
    triangles[corner / 3][corner % 3] = vertices.size() - 1;
  }
  for (const Vertex vertex : vertices) {
    tile.box.include(tile.positions.emplace_back(position_of(complex, vertex)));
  }
  return tile;
}

/// Halves the triangles across their longest extent until each part fits a tile.
template <class Visit>
void for_each_tileful(PlacedIterator first, PlacedIterator last, const Visit& visit) {
  if (static_cast<std::size_t>(last - first) <= kMostTileTriangles) return visit(first, last);
  Box box;
  for (auto triangle = first; triangle != last; ++triangle) box.include(triangle->place);
  const int axis = dominant_axis(box.high - box.low);
  const auto middle = first + (last - first) / 2;
  std::nth_element(first, middle, last, [&](const PlacedTriangle& a, const PlacedTriangle& b) {
    return a.place[axis] < b.place[axis];
  });
  for_each_tileful(first, middle, visit);
  for_each_tileful(middle, last, visit);
}

/// The triangles of the tile that the gap does not swallow, unless it leaves the tile whole.
std::optional<std::vector<TriangleCorners>> remains_of(const TileData& tile, Gap& gap) {
  if (!gap.near(tile.box)) return std::nullopt;
  std::vector<TriangleCorners> remains;
  remains.reserve(tile.mesh.triangles.size());
  for (const Triangle& triangle : tile.mesh.triangles) {
    const TriangleCorners corners = corners_of(tile.mesh, triangle);
    const auto at = [&](int i) { return tile.positions[triangle[i]]; };
    if (!gap.swallow(corners, {at(0), at(1), at(2)})) remains.push_back(corners);
  }
  if (remains.size() == tile.mesh.triangles.size()) return std::nullopt;
  return remains;
}

void append_corners(std::vector<TriangleCorners>& triangles, const FaceTriangles& mesh) {
  for (const Triangle& triangle : mesh.triangles) triangles.push_back(corners_of(mesh, triangle));
}

}  // namespace

void Tiles::lay(const Complex& complex, Face face, const FaceTriangles& whole) {
  std::vector<TriangleCorners> triangles;
  append_corners(triangles, whole);
  add(complex, face, triangles);
}

void Tiles::mend(const Complex& complex, Face face, const FewBoxes& changed) {
  Gap gap(complex, face, changed);
  std::vector<TriangleCorners> loose;
  for (const Tile tile : std::exchange(of_face_[face], {})) {
    const std::optional<std::vector<TriangleCorners>> remains = remains_of(tiles_[tile], gap);
    if (!remains) {
      of_face_[face].push_back(tile);
      continue;
    }
    free(tile);
    if (remains->size() >= kFewestTileTriangles) {
      add(complex, face, *remains);
    } else {
      loose.insert(loose.end(), remains->begin(), remains->end());
    }
  }
  append_corners(loose, std::move(gap).fill());
  add(complex, face, loose);
}

void Tiles::drop(Face face) {
  for (const Tile tile : of(face)) free(tile);
  of_face_.erase(face);
}

const std::vector<Tile>& Tiles::of(Face face) const {
  static const std::vector<Tile> none;
  const auto found = of_face_.find(face);
  return found == of_face_.end() ? none : found->second;
}

void Tiles::add(const Complex& complex, Face face, const std::vector<TriangleCorners>& triangles) {
  if (triangles.empty()) return;
  std::vector<PlacedTriangle> placed;
  placed.reserve(triangles.size());
  for (const TriangleCorners& corners : triangles) {
    Vec3 sum;
    for (const Vertex corner : corners) sum = sum + position_of(complex, corner);
    placed.push_back({corners, sum});
  }
  for_each_tileful(placed.begin(), placed.end(), [&](PlacedIterator first, PlacedIterator last) {
    const Tile tile = tiles_.make();
    tiles_[tile] = tile_of(complex, face, first, last);
    of_face_[face].push_back(tile);
    log_.insert(tile);
  });
}

void Tiles::free(Tile tile) {
  tiles_.free(tile);
  log_.insert(tile);
}

}  // namespace kumiki
