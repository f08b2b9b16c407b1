#include "exchange/numbering.h"
#include "exchange/text.h"
#include "exchange/write/meshes.h"

namespace kumiki::exchange {
namespace {

/// The materials have the id 1.
constexpr std::size_t kFirstObject = 2;

std::string base_materials(const std::vector<Paint>& palette) {
  if (palette.empty()) return {};
  std::string xml = "<basematerials id=\"1\">\n";
  for (const Paint paint : palette) {
    const std::string color = "#" + hexadecimal(paint != 0 ? paint : kPlainGrey, 6);
    xml += fill("<base name=\"%\" displaycolor=\"%\"/>\n", {paint != 0 ? color : "plain", color});
  }
  return xml + "</basematerials>\n";
}

std::string mesh_object(const Part& part, std::size_t index, const std::vector<Paint>& palette) {
  const brep::Skin& skin = part.skin;
  const brep::SkinBody& body = skin.bodies[index];
  const Paint usual = skin.triangles[body.shells[0][0]].paint;
  Numbering numbers;
  std::string triangles;
  for (const Indices& shell : body.shells) {
    for (const Index t : shell) {
      const auto& [a, b, c] = skin.triangles[t].corners;
      const Paint paint = skin.triangles[t].paint;
      triangles +=
          fill("<triangle v1=\"%\" v2=\"%\" v3=\"%\"", {numbers(a), numbers(b), numbers(c)});
      if (paint != usual) triangles += fill(" pid=\"1\" p1=\"%\"", {place_in(palette, paint)});
      triangles += "/>\n";
    }
  }
  std::string xml = fill("<object id=\"%\" type=\"%\" name=\"%\"",
                         {kFirstObject + index, body.solid ? "model" : "surface",
                          xml_escaped(part.body_names[index])});
  if (!palette.empty()) xml += fill(" pid=\"1\" pindex=\"%\"", {place_in(palette, usual)});
  xml += ">\n<mesh>\n<vertices>\n";
  for (const Index vertex : numbers.vertices()) {
    const Vec3& at = skin.positions[vertex];
    xml += fill("<vertex x=\"%\" y=\"%\" z=\"%\"/>\n", {at.x, at.y, at.z});
  }
  return xml + "</vertices>\n<triangles>\n" + triangles + "</triangles>\n</mesh>\n</object>\n";
}

}  // namespace

std::string write_3mf_model(const Part& part) {
  const std::vector<Paint> palette = palette_of(part);
  const std::size_t count = part.skin.bodies.size();
  std::string xml = fill(R"(<?xml version="1.0" encoding="UTF-8"?>
<model unit="millimeter" xml:lang="en-US" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">
<metadata name="Title">%</metadata>
<metadata name="Application">Kumiki</metadata>
<resources>
%)",
                         {xml_escaped(part.name), base_materials(palette)});
  std::string components;
  for (std::size_t body = 0; body < count; ++body) {
    xml += mesh_object(part, body, palette);
    components += fill("<component objectid=\"%\"/>\n", {kFirstObject + body});
  }
  // As components of one object, the bodies keep their places when a slicer arranges its bed.
  const std::size_t whole = count > 1 ? kFirstObject + count : kFirstObject;
  if (count > 1) {
    xml += fill(
        "<object id=\"%\" type=\"model\" name=\"%\">\n<components>\n%</components>\n</object>\n",
        {whole, xml_escaped(part.name), components});
  }
  return xml + fill("</resources>\n<build>\n<item objectid=\"%\"/>\n</build>\n</model>\n", {whole});
}

}  // namespace kumiki::exchange
