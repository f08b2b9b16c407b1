#pragma once

#include <vector>

#include "geometry/point.h"
#include "geometry/triangulate.h"
#include "topology/complex.h"

/// The steps of a merge (Masuda 5.9). Each cuts what it meets and is cut by it, reuses what is
/// already there, and returns the elements that now make it up. Nothing is ever removed.
namespace kumiki {

Vertex embed_point(Complex& complex, const Point& point);

/// Precondition: the vertices differ and lie on the line.
std::vector<Edge> embed_segment(Complex& complex, Vertex from, Vertex to, const Line& line);

/// A polygon whose outline is embedded already: directed segments between points of a plane.
struct Contour {
  Plane plane;
  std::vector<std::array<Point, 2>> segments;
  bool even_odd = false;  ///< Whether it is filled where it winds an odd number of times, not any.
  Box box;

  /// How often it winds about a point just left of the way from `at` to `toward`; zero where it
  /// is not filled.
  [[nodiscard]] int winding(const Point& at, const Point& toward = {}) const;
};

/// Makes vertices and edges wherever the polygon crosses the complex.
/// Returns the vertices of the plane within the polygon's box, in order of their handles.
std::vector<Vertex> imprint(Complex& complex, const Contour& contour);

struct WoundFace {
  Face face;
  int winding = 0;
};

/// Spans loose faces over the parts of the polygon that have none. Takes what `imprint` returned.
std::vector<WoundFace> span_faces(Complex& complex, const Contour& contour,
                                  const std::vector<Vertex>& vertices);

/// Joins two vertices by an edge, which splits the face that it lies in, if any.
/// Precondition: no vertex lies between them, and the way crosses no edge or face.
Edge connect(Complex& complex, Vertex from, Vertex to, const Line& line);

}  // namespace kumiki
