#include "sketch/solid/solid_sketch.h"

#include <emscripten/bind.h>

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "bindings/lists.h"
#include "bindings/reply.h"
#include "document/faces_reader.h"
#include "topology/adjacency.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;
using sketch::SolidSketch;

sketch::View sketch_view_in(const val& view) {
  return sketch::squared({point_in(view["right"]), point_in(view["up"]), view["reach"].as<double>(),
                          view["grid"].as<double>()});
}

sketch::Intent intent_in(const val& intent) {
  const auto number = [&](const char* key) {
    return intent[key].isUndefined() ? std::nullopt : std::optional(intent[key].as<double>());
  };
  return {number("length"), number("angle"), intent["hole"].isTrue()};
}

val aim_line(SolidSketch& solid, const val& view, const val& from, const val& pointer,
             const val& intent) {
  return reply([&] {
    const auto start = from.isUndefined() ? std::nullopt : std::optional(point_in(from));
    const sketch::Aim aim =
        solid.aim(sketch_view_in(view), start, point_in(pointer), intent_in(intent));
    val value = val::object();
    value.set("at", point_value(aim.dot.at));
    value.set("joins", aim.joins);
    value.set("inFace", aim.in_face);
    if (aim.dot.guide) value.set("levelWith", point_value(aim.dot.guide->through));
    return value;
  });
}

val draw_stroke(SolidSketch& solid, const val& view, const val& stroke, const val& intent) {
  return reply([&] {
    std::vector<Vec3> points;
    for (const val& point : emscripten::vecFromJSArray<val>(stroke))
      points.push_back(point_in(point));
    const sketch::Drawn drawn = solid.draw(sketch_view_in(view), points, intent_in(intent));
    val value = val::object();
    value.set("loops", array_of(drawn.loops, [](sketch::Laid laid) {
                constexpr std::array names{"facing", "hinged", "spanned", "hole", "through"};
                return std::string(names[static_cast<int>(laid)]);
              }));
    if (drawn.pen) value.set("pen", point_value(*drawn.pen));
    return value;
  });
}

val erase_sketched_face(SolidSketch& solid, const val& view, const val& pointer) {
  return reply([&] { return solid.erase_face(sketch_view_in(view), point_in(pointer)); });
}

val sketched_face_value(const sketch::Skin& skin, Face face) {
  const Complex& complex = skin.complex();
  val value = val::object();
  value.set("normal", point_value(skin.outward(face)));
  value.set("loops", array_of(complex[face].loops, [&](Loop loop) {
              std::vector<Vec3> corners;
              for_each_coedge(complex, loop, [&](Coedge use) {
                corners.push_back(position_of(complex, start_of(complex, use)));
              });
              return array_of(corners, point_value);
            }));
  return value;
}

val sketched_counts(const Counts& counts) {
  val value = val::object();
  value.set("vertices", counts.vertices);
  value.set("edges", counts.edges);
  value.set("faces", counts.faces);
  value.set("rings", counts.rings);
  value.set("throughHoles", counts.volume_holes);
  return value;
}

val sketched_state(SolidSketch& solid) {
  return reply([&] {
    const sketch::Skin& skin = solid.skin();
    const std::vector<sketch::Dot>& dots = solid.tracing().dots;
    const auto segment = [](const Vec3& from, const Vec3& to) {
      return array_of(std::array{from, to}, point_value);
    };
    val value = val::object();
    value.set("closed", skin.solid());
    value.set("counts", sketched_counts(skin.counts()));
    value.set("faces", array_of(skin.complex().faces,
                                [&](Face face) { return sketched_face_value(skin, face); }));
    value.set("openEdges", array_of(skin.open_edges(), [&](const sketch::OpenEdge& edge) {
                return segment(position_of(skin.complex(), edge.from),
                               position_of(skin.complex(), edge.to));
              }));
    value.set("lines", array_of(solid.tracing().lines, [&](const std::array<int, 2>& line) {
                return segment(dots[line[0]].at, dots[line[1]].at);
              }));
    return value;
  });
}

val sketched_faces(SolidSketch& solid) {
  return reply([&] {
    const FaceList list = solid.skin().face_list();
    val value = val::object();
    value.set("vertices", array_of(list.vertices, point_value));
    value.set("faces", array_of(list.faces, [](const Polygon& face) { return array_of(face); }));
    return value;
  });
}

SolidSketch copy_solid_sketch(SolidSketch& solid) { return solid; }

val solid_sketch_of(const std::string& text) {
  return reply([&] {
    const Json json = read_json(text);
    return val(SolidSketch(read_faces(Field(json, "the solid"))));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(solid_sketch) {
  emscripten::class_<SolidSketch>("SolidSketch")
      .constructor<>()
      .function("aim", &aim_line)
      .function("draw", &draw_stroke)
      .function("eraseFace", &erase_sketched_face)
      .function("dropLines", &SolidSketch::drop_lines)
      .function("state", &sketched_state)
      .function("faces", &sketched_faces)
      .function("copy", &copy_solid_sketch);
  emscripten::function("solidSketchOf", &solid_sketch_of);
}

}  // namespace kumiki::wasm
