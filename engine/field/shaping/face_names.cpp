#include "field/shaping/face_names.h"

namespace kumiki::field {
namespace {

/// Where a face's own name starts. An id may hold colons, and such a name never does.
std::size_t own_part(std::string_view face) { return face.rfind(':') + 1; }

}  // namespace

bool names_face(std::string_view name, std::string_view face) {
  if (own_part(name) == 0) face.remove_prefix(own_part(face));
  return face == name || face.substr(0, face.find('-', own_part(face))) == name;
}

bool names_edge(std::string_view name, std::string_view one, std::string_view other) {
  if (names_face(name, one) || names_face(name, other)) return true;
  // An id may hold slashes too.
  for (std::size_t at = name.find('/'); at != std::string_view::npos; at = name.find('/', at + 1)) {
    const std::string_view first = name.substr(0, at);
    const std::string_view second = name.substr(at + 1);
    if (names_face(first, one) && names_face(second, other)) return true;
    if (names_face(first, other) && names_face(second, one)) return true;
  }
  return false;
}

std::string on_side(const std::string& face, const std::string& side) {
  return std::string(face).insert(own_part(face), side + "-");
}

}  // namespace kumiki::field
