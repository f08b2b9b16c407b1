#include "document/exchange/import.h"

#include <emscripten/bind.h>

#include "bindings/reply.h"
#include "exchange/read/readers.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;
using exchange::Soup;

Soup soup_of(const val& file) {
  const auto format = file["format"].as<std::string>();
  const exchange::Unit unit =
      file["unit"].isNumber() ? exchange::Unit(file["unit"].as<double>()) : std::nullopt;
  std::map<std::string, std::string> parts;
  for (const val& part : emscripten::vecFromJSArray<val>(file["parts"])) {
    parts[part[0].as<std::string>()] = part[1].as<std::string>();
  }
  if (format == "3mf") return exchange::read_3mf(parts, unit);
  if (format == "obj") return exchange::read_obj(parts[""], parts["mtl"], unit);
  if (format == "wrl") return exchange::read_vrml(parts[""], unit);
  return format == "step" ? exchange::read_step(parts[""], unit)
                          : exchange::read_stl(parts[""], unit);
}

val import_file(const val& file, const std::string& stem, bool any_sheets) {
  return reply([&] { return import_report(soup_of(file), stem, any_sheets); });
}

template <typename Number>
val copy_of(const std::vector<Number>& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data()))
      .template call<val>("slice");
}

val raw_triangles(const val& file) {
  return reply([&] {
    const Soup soup = soup_of(file);
    std::vector<float> positions;
    std::vector<std::uint32_t> indices;
    for (const Vec3& vertex : soup.vertices) {
      for (int axis = 0; axis < 3; ++axis) positions.push_back(static_cast<float>(vertex[axis]));
    }
    for (const Triangle& triangle : triangles_of(soup))
      indices.insert(indices.end(), triangle.begin(), triangle.end());
    val triangles = val::object();
    triangles.set("positions", copy_of(positions));
    triangles.set("indices", copy_of(indices));
    return triangles;
  });
}

val import_faces(const val& vertices, const val& faces) {
  return reply([&] {
    Soup soup;
    soup.add_object("", false);
    for (const val& at : emscripten::vecFromJSArray<val>(vertices)) {
      soup.add_vertex({at[0].as<double>(), at[1].as<double>(), at[2].as<double>()}, 0);
    }
    for (const val& face : emscripten::vecFromJSArray<val>(faces)) {
      std::vector<Polygon> loops;
      for (const val& loop : emscripten::vecFromJSArray<val>(face)) {
        loops.push_back(emscripten::vecFromJSArray<std::uint32_t>(loop));
      }
      soup.add_face_with_rings(std::move(loops), 0);
    }
    return import_report(std::move(soup), "body", false);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(import_mesh) {
  emscripten::function("importFile", &import_file);
  emscripten::function("rawTriangles", &raw_triangles);
  emscripten::function("importFaces", &import_faces);
}

}  // namespace kumiki::wasm
