#include <emscripten/bind.h>

#include <optional>
#include <string>

#include "bindings/engine/complex.h"
#include "bindings/engine/values.h"
#include "bindings/reply.h"
#include "document/document.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;

template <typename Value>
std::optional<Value> if_given(const val& value) {
  return value.isUndefined() ? std::nullopt : std::optional(value.as<Value>());
}

val set(Document& document, const std::string& file) {
  return reply([&] { document.set(file); });
}

val add(Document& document, const std::string& primitive, const val& parent, const val& index) {
  return reply(
      [&] { document.add(primitive, if_given<std::string>(parent), if_given<unsigned>(index)); });
}

val update(Document& document, const std::string& id, const std::string& changes) {
  return reply([&] { document.update(id, changes); });
}

val remove(Document& document, const std::string& id) {
  return reply([&] { document.remove(id); });
}

val move(Document& document, const std::string& id, unsigned index) {
  return reply([&] { document.move(id, index); });
}

val tidy(Document& document) {
  return reply([&] { document.tree().model().tidy(); });
}

val measure(Document& document) {
  return reply([&] { return to_value(document.tree().model().measure()); });
}

val info(Document& document) {
  return reply([&] {
    Model& model = document.tree().model();
    val value = to_value(model.measure());
    value.set("merged", to_value(model.merged_counts()));
    value.set("result", to_value(model.result_counts()));
    return value;
  });
}

val mesh(Document& document) {
  return reply([&] { return to_value(document.tree().model().mesh()); });
}

val mesh_changes(Document& document) {
  return reply([&] { return to_value(document.tree().mesh_changes(), document.tree()); });
}

val pick(Document& document, const val& origin, const val& direction) {
  return reply([&] {
    const auto hit = document.tree().model().pick(point_in(origin), point_in(direction));
    return hit ? to_value(*hit, document.tree()) : val::undefined();
  });
}

val cell_list(Document& document) {
  return reply([&] { return to_value(list_cells(document.tree())); });
}

val switch_cell(Document& document, const val& at, const val& on) {
  return reply([&] { document.switch_cell(point_in(at), if_given<bool>(on)); });
}

val roll_back(Document& document, const val& id) {
  return reply([&] { document.roll_back(if_given<std::string>(id)); });
}

val flatten(Document& document, const std::string& id) {
  return reply([&] { document.flatten(id); });
}

val interference(Document& document, const std::string& a, const std::string& b) {
  return reply([&] { return to_value(interference_of(document.tree(), a, b)); });
}

val elements(Document& document, const std::string& id) {
  return reply([&] { return to_value(elements_of(document.tree(), id)); });
}

val feature(Document& document, const std::string& id, const val& element) {
  return reply([&] {
    MergedTree& tree = document.tree();
    return to_value(report_feature(tree, id, if_given<std::string>(element)), tree);
  });
}

val text(Document& document) {
  return reply([&] { return document.text(); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(model) {
  emscripten::class_<Document>("Model")
      .constructor<>()
      .function("set", &set)
      .function("add", &add)
      .function("update", &update)
      .function("remove", &remove)
      .function("move", &move)
      .function("tidy", &tidy)
      .function("measure", &measure)
      .function("info", &info)
      .function("mesh", &mesh)
      .function("meshChanges", &mesh_changes)
      .function("pick", &pick)
      .function("complex", &complex_of)
      .function("cells", &cell_list)
      .function("switchCell", &switch_cell)
      .function("rollBack", &roll_back)
      .function("flatten", &flatten)
      .function("interference", &interference)
      .function("elements", &elements)
      .function("feature", &feature)
      .function("text", &text);
}

}  // namespace kumiki::wasm
