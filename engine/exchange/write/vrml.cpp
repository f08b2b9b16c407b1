#include "exchange/numbering.h"
#include "exchange/text.h"
#include "exchange/topology/polygons.h"
#include "exchange/write/meshes.h"

namespace kumiki::exchange {
namespace {

std::string index_line(Numbering& numbers, const Indices& vertices) {
  std::string line;
  for (const Index vertex : vertices) line += fill("% ", {numbers(vertex)});
  return line + "-1,\n";
}

std::string coordinates(const brep::Skin& skin, const Indices& vertices) {
  std::string text = "coord Coordinate { point [\n";
  for (const Index vertex : vertices) text += fill("%,\n", {skin.positions[vertex]});
  return text + "] }\n";
}

/// A node's name cannot hold every character, and must not be a keyword or another node's.
std::string node_name(const std::string& name, std::size_t body) {
  std::string word = fill("body%_", {body + 1});
  for (const char32_t c : characters(name)) {
    const bool plain = (c >= '0' && c <= '9') || ((c | 32U) >= 'a' && (c | 32U) <= 'z');
    word += plain ? static_cast<char>(c) : '_';
  }
  return word;
}

std::string face_set(const Part& part, const brep::Patches& faces, const brep::SkinBody& body,
                     bool for_fans) {
  const brep::Skin& skin = part.skin;
  const std::vector<Paint> palette = palette_of(part);
  const Paint usual = skin.triangles[body.shells[0][0]].paint;
  Numbering numbers;
  std::string indices;
  std::string color_indices;
  bool one_paint = true;
  for (const Indices& shell : body.shells) {
    for (const Index id : faces.within(shell)) {
      const Paint paint = skin.triangles[faces.list[id].triangles[0]].paint;
      one_paint = one_paint && paint == usual;
      for (const Indices& polygon : polygons_of(skin, faces.list[id], for_fans)) {
        indices += index_line(numbers, polygon);
        color_indices += fill("%\n", {place_in(palette, paint)});
      }
    }
  }
  std::string colors;
  if (!one_paint) {
    for (const Paint paint : palette)
      colors += fill("%,\n", {channels(paint != 0 ? paint : kPlainGrey)});
    colors = fill("color Color { color [\n%] }\ncolorPerVertex FALSE\ncolorIndex [\n%]\n",
                  {colors, color_indices});
  }
  return fill(
      "Shape {\nappearance Appearance { material Material { % } }\n"
      "geometry IndexedFaceSet {\nsolid %\nconvex FALSE\ncreaseAngle 0.3\n%coordIndex "
      "[\n%]\n%}\n}\n",
      {one_paint && usual != 0 ? fill("diffuseColor %", {channels(usual)}) : "",
       body.solid ? "TRUE" : "FALSE", coordinates(skin, numbers.vertices()), indices, colors});
}

}  // namespace

std::string write_vrml(const Part& part, bool for_fans) {
  const brep::Skin& skin = part.skin;
  const brep::Patches faces = brep::flat_faces(skin);
  std::string text = fill(R"(#VRML V2.0 utf8
WorldInfo { title % }
# From millimetres with Z up to metres with Y up.
Transform {
rotation 1 0 0 -1.5707963267948966
scale 0.001 0.001 0.001
children [
)",
                          {in_quotes(part.name)});
  for (std::size_t body = 0; body < skin.bodies.size(); ++body) {
    const std::string& name = part.body_names[body];
    text += fill("DEF % Group { children [\nWorldInfo { title % }\n%] }\n",
                 {node_name(name, body), in_quotes(name),
                  face_set(part, faces, skin.bodies[body], for_fans)});
  }
  if (!skin.wires.empty()) {
    Numbering numbers;
    std::string indices;
    for (const Indices& path : wire_paths(skin)) indices += index_line(numbers, path);
    text += fill("Shape { geometry IndexedLineSet {\n%coordIndex [\n%]\n} }\n",
                 {coordinates(skin, numbers.vertices()), indices});
  }
  if (!skin.points.empty()) {
    text += fill("Shape { geometry PointSet {\n%} }\n", {coordinates(skin, skin.points)});
  }
  return text + "]\n}\n";
}

}  // namespace kumiki::exchange
