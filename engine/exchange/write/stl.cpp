#include "exchange/text.h"
#include "exchange/write/binary.h"
#include "exchange/write/meshes.h"

namespace kumiki::exchange {
namespace {

constexpr std::size_t kStlHeaderSize = 80;

std::string binary_stl(const brep::Skin& skin) {
  std::string triangles;
  std::uint32_t count = 0;
  for (Index t = 0; t < skin.triangles.size(); ++t) {
    const Floats a = to_floats(skin.corner(t, 0));
    const Floats b = to_floats(skin.corner(t, 1));
    const Floats c = to_floats(skin.corner(t, 2));
    if (collapses(a, b, c)) continue;
    for (const Floats& v : {to_floats(skin.triangles[t].normal), a, b, c})
      append_floats(triangles, v);
    triangles.append(2, '\0');
    ++count;
  }
  // It must not start with "solid", which marks the text form.
  std::string bytes = "Kumiki model, in millimetres";
  bytes.resize(kStlHeaderSize, ' ');
  append_word(bytes, count);
  return bytes + triangles;
}

std::string text_stl(const Part& part) {
  const brep::Skin& skin = part.skin;
  // Readers search the whole text for these words, so the name must not hold them.
  std::string name = one_line(part.name);
  for (const char* word : {"endsolid", "facet", "vertex", "normal"}) {
    for (std::size_t at; (at = name.find(word)) != std::string::npos;) name[at] += 'A' - 'a';
  }
  std::string text = fill("solid %\n", {name});
  for (Index t = 0; t < skin.triangles.size(); ++t) {
    const std::string a = decimals(skin.corner(t, 0));
    const std::string b = decimals(skin.corner(t, 1));
    const std::string c = decimals(skin.corner(t, 2));
    if (a == b || b == c || c == a) continue;
    text += fill(
        "facet normal %\n outer loop\n  vertex %\n  vertex %\n  vertex %\n endloop\nendfacet\n",
        {skin.triangles[t].normal, a, b, c});
  }
  return text + fill("endsolid %\n", {name});
}

}  // namespace

std::string write_stl(const Part& part, bool text) {
  return text ? text_stl(part) : binary_stl(part.skin);
}

}  // namespace kumiki::exchange
