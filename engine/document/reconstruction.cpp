#include "document/reconstruction.h"

#include <utility>

#include "document/json_value.h"
#include "document/shape_writer.h"
#include "geometry/error.h"
#include "reconstruct/stages.h"

namespace kumiki {
namespace {

using drawing::Reading;

Value points(const std::vector<drawing::Vec2>& list, const drawing::Map2& map = {}) {
  Value result = Value::array();
  for (const drawing::Vec2 point : list) result.push_back({map.point(point).x, map.point(point).y});
  return result;
}

Value hole_primitive(const reconstruct::Hole& hole, std::size_t number) {
  const bool cone = hole.top_radius != hole.radius;
  Value entry{{"id", "hole-" + std::to_string(number)},
              {"op", "subtract"},
              {"shape", cone ? "cone" : "cylinder"},
              {"radius", hole.radius}};
  if (cone) entry["topRadius"] = hole.top_radius;
  entry["height"] = hole.height;
  if (hole.turn != Vec3{}) entry["transform"].push_back({{"rotate", triple(hole.turn)}});
  entry["transform"].push_back({{"translate", triple(hole.base)}});
  return entry;
}

std::string text_of(const Value& value) {
  return value.dump(-1, ' ', false, Value::error_handler_t::replace);
}

/// An object with one more member, whose value is text already. Meshes are too large to parse.
std::string text_with(const Value& object, const std::string& key, const std::string& member) {
  std::string text = text_of(object);
  text.back() = ',';
  return text + '"' + key + "\":" + member + '}';
}

void append_item(std::string& items, const std::string& item) {
  items += (items.empty() ? "" : ",") + item;
}

std::string model_file(const std::string& primitives) {
  return text_with({{"kumiki", 1}}, "primitives", '[' + primitives + ']');
}

std::string document_of(const reconstruct::Solution& solution) {
  std::string primitives = mesh_text("body", solution.body);
  for (std::size_t i = 0; i < solution.holes.size(); ++i) {
    append_item(primitives, text_of(hole_primitive(solution.holes[i], i + 1)));
  }
  return model_file(primitives);
}

Value line_list(const std::vector<reconstruct::ViewLine>& lines, const Reading& reading) {
  Value list = Value::array();
  for (const reconstruct::ViewLine& line : lines) {
    const drawing::View& view = reading.views[line.view];
    list.push_back({{"view", to_string(view.name)},
                    {"file", view.file},
                    {"kind", line.hidden ? "hidden" : "visible"},
                    {"points", points(line.points, view.to_file)}});
  }
  return list;
}

std::string cell_id(Volume cell) { return "cell-" + std::to_string(cell.index); }

std::string solution_text(const reconstruct::Solution& solution, const Reading& reading,
                          bool with_cells) {
  Value entry{{"volume", solution.volume},
              {"size", triple(solution.size)},
              {"unexplained", line_list(solution.unexplained, reading)},
              {"assumed", line_list(solution.assumed, reading)}};
  for (const reconstruct::LinkedEdge& edge : solution.edges) {
    Value corners;
    for (const Vec3& point : edge.points) corners.push_back(triple(point));
    entry["edges"].push_back({{"points", std::move(corners)}, {"strokes", edge.lines}});
  }
  for (const Volume cell : solution.cells->complex().volumes) {
    if (with_cells && solution.chosen.has(cell)) entry["cells"].push_back(cell_id(cell));
  }
  return text_with(entry, "document", document_of(solution));
}

std::string stages_text(const reconstruct::Stages& stages) {
  Value wireframe = Value::array();
  for (const auto& [from, to] : stages.wireframe) wireframe.push_back({triple(from), triple(to)});
  std::string cells;
  for (const auto& [cell, faces] : stages.cells)
    append_item(cells, mesh_text(cell_id(cell), faces));
  return text_with({{"wireframe", std::move(wireframe)}}, "cells", model_file(cells));
}

Value view_entry(const std::optional<drawing::ViewName>& view) {
  return view ? Value(to_string(*view)) : Value();
}

Value drawing_entry(const Reading& reading) {
  Value strokes = Value::array();
  for (const drawing::SheetLine& line : reading.sheet) {
    strokes.push_back({{"points", points(polyline(line.stroke))},
                       {"kind", is_edge(line.role) ? to_string(line.role) : "ignored"},
                       {"role", to_string(line.role)},
                       {"view", view_entry(line.view)},
                       {"file", line.file}});
  }
  Value outlines = Value::array();
  for (const drawing::SheetOutline& outline : reading.outlines) {
    outlines.push_back({{"area", points({outline.area.low, outline.area.high})},
                        {"view", view_entry(outline.view)},
                        {"file", outline.file}});
  }
  return {{"strokes", std::move(strokes)},
          {"outlines", std::move(outlines)},
          {"yDown", reading.y_down}};
}

}  // namespace

OpenDrawing::OpenDrawing(const std::vector<drawing::DrawingFile>& files)
    : sheets_(read_sheets(files)) {
  for (const drawing::DrawingFile& file : files) names_ += (names_.empty() ? "" : ", ") + file.name;
}

std::string OpenDrawing::sheet(const drawing::Corrections& corrections) const {
  return text_of(drawing_entry(overview_of(sheets_, corrections)));
}

std::string OpenDrawing::solve(const drawing::Corrections& corrections,
                               const reconstruct::Options& options) {
  std::vector<Reading> readings = readings_of(sheets_, corrections);
  std::unique_ptr<reconstruct::Solutions> found;
  std::string stages;
  try {
    found = std::make_unique<reconstruct::Solutions>(std::move(readings), options);
    if (options.same_cells) stages = stages_text(stages_of(found->cells(), found->reading()));
  } catch (const Error& error) {
    throw Error(error.code(), names_ + ": " + error.what());
  }
  solutions_ = std::move(found);
  with_stages_ = options.same_cells;

  const Reading& reading = solutions_->reading();
  Value report{{"projection", to_string(reading.projection)}};
  for (const drawing::View& view : reading.views) report["views"].push_back(to_string(view.name));
  report["millimetresPerUnit"] = reading.millimetres_per_unit;
  report["drawing"] = drawing_entry(reading);
  return with_stages_ ? text_with(report, "stages", stages) : text_of(report);
}

std::string OpenDrawing::more(std::size_t count) {
  std::string items;
  for (std::size_t i = 0; i < count; ++i) {
    const std::optional<reconstruct::Solution> solution = solutions_->next();
    if (!solution) break;
    append_item(items, solution_text(*solution, solutions_->reading(), with_stages_));
  }
  const Value state{{"complete", solutions_->complete()},
                    {"cutShort", solutions_->cut_short()},
                    {"warnings", solutions_->warnings()}};
  return text_with(state, "solutions", '[' + items + ']');
}

}  // namespace kumiki
