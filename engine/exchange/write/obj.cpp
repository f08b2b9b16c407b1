#include <algorithm>

#include "exchange/numbering.h"
#include "exchange/text.h"
#include "exchange/topology/polygons.h"
#include "exchange/write/meshes.h"

namespace kumiki::exchange {
namespace {

std::string material_name(Paint paint) {
  return paint == 0 ? "plain" : "colour-" + hexadecimal(paint, 6);
}

class ObjWriter {
 public:
  explicit ObjWriter(const brep::Skin& skin) : skin_(skin) {}

  void add_element(const char* kind, const Indices& vertices) {
    elements_ += kind;
    for (const Index vertex : vertices) elements_ += fill(" %", {written_ + numbers_(vertex) + 1});
    elements_ += '\n';
  }

  void use_material(Paint paint) {
    if (paint != paint_) elements_ += fill("usemtl %\n", {material_name(paint)});
    paint_ = paint;
  }

  /// The elements that were added since the last call, after their vertices.
  std::string take_object(const std::string& name) {
    if (elements_.empty()) return {};
    // A backslash at the end of a line would join the next one to it.
    std::string label = one_line(name);
    label.erase(label.find_last_not_of("\\ ") + 1);
    std::string text = fill("o %\n", {label});
    for (const Index vertex : numbers_.vertices()) text += fill("v %\n", {skin_.positions[vertex]});
    written_ += numbers_.vertices().size();
    numbers_ = {};
    paint_ = kNone;
    return text + std::exchange(elements_, {});
  }

 private:
  const brep::Skin& skin_;
  Numbering numbers_;
  std::string elements_;
  std::size_t written_ = 0;
  Paint paint_ = kNone;
};

}  // namespace

std::string write_obj(const Part& part, const std::string& materials, bool for_fans) {
  const brep::Skin& skin = part.skin;
  const bool painted = !palette_of(part).empty();
  const brep::Patches faces = brep::flat_faces(skin);
  std::string text = "# Kumiki model, in millimetres, with Z up\n";
  if (painted) text += fill("mtllib %\n", {one_line(materials)});
  ObjWriter writer(skin);
  for (std::size_t body = 0; body < skin.bodies.size(); ++body) {
    for (const Indices& shell : skin.bodies[body].shells) {
      for (const Index id : faces.within(shell)) {
        const brep::Patch& face = faces.list[id];
        if (painted) writer.use_material(skin.triangles[face.triangles[0]].paint);
        for (const Indices& polygon : polygons_of(skin, face, for_fans)) {
          writer.add_element("f", polygon);
        }
      }
    }
    text += writer.take_object(part.body_names[body]);
  }
  // Some readers take a longer line for separate pairs of vertices.
  for (const Indices& path : wire_paths(skin)) {
    for (std::size_t i = 1; i < path.size(); ++i) writer.add_element("l", {path[i - 1], path[i]});
  }
  text += writer.take_object("wires");
  for (const Index point : skin.points) writer.add_element("p", {point});
  return text + writer.take_object("points");
}

std::string write_mtl(const Part& part) {
  std::string text;
  for (const Paint paint : palette_of(part)) {
    text += fill("newmtl %\nKd %\n\n",
                 {material_name(paint), channels(paint != 0 ? paint : kPlainGrey)});
  }
  return text;
}

}  // namespace kumiki::exchange
