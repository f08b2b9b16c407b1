#pragma once

#include <string>
#include <vector>

#include "exchange/skin/skin.h"

/// Which formats can hold which topology, after Yamanouchi, Tanaka and Kishinami, section 3.
namespace kumiki::exchange {

enum class Format { json, step, faceted_step, obj, vrml, three_mf, glb, stl };

/// The graph of a boundary's vertices and edges.
struct Graph {
  bool loops = false;  ///< It has self-loops or multiple edges.
  bool connected = true;

  /// 1 with loops and disconnected, 2 disconnected only, 3 with loops only, and 4 with neither.
  [[nodiscard]] int domain() const { return 1 + (loops ? 0 : 1) + (connected ? 2 : 0); }
};

/// What a shape has that some format lacks.
struct Census {
  Graph graph;  ///< Of its flat faces, once they are a manifold.
  std::size_t rings = 0;
  std::size_t cavities = 0;
  std::size_t multiple_edges = 0;
  std::size_t split_edges = 0;
  std::size_t split_vertices = 0;
  std::size_t curved_surfaces = 0;
  std::size_t free_form_surfaces = 0;  ///< Those of them that have no formula.
  std::size_t sheets = 0;
  std::size_t wires = 0;
  std::size_t points = 0;
};

Census take_census(const brep::Skin& skin);

struct Lack {
  std::string what;
  std::size_t count = 0;
  std::string message;  ///< What the format lacks, and what is done about it.
};

std::vector<Lack> lacks_of(Format format, const Census& census);

/// JSON text: the domains, and each format's class and lacks.
std::string format_report(const brep::Skin& skin);

}  // namespace kumiki::exchange
