#include <algorithm>
#include <cmath>
#include <cstring>

#include "drawing/text.h"
#include "exchange/read/readers.h"
#include "exchange/read/scanner.h"
#include "exchange/text.h"
#include "geometry/error.h"

namespace kumiki::exchange {
namespace {

constexpr std::size_t kCountAt = 80;
constexpr std::size_t kTrianglesAt = 84;
constexpr std::size_t kTriangleSize = 50;

std::uint32_t word_at(std::string_view bytes, std::size_t at) {
  std::uint32_t word = 0;
  for (int i = 3; i >= 0; --i) word = word << 8U | static_cast<unsigned char>(bytes[at + i]);
  return word;
}

/// The short decimal that a float was rounded from, if there is one: so 0.1 meets a box at 0.1.
double unrounded(float stored) {
  for (double scale = 1; std::abs(stored) * scale < 1e6 && scale < 1e7; scale *= 10) {
    const double plain = std::round(stored * scale) / scale;
    if (static_cast<float>(plain) == stored) return plain;
  }
  return stored;
}

std::size_t binary_triangle_count(std::string_view bytes) {
  if (bytes.size() < kTrianglesAt) {
    throw Error("bad-file", fill("it is cut off or no STL file: it has only %",
                                 {counted(bytes.size(), "byte")}));
  }
  const std::size_t stated = word_at(bytes, kCountAt);
  const std::size_t present = (bytes.size() - kTrianglesAt) / kTriangleSize;
  const bool whole = (bytes.size() - kTrianglesAt) % kTriangleSize == 0;
  // Some programs write as they go, and never fill in the count.
  if (stated == 0 && whole) return present;
  if (stated > present) {
    throw Error("bad-file",
                fill("it is cut off or no STL file: its header promises % triangles, and it has %",
                     {stated, present}));
  }
  if (stated < present && whole) {
    throw Error("bad-file",
                fill("its header promises % triangles, but it has %", {stated, present}));
  }
  return stated;
}

Soup read_binary_stl(std::string_view bytes, double unit) {
  const std::size_t count = binary_triangle_count(bytes);
  if (count > kMaxSoupFaces) {
    throw Error("limit-exceeded", fill("it has % triangles, and the limit is %; simplify it first",
                                       {count, kMaxSoupFaces}));
  }
  Soup soup;
  soup.add_object("", false);
  for (std::size_t t = 0; t < count; ++t) {
    Polygon corners(3);
    for (std::size_t corner = 0; corner < 3; ++corner) {
      Vec3 position;
      for (int axis = 0; axis < 3; ++axis) {
        const std::uint32_t word = word_at(
            bytes, kTrianglesAt + t * kTriangleSize + 12 * (corner + 1) + sizeof(float) * axis);
        float stored = 0;
        std::memcpy(&stored, &word, sizeof stored);
        if (!std::isfinite(stored)) {
          throw Error("bad-file",
                      fill("triangle % has a coordinate that is not a number", {t + 1}));
        }
        position[axis] = unrounded(stored);
      }
      soup.precision.largest = std::max(soup.precision.largest, max_norm(position));
      corners[corner] = soup.add_vertex(position * unit, unit);
    }
    soup.add_face(std::move(corners), 0);
  }
  return soup;
}

class TextStl {
 public:
  TextStl(std::string_view text, double unit) : in_(text), unit_(unit) {}

  Soup read() && {
    // Old programs end the file with Control-Z or zeros.
    for (std::string_view first = word(); !first.empty() && first[0] > ' '; first = word()) {
      if (drawing::lowered(first) != "solid") in_.fail_expecting("\"solid\"", first);
      soup_.add_object(in_.take_until("\r\n"), false);
      read_facets();
      in_.take_until("\r\n");
    }
    if (soup_.objects.size() == 1) soup_.name = soup_.objects[0].name;
    return std::move(soup_);
  }

 private:
  std::string_view word() {
    in_.skip_any(kSpace);
    return in_.take_until(kSpace);
  }

  void expect(const std::string& keyword) {
    const std::string_view found = word();
    if (drawing::lowered(found) != keyword) in_.fail_expecting(in_quotes(keyword), found);
  }

  void read_facets() {
    for (std::string key;
         !(key = drawing::lowered(word())).starts_with("endsolid") && key != "end";) {
      if (key != "facet") in_.fail_expecting(R"("facet" or "endsolid")", key);
      // The corners' order tells the outside. The normal may be missing, or not a number.
      for (int i = 0; i < 5 && key != "outer"; ++i) key = drawing::lowered(word());
      expect("loop");
      Polygon corners;
      while ((key = drawing::lowered(word())) == "vertex") {
        Vec3 position;
        for (int axis = 0; axis < 3; ++axis)
          position[axis] = in_.coordinate(word(), soup_.precision);
        corners.push_back(soup_.add_vertex(position * unit_, unit_));
      }
      if (key != "endloop" || corners.size() < 3) in_.fail_expecting("\"vertex\"", key);
      expect("endfacet");
      soup_.add_face(std::move(corners), 0);
    }
  }

  Scanner in_;
  double unit_;
  Soup soup_;
};

/// A binary header may start with "solid" too, but the count after it has a zero byte.
bool is_text_stl(std::string_view bytes) {
  if (bytes.size() >= kTrianglesAt &&
      bytes.size() == kTrianglesAt + kTriangleSize * std::uint64_t{word_at(bytes, kCountAt)}) {
    return false;
  }
  const std::string start = drawing::narrowed(bytes.substr(0, 400));
  return drawing::lowered(drawing::trimmed(start)).starts_with("solid") &&
         start.substr(0, kTrianglesAt).find('\0') == std::string::npos;
}

}  // namespace

Soup read_stl(std::string_view bytes, Unit unit) {
  if (!is_text_stl(bytes)) return read_binary_stl(bytes, unit.value_or(1));
  const std::string text = drawing::narrowed(bytes);
  return TextStl(text, unit.value_or(1)).read();
}

}  // namespace kumiki::exchange
