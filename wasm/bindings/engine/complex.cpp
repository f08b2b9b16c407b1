#include "bindings/engine/complex.h"

#include <emscripten/bind.h>

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "bindings/engine/topology.h"
#include "bindings/engine/values.h"
#include "bindings/reply.h"
#include "model/euler/from_model.h"
#include "topology/adjacency.h"
#include "topology/euler/incidence.h"
#include "topology/locate.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;
using euler::Editor;
using euler::operator_named;
using std::string;

template <typename Convert>
auto items_in(const val& list, const Convert& convert) {
  std::vector<decltype(convert(list))> items;
  const auto size = list["length"].as<unsigned>();
  for (unsigned i = 0; i < size; ++i) items.push_back(convert(list[i]));
  return items;
}

/// api/complex.ts has checked the kind of each handle.
Cell cell_in(const Editor& editor, const val& handle) {
  return editor.names().find(handle.as<string>());
}

template <typename Cells>
val handles(const Editor& editor, const Cells& cells) {
  return array_of(cells, [&](Cell cell) { return editor.names().of(cell); });
}

template <typename Operate>
val reply_made(const Editor& editor, const Operate& operate) {
  return reply([&] {
    const euler::Made made = operate();
    val value = val::object();
    if (made.vertex) value.set("vertex", editor.names().of(made.vertex));
    if (made.edge) value.set("edge", editor.names().of(made.edge));
    if (made.face) value.set("face", editor.names().of(made.face));
    if (made.volume) value.set("volume", editor.names().of(made.volume));
    return value;
  });
}

val make_vertex(Editor& editor, const string& name, const val& position) {
  return reply_made(editor,
                    [&] { return editor.make_vertex(operator_named(name), point_in(position)); });
}

val make_edge_vertex(Editor& editor, const val& from, const val& position) {
  return reply_made(editor, [&] {
    return editor.make_edge_vertex(cell_in(editor, from).as<Vertex>(), point_in(position));
  });
}

val make_edge(Editor& editor, const string& name, const val& from, const val& to) {
  return reply_made(editor, [&] {
    return editor.make_edge(operator_named(name), cell_in(editor, from).as<Vertex>(),
                            cell_in(editor, to).as<Vertex>());
  });
}

val make_face(Editor& editor, const string& name, const val& edges) {
  const auto edge_in = [&](const val& edge) { return cell_in(editor, edge).as<Edge>(); };
  return reply_made(
      editor, [&] { return editor.make_face(operator_named(name), items_in(edges, edge_in)); });
}

val make_volume(Editor& editor, const string& name, const val& face, const val& front) {
  return reply_made(editor, [&] {
    return editor.make_volume(operator_named(name), cell_in(editor, face).as<Face>(),
                              front.isUndefined() ? std::nullopt : std::optional(front.isTrue()));
  });
}

val kill_cell(Editor& editor, const string& name, const val& cell) {
  return reply_made(editor,
                    [&] { return editor.kill(operator_named(name), cell_in(editor, cell)); });
}

val sweep(Editor& editor, const val& cells, const val& steps) {
  return reply([&] {
    const euler::Swept swept =
        editor.sweep(items_in(cells, [&](const val& cell) { return cell_in(editor, cell); }),
                     items_in(steps, point_in));
    val value = val::object();
    value.set("ends", handles(editor, swept.ends));
    value.set("traces", handles(editor, swept.traces));
    return value;
  });
}

val counts(Editor& editor) {
  return reply([&] { return to_value(editor.counts()); });
}

val cells(Editor& editor, int dimension) {
  return reply([&] { return handles(editor, editor.names().all(dimension)); });
}

val copy(Editor& editor) {
  return reply([&] { return val(Editor(editor)); });
}

template <val (*kQuery)(const Editor&, Cell)>
val about(Editor& editor, const val& handle) {
  return reply([&] { return kQuery(editor, cell_in(editor, handle)); });
}

template <std::vector<Cell> (*kRelation)(const Complex&, Cell)>
val related(const Editor& editor, Cell cell) {
  return handles(editor, kRelation(editor.complex(), cell));
}

val position(const Editor& editor, Cell vertex) {
  return point_value(position_of(editor.complex(), vertex.as<Vertex>()));
}

val normal(const Editor& editor, Cell face) {
  return point_value(editor.complex()[face.as<Face>()].plane.normal());
}

val triangles(const Editor& editor, Cell face) {
  const FaceTriangles mesh = triangulate(editor.complex(), face.as<Face>());
  return array_of(mesh.triangles, [&](const Triangle& triangle) {
    return array_of(triangle, [&](std::uint32_t i) { return editor.names().of(mesh.vertices[i]); });
  });
}

val radial_cycle(const Editor& editor, Cell edge) {
  const Complex& complex = editor.complex();
  return array_of(complex[edge.as<Edge>()].radial,
                  [&](Coedge use) { return editor.names().of(face_of(complex, use)); });
}

val loops(const Editor& editor, Cell face) {
  const Complex& complex = editor.complex();
  return array_of(complex[face.as<Face>()].loops, [&](Loop loop) {
    std::vector<Vertex> vertices;
    std::vector<Edge> edges;
    if (complex[loop].lone) vertices.push_back(complex[loop].lone);
    for_each_coedge(complex, loop, [&](Coedge use) {
      vertices.push_back(start_of(complex, use));
      edges.push_back(complex[use].edge);
    });
    val value = val::object();
    value.set("vertices", handles(editor, vertices));
    value.set("edges", handles(editor, edges));
    return value;
  });
}

val shells(const Editor& editor, Cell volume) {
  const auto side_value = [&](Side side) {
    val value = val::object();
    value.set("face", editor.names().of(side.face));
    value.set("side", string(side.front ? "front" : "back"));
    return value;
  };
  return array_of(euler::boundary_parts(editor.complex(), volume.as<Volume>()),
                  [&](const euler::BoundaryPart& part) {
                    val value = val::object();
                    value.set("sides", array_of(part.sides, side_value));
                    value.set("wires", handles(editor, part.wires));
                    value.set("vertices", handles(editor, part.vertices));
                    return value;
                  });
}

}  // namespace

val complex_of(Document& document, bool merged) {
  Model& model = document.tree().model();
  return reply([&] { return val(merged ? euler::copy_merged(model) : euler::copy_result(model)); });
}

EMSCRIPTEN_BINDINGS(complex) {
  emscripten::class_<Editor>("Complex")
      .constructor<>()
      .function("makeVertex", &make_vertex)
      .function("makeEdgeVertex", &make_edge_vertex)
      .function("makeEdge", &make_edge)
      .function("makeFace", &make_face)
      .function("makeVolume", &make_volume)
      .function("kill", &kill_cell)
      .function("sweep", &sweep)
      .function("counts", &counts)
      .function("cells", &cells)
      .function("copy", &copy)
      .function("anatomy", &complex_anatomy)
      .function("holeLoops", &complex_hole_loops)
      .function("pointIn", &complex_point_in)
      .function("position", &about<position>)
      .function("normal", &about<normal>)
      .function("triangles", &about<triangles>)
      .function("boundary", &about<related<euler::boundary_of>>)
      .function("coboundary", &about<related<euler::coboundary_of>>)
      .function("neighbours", &about<related<euler::neighbours_of>>)
      .function("radialCycle", &about<radial_cycle>)
      .function("loops", &about<loops>)
      .function("shells", &about<shells>);
}

}  // namespace kumiki::wasm
