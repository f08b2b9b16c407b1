#include "bindings/engine/topology.h"

#include <emscripten/bind.h>

#include <algorithm>
#include <array>
#include <string>

#include "bindings/engine/values.h"
#include "bindings/reply.h"
#include "document/document.h"
#include "model/pieces/pieces.h"
#include "topology/homology/anatomy.h"
#include "topology/homology/hole_loops.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;

val model_pieces(Document& document) {
  return reply([&] {
    MergedTree& tree = document.tree();
    Model& model = tree.model();
    const Complex& complex = model.merged().complex();
    return array_of(pieces_of(model), [&](const ModelPiece& piece) {
      val value = val::object();
      value.set("mesh", to_value(MeshChanges{{piece.mesh}, {}}, tree)["chunks"][0]);
      if (!piece.cell) return value;
      CellReport cell{point_inside(complex, piece.cell), size_of(complex, piece.cell), {}, false};
      cell.on = model.selection().has(piece.cell);
      for (const Primitive id : complex[piece.cell].cover)
        cell.primitives.push_back(tree.id_of(id));
      std::sort(cell.primitives.begin(), cell.primitives.end());
      value.set("cell", to_value(std::vector{cell})[0]);
      return value;
    });
  });
}

val model_merges(Document& document) {
  return reply([&] { return static_cast<double>(document.tree().merges()); });
}

}  // namespace

val complex_anatomy(euler::Editor& editor) {
  constexpr std::array kForms{"general", "empty", "wireframe", "sheet", "manifold"};
  const auto named = [&](const auto& cells) {
    return array_of(cells, [&](Cell cell) { return editor.names().of(cell); });
  };
  return reply([&] {
    const homology::Anatomy anatomy = homology::anatomy_of(editor.complex());
    val value = val::object();
    value.set("form", std::string(kForms[static_cast<std::size_t>(anatomy.form)]));
    value.set("shells", anatomy.shells);
    value.set("holes", anatomy.holes);
    value.set("parts", array_of(anatomy.parts, named));
    value.set("voids", array_of(anatomy.voids, named));
    value.set("branchingEdges", named(anatomy.branching_edges));
    value.set("pinchedVertices", named(anatomy.pinched_vertices));
    return value;
  });
}

val complex_hole_loops(euler::Editor& editor, bool of_volumes, unsigned most) {
  return reply([&] {
    const auto find = of_volumes ? homology::volume_hole_loops : homology::complex_hole_loops;
    const unsigned holes = of_volumes ? editor.counts().volume_holes : editor.counts().betti[1];
    if (holes == 0) return val::array();
    return array_of(find(editor.complex(), std::min(most, holes)),
                    [](const homology::Polyline& loop) { return array_of(loop, point_value); });
  });
}

val complex_point_in(euler::Editor& editor, const std::string& volume) {
  return reply([&] {
    return point_value(point_inside(editor.complex(), editor.names().find(volume).as<Volume>()));
  });
}

EMSCRIPTEN_BINDINGS(topology) {
  emscripten::function("pieces", &model_pieces);
  emscripten::function("merges", &model_merges);
}

}  // namespace kumiki::wasm
