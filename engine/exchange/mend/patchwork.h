#pragma once

#include <vector>

#include "exchange/read/soup.h"

namespace kumiki::exchange {

/// What mending did, for the user.
struct Mends {
  std::size_t turned = 0;   ///< Faces that looked the wrong way.
  std::size_t doubled = 0;  ///< Faces that were there twice.
};

/// Some faces of a file, on vertices of their own.
struct Patchwork {
  std::vector<Vec3> vertices;
  std::vector<Polygon> faces;  ///< One that has collapsed is empty.
  Indices sources;             ///< Of each face, in the soup.
};

/// Some faces of a soup, with one vertex for each position.
Patchwork welded(const Soup& soup, Indices faces);

/// If it is not closed: joins the open edges that lie within `reach` of each other, drops doubled
/// faces, and turns faces to agree with most of their neighbours.
void close_up(Patchwork& mesh, double reach, Mends& mends);

/// Faces that hang together by their vertices.
struct Piece {
  Indices faces;
  Box box;
  double volume = 0;
  double area = 0;
  std::size_t open_edges = 0;
  Vec3 gap;  ///< An end of an open edge.
};

std::vector<Piece> pieces_of(const Patchwork& mesh);

/// Appends some faces of `from`, with the vertices that they use.
void append_faces(Patchwork& to, const Patchwork& from, const Indices& faces);

}  // namespace kumiki::exchange
