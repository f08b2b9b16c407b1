#include "exchange/topology/edge_uses.h"

#include <algorithm>

#include "exchange/numbering.h"
#include "exchange/skin/patches.h"
#include "exchange/text.h"
#include "geometry/error.h"

namespace kumiki::exchange {

std::string edge_uses(const brep::Skin& skin) {
  const auto is_sheet = [](const brep::SkinBody& body) { return !body.solid; };
  if (std::any_of(skin.bodies.begin(), skin.bodies.end(), is_sheet) || !skin.wires.empty() ||
      !skin.points.empty()) {
    throw Error("not-manifold",
                "the result has sheets, wires or points, and edge tables hold only solids");
  }
  Numbering vertices;
  Numbering edges;
  const std::string faces = json_list(brep::flat_faces(skin).list, [&](const brep::Patch& face) {
    return json_list(face.loops, [&](const Indices& loop) {
      return json_list(loop, [&](Index half) {
        return fill("[%,%]", {vertices(skin.from(half)), edges(std::min(half, skin.twins[half]))});
      });
    });
  });
  const auto position = [&](Index vertex) { return json_point(skin.positions[vertex]); };
  return fill(R"({"vertices":%,"faces":%})", {json_list(vertices.vertices(), position), faces});
}

}  // namespace kumiki::exchange
