#pragma once

#include <sstream>
#include <string>
#include <vector>

#include "drawing/stroke.h"

/// Writes small DXF files for the tests.
namespace kumiki::drawing {

/// The values one to a line, as codes and their values alternate in a DXF file.
template <typename... Values>
std::string groups(const Values&... values) {
  std::ostringstream text;
  text.precision(15);
  ((text << values << '\n'), ...);
  return text.str();
}

inline std::string section(const std::string& name, const std::string& body) {
  return groups(0, "SECTION", 2, name) + body + groups(0, "ENDSEC");
}

/// `before` holds the sections that precede the entities.
inline std::string dxf_file(const std::string& entities, const std::string& before = "") {
  return before + section("ENTITIES", entities) + groups(0, "EOF");
}

inline std::string block(const std::string& name, const std::string& entities, Vec2 base = {}) {
  return groups(0, "BLOCK", 2, name, 10, base.x, 20, base.y) + entities + groups(0, "ENDBLK");
}

inline std::string text_at(Vec2 at, const std::string& text) {
  return groups(0, "TEXT", 10, at.x, 20, at.y, 40, 3, 1, text);
}

/// Segments and arcs as entities, each followed by the groups `extra`.
inline std::string entities(const std::vector<Stroke>& strokes, const std::string& extra = "") {
  std::string text;
  for (const Stroke& s : strokes) {
    if (s.shape == Shape::kSegment) {
      text += groups(0, "LINE", 10, s.from().x, 20, s.from().y, 11, s.to().x, 21, s.to().y);
    } else {
      text += groups(0, s.is_circle() ? "CIRCLE" : "ARC", 10, s.centre.x, 20, s.centre.y, 40,
                     s.radius, 50, s.start * 180 / kPi, 51, (s.start + s.sweep) * 180 / kPi);
    }
    text += (s.hidden ? groups(6, "HIDDEN") : "") + extra;
  }
  return text;
}

}  // namespace kumiki::drawing
