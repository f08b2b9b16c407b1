#include <emscripten/bind.h>

#include <array>
#include <string>
#include <vector>

#include "bindings/engine/values.h"
#include "bindings/reply.h"
#include "document/document.h"
#include "geometry/tolerance.h"
#include "model/inspect/ghost.h"
#include "model/inspect/target.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;

struct PlacedNode {
  const Node* node = nullptr;
  Affine placement;
};

PlacedNode search_nodes(const Nodes& nodes, const std::string& id, const Affine& outer) {
  for (const Node& node : nodes) {
    if (node.id() != id && node.members.empty()) continue;
    const Affine placement = then(node.entry->transform, outer);
    if (node.id() == id) return {&node, placement};
    const PlacedNode inner = search_nodes(node.members, id, placement);
    if (inner.node != nullptr) return inner;
  }
  return {};
}

PlacedNode placed_node(const MergedTree& tree, const std::string& id) {
  const PlacedNode found = search_nodes(tree.nodes(), id, {});
  if (found.node == nullptr) throw Error("unknown-id", "there is no " + primitive_name(id));
  return found;
}

val corner_floats(const std::vector<Vec3>& corners) {
  std::vector<float> floats;
  floats.reserve(3 * corners.size());
  for (const Vec3& corner : corners) {
    for (int axis = 0; axis < 3; ++axis) floats.push_back(static_cast<float>(corner[axis]));
  }
  return typed_array(floats);
}

val ghost_box(const Box& box) {
  return box.empty() ? val::null() : array_of(std::array{box.low, box.high}, point_value);
}

val ghost_value(const Ghost& ghost, const Affine& placement = {}) {
  val value = val::object();
  value.set("triangles", corner_floats(ghost.triangles));
  value.set("segments", corner_floats(ghost.segments));
  value.set("points", corner_floats(ghost.points));
  value.set("bounds", ghost_box(ghost.bounds()));
  value.set("ownBounds", ghost_box(ghost.bounds(inverse(placement))));
  return value;
}

void set_run(val& value, const Complex& complex, const Run& run) {
  std::vector<Vec3> ends;
  for (std::size_t i = 1; i < run.vertices.size(); ++i) {
    for (const std::size_t at : {i - 1, i}) ends.push_back(position_of(complex, run.vertices[at]));
  }
  value.set("segments", corner_floats(ends));
  value.set("length", run.length);
  if (!run.circle) return;
  value.set("centre", point_value(run.circle->centre));
  value.set("radius", run.circle->radius);
}

Sight sight_in(const val& origin, const val& direction) {
  return {point_in(origin), normalized(point_in(direction))};
}

val ghost(Document& document, const std::string& id) {
  return reply([&] {
    const MergedModel& model = document.tree().model().merged();
    const auto [node, placement] = placed_node(document.tree(), id);
    return ghost_value(ghost_of(model, step_of(*node)), placement);
  });
}

val cell_ghost(Document& document, const val& at) {
  return reply([&] {
    const Vec3 point = point_in(at);
    const MergedModel& model = document.tree().model().merged();
    return ghost_value(max_norm(point) > kMaxCoordinate ? Ghost{} : ghost_of_cell(model, point));
  });
}

val snap_target(Document& document, const val& origin, const val& direction, double reach) {
  return reply([&] {
    Model& model = document.tree().model();
    const auto target = target_at(model, sight_in(origin, direction), reach);
    if (!target) return val::undefined();
    constexpr std::array kKinds{"vertex", "midpoint", "edge", "face"};
    val value = val::object();
    value.set("kind", std::string(kKinds[static_cast<std::size_t>(target->kind)]));
    value.set("point", point_value(target->point));
    value.set("primitive", document.tree().id_of(target->primitive));
    value.set("loose", target->loose);
    if (target->normal) value.set("normal", point_value(*target->normal));
    if (target->run) set_run(value, model.merged().complex(), *target->run);
    return value;
  });
}

CellReport cell_report(MergedTree& tree, const Vec3& at) {
  Model& model = tree.model();
  const Complex& complex = model.merged().complex();
  const std::vector<Volume> cell = cell_at(model.merged(), at);
  CellReport report{at, 0, {}, model.selection().has(cell.front())};
  for (const Volume volume : cell) report.volume += size_of(complex, volume);
  for (const Primitive primitive : complex[cell.front()].cover) {
    if (!model.merged()[primitive].removed) report.primitives.push_back(tree.id_of(primitive));
  }
  std::sort(report.primitives.begin(), report.primitives.end());
  return report;
}

val pick_cells(Document& document, const val& origin, const val& direction) {
  return reply([&] {
    MergedTree& tree = document.tree();
    std::vector<CellReport> cells;
    for (const Vec3& at : cells_along(tree.model().merged(), sight_in(origin, direction))) {
      cells.push_back(cell_report(tree, at));
    }
    return to_value(cells);
  });
}

val levels(Document& document, const val& direction, const val& ids) {
  return reply([&] {
    Model& model = document.tree().model();
    std::vector<Primitive> ignored;
    for (unsigned i = 0; i < ids["length"].as<unsigned>(); ++i) {
      for_each_within(*placed_node(document.tree(), ids[i].as<std::string>()).node,
                      [&](const Node& node) { ignored.push_back(node.merged); });
    }
    return array_of(levels_along(model, normalized(point_in(direction)), ignored));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(editing) {
  emscripten::function("ghost", &ghost);
  emscripten::function("cellGhost", &cell_ghost);
  emscripten::function("snap", &snap_target);
  emscripten::function("pickCells", &pick_cells);
  emscripten::function("levels", &levels);
}

}  // namespace kumiki::wasm
