#include <emscripten/bind.h>

#include <optional>
#include <string>
#include <vector>

#include "bindings/reply.h"
#include "document/reconstruction.h"

/// The API has checked every argument, and has turned names into the numbers of their enums.
namespace kumiki::wasm {
namespace {

using emscripten::val;

std::vector<val> items_of(const val& list) { return emscripten::vecFromJSArray<val>(list); }

template <typename Type, typename Given = Type>
std::optional<Type> if_given(const val& value) {
  if (value.isUndefined()) return std::nullopt;
  return static_cast<Type>(value.as<Given>());
}

std::vector<drawing::Vec2> sheet_points(const val& list) {
  std::vector<drawing::Vec2> points;
  for (const val& point : items_of(list)) {
    points.push_back({point[0].as<double>(), point[1].as<double>()});
  }
  return points;
}

drawing::Corrections corrections_from(const val& given) {
  drawing::Corrections corrections;
  corrections.projection = if_given<drawing::Projection, int>(given["projection"]);
  corrections.millimetres_per_unit = if_given<double>(given["millimetresPerUnit"]);
  if (const auto length = if_given<double>(given["length"])) {
    corrections.length = {*length, if_given<int>(given["axis"])};
  }
  for (const val& view : items_of(given["views"])) {
    corrections.views.push_back({static_cast<drawing::ViewName>(view["view"].as<int>()),
                                 bounds(drawing::curve(sheet_points(view["area"]))),
                                 view["file"].as<std::size_t>()});
  }
  for (const val& line : items_of(given["lines"])) {
    const auto kind = line["kind"].as<std::string>();
    const drawing::Role role = kind == "visible"  ? drawing::Role::kVisible
                               : kind == "hidden" ? drawing::Role::kHidden
                                                  : drawing::Role::kOther;
    corrections.lines.push_back(
        {sheet_points(line["points"]), role, line["file"].as<std::size_t>()});
  }
  return corrections;
}

reconstruct::Options search_options(const val& given) {
  reconstruct::Options options;
  options.line_kinds = !given["ignoreDashes"].as<bool>();
  options.steps =
      static_cast<std::int64_t>(given["budget"].as<double>() * reconstruct::kDefaultSteps);
  options.same_cells = given["stages"].as<bool>();
  options.edges = given["edges"].as<bool>();
  options.progress = [listener = given["progress"]](double share) { listener(share); };
  return options;
}

class DrawingBinding {
 public:
  val open(const val& files) {
    return reply([&] {
      std::vector<drawing::DrawingFile> contents;
      for (const val& file : items_of(files)) {
        contents.push_back({file["name"].as<std::string>(), file["bytes"].as<std::string>()});
      }
      drawing_ = std::make_unique<OpenDrawing>(contents);
    });
  }

  val sheet(const val& corrections) {
    return reply([&] { return drawing_->sheet(corrections_from(corrections)); });
  }

  val solve(const val& corrections, const val& options) {
    return reply(
        [&] { return drawing_->solve(corrections_from(corrections), search_options(options)); });
  }

  val more(std::size_t count) {
    return reply([&] { return drawing_->more(count); });
  }

 private:
  std::unique_ptr<OpenDrawing> drawing_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(reconstruct) {
  emscripten::class_<DrawingBinding>("Drawing")
      .constructor<>()
      .function("open", &DrawingBinding::open)
      .function("sheet", &DrawingBinding::sheet)
      .function("solve", &DrawingBinding::solve)
      .function("more", &DrawingBinding::more);
}

}  // namespace kumiki::wasm
