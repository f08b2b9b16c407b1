#pragma once

#include <array>
#include <unordered_map>
#include <vector>

#include "topology/complex.h"
#include "topology/locate.h"

namespace kumiki {

using Tile = Handle<struct TileTag>;
using TriangleCorners = std::array<Vertex, 3>;

/// Some triangles of a large face that lie near each other.
struct TileData {
  Face face;
  FaceTriangles mesh;
  std::vector<Vec3> positions;  ///< Of the mesh's vertices, which surgery may since have freed.
  Box box;
};

/// The triangles of large faces, kept so that a hole more or less in a wall of hundreds costs no
/// more than in a wall of ten. The tiles of a face share vertices and have no T-junctions.
class Tiles {
 public:
  /// Precondition: the face has no tiles.
  void lay(const Complex& complex, Face face, const FaceTriangles& whole);

  /// Replaces the triangles near `changed`. Precondition: since they were laid or mended, the face
  /// has kept its shape and its vertices everywhere else.
  void mend(const Complex& complex, Face face, const FewBoxes& changed);

  void drop(Face face);

  /// None, if the face has not been laid.
  [[nodiscard]] const std::vector<Tile>& of(Face face) const;
  [[nodiscard]] bool contains(Tile tile) const { return tiles_.contains(tile); }
  [[nodiscard]] const TileData& operator[](Tile tile) const { return tiles_[tile]; }

  /// Those that were made, freed or changed. Its reader clears it.
  HandleSet<Tile>& log() { return log_; }

 private:
  /// Makes as many tiles as the triangles need.
  void add(const Complex& complex, Face face, const std::vector<TriangleCorners>& triangles);
  void free(Tile tile);

  Pool<Tile, TileData> tiles_;
  std::unordered_map<Face, std::vector<Tile>> of_face_;
  HandleSet<Tile> log_;
};

}  // namespace kumiki
