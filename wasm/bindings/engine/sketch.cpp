#include <emscripten/bind.h>

#include "bindings/reply.h"
#include "bindings/sketch_value.h"
#include "document/document.h"
#include "sketch/profile/guides.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;

val sketch_guides(Document& document, const val& origin, const val& x, const val& y) {
  return reply([&] {
    const Vec3 normal = normalized(cross(point_in(x), point_in(y)));
    if (normal == Vec3{})
      throw Error("invalid-argument", "the plane's x and y must not be parallel");
    const Affine plane{{point_in(x), point_in(y), normal}, point_in(origin)};
    return sketch_value(sketch::guides_of(document.tree().model().mesh(), inverse(plane)));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(sketch) { emscripten::function("sketchGuides", &sketch_guides); }

}  // namespace kumiki::wasm
