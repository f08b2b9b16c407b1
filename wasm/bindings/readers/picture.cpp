#include <emscripten/bind.h>

#include <string>
#include <utility>
#include <vector>

#include "bindings/reply.h"
#include "drawing/pdf/read_page.h"
#include "drawing/picture/packed_sheet.h"

namespace kumiki::wasm {
namespace {

using drawing::picture::Bitmap;
using emscripten::val;

template <typename Bytes>
val byte_array(const Bytes& bytes) {
  const auto* first = reinterpret_cast<const std::uint8_t*>(bytes.data());
  return val(emscripten::typed_memory_view(bytes.size(), first)).call<val>("slice");
}

Bitmap bitmap_in(const val& picture) {
  Bitmap bitmap(picture["width"].as<int>(), picture["height"].as<int>(), 255);
  const val view(emscripten::typed_memory_view(bitmap.values.size(), bitmap.values.data()));
  view.call<void>("set", picture["grey"].call<val>("subarray", 0, bitmap.values.size()));
  return bitmap;
}

std::vector<double> doubles_in(const val& list) {
  return emscripten::convertJSArrayToNumberVector<double>(list);
}

drawing::Map2 matrix_of(const val& owner) {
  const std::vector<double> m = doubles_in(owner["matrix"]);
  return {{m.at(0), m.at(1)}, {m.at(2), m.at(3)}, {m.at(4), m.at(5)}};
}

drawing::pdf::Page page_in(const val& content) {
  drawing::pdf::Page page;
  page.size = {content["width"].as<double>(), content["height"].as<double>()};
  for (const val& path : emscripten::vecFromJSArray<val>(content["paths"])) {
    page.paths.push_back(
        {matrix_of(path), path["verbs"].as<std::string>(), doubles_in(path["numbers"]),
         path["stroke"].as<int>(), path["fill"].as<int>(), path["width"].as<double>(),
         doubles_in(path["dashes"]), path["layer"].as<std::string>(), path["clip"].as<int>()});
  }
  for (const val& text : emscripten::vecFromJSArray<val>(content["texts"])) {
    page.texts.push_back(
        {text["text"].as<std::string>(), matrix_of(text), text["width"].as<double>()});
  }
  for (const val& picture : emscripten::vecFromJSArray<val>(content["pictures"])) {
    page.pictures.push_back({bitmap_in(picture), matrix_of(picture)});
  }
  return page;
}

drawing::picture::Progress tracing_progress(const val& listener) {
  return [&listener](const char* stage, double share) { listener(std::string(stage), share); };
}

val lines_value(drawing::picture::Traced traced) {
  val lines = val::object();
  lines.set("bytes", byte_array(packed(std::move(traced.sheet))));
  const auto& [grey, box] = traced.backdrop;
  if (grey.values.empty()) return lines;
  val corners = val::array();
  for (const drawing::Vec2 corner : {box.low, box.high}) {
    corners.call<void>("push", val::array(std::vector{corner.x, corner.y}));
  }
  val picture = val::object();
  picture.set("width", grey.width);
  picture.set("height", grey.height);
  picture.set("grey", byte_array(grey.values));
  picture.set("area", corners);
  lines.set("picture", picture);
  return lines;
}

val trace_picture(const val& picture, const val& progress) {
  return reply([&] {
    drawing::picture::Stored stored{bitmap_in(picture), {}, 1};
    if (const val dpi = picture["resolution"]; !dpi.isUndefined()) {
      stored.resolution = {dpi[0].as<double>(), dpi[1].as<double>()};
    }
    if (const val turn = picture["orientation"]; turn.isNumber())
      stored.orientation = turn.as<int>();
    return lines_value(trace(std::move(stored), tracing_progress(progress)));
  });
}

val read_pdf_page(const val& content, const std::string& note, const val& progress) {
  return reply([&] {
    drawing::picture::Traced traced = read_page(page_in(content), tracing_progress(progress));
    if (!note.empty()) traced.sheet.warnings.push_back(note);
    return lines_value(std::move(traced));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(picture) {
  emscripten::function("tracePicture", &trace_picture);
  emscripten::function("readPage", &read_pdf_page);
}

}  // namespace kumiki::wasm
