#include "document/reconstruction.h"

#include <algorithm>

#include "document/json_value.h"
#include "document/shape_writer.h"
#include "drawing/read_drawing.h"
#include "geometry/error.h"
#include "reconstruct/reconstruct.h"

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

Value document_of(const reconstruct::Solution& solution) {
  Value primitives = Value::array({Value::parse(mesh_text("body", solution.body))});
  for (const reconstruct::Hole& hole : solution.holes) {
    primitives.push_back(hole_primitive(hole, primitives.size()));
  }
  return {{"kumiki", 1}, {"primitives", std::move(primitives)}};
}

Value line_list(const std::vector<reconstruct::ViewLine>& lines, const Reading& reading) {
  Value list = Value::array();
  for (const reconstruct::ViewLine& line : lines) {
    const drawing::View& view = reading.views[line.view];
    list.push_back({{"view", to_string(view.name)},
                    {"kind", line.hidden ? "hidden" : "visible"},
                    {"points", points(line.points, view.to_file)}});
  }
  return list;
}

Value solution_entry(const reconstruct::Solution& solution, const Reading& reading) {
  return {{"volume", solution.volume},
          {"size", triple(solution.size)},
          {"unexplained", line_list(solution.unexplained, reading)},
          {"assumed", line_list(solution.assumed, reading)},
          {"document", document_of(solution)}};
}

Value drawing_entry(const Reading& reading) {
  Value strokes = Value::array();
  for (const drawing::SheetLine& line : reading.sheet) {
    const bool edge = line.role == drawing::Role::kVisible || line.role == drawing::Role::kHidden;
    strokes.push_back({{"points", points(polyline(line.stroke))},
                       {"kind", edge ? to_string(line.role) : "ignored"},
                       {"view", line.view ? Value(to_string(*line.view)) : Value()}});
  }
  return {{"strokes", std::move(strokes)}, {"yDown", reading.y_down}};
}

reconstruct::Reconstruction solve(const std::vector<Reading>& readings, int solutions,
                                  const std::string& name) {
  reconstruct::Options options;
  options.solutions = std::max(solutions, 1);
  try {
    return reconstruct::reconstruct(readings, options);
  } catch (const Error& error) {
    throw Error(error.code(), name + ": " + error.what());
  }
}

}  // namespace

std::string reconstruct_report(const std::vector<DrawingFile>& files, int solutions) {
  std::vector<drawing::DrawingFile> inputs;
  std::string names;
  for (const DrawingFile& file : files) {
    inputs.push_back({file.name, file.bytes});
    names += (names.empty() ? "" : ", ") + file.name;
  }
  const std::vector<Reading> readings = drawing::read_drawing(inputs);
  const reconstruct::Reconstruction result = solve(readings, solutions, names);
  const Reading& reading = readings[result.reading];

  Value report{{"projection", to_string(reading.projection)}};
  for (const drawing::View& view : reading.views) report["views"].push_back(to_string(view.name));
  report["millimetresPerUnit"] = reading.millimetres_per_unit;
  report["complete"] = result.complete;
  report["warnings"] = reading.warnings;
  for (const std::string& warning : result.warnings) report["warnings"].push_back(warning);
  for (const reconstruct::Solution& solution : result.solutions) {
    report["solutions"].push_back(solution_entry(solution, reading));
  }
  report["drawing"] = drawing_entry(reading);
  return report.dump(-1, ' ', false, Value::error_handler_t::replace);
}

}  // namespace kumiki
