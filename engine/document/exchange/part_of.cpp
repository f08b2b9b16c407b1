#include "document/exchange/part_of.h"

#include <algorithm>
#include <set>

#include "model/maker.h"

namespace kumiki {
namespace {

std::string text_at(const Json& object, std::string_view key) {
  const Json* value = object.find(key);
  return value != nullptr ? value->text : "";
}

struct Appearance {
  std::string id;
  std::string name;
  exchange::Paint paint = 0;
};

void collect_looks(const Nodes& nodes, const Appearance& group, const Paints& paints,
                   std::vector<Appearance>& looks) {
  for (const Node& node : nodes) {
    Appearance look = group;
    look.id = node.id();
    // The outermost name is that of the part, and the inner ones those of its features.
    if (look.name.empty()) look.name = text_at(node.entry->source, "name");
    if (const auto own = paints.find(text_at(node.entry->source, "color")); own != paints.end())
      look.paint = own->second;
    if (node.is_group()) {
      collect_looks(node.members, look, paints, looks);
    } else if (node.merged) {
      looks.resize(std::max<std::size_t>(looks.size(), node.merged.index + 1));
      looks[node.merged.index] = look;
    }
  }
}

class Appearances {
 public:
  Appearances(Model& model, const Nodes& nodes, const Paints& paints)
      : model_(model), selection_(model.selection()) {
    collect_looks(nodes, {}, paints, looks_);
  }

  [[nodiscard]] exchange::Paint paint(Face face) const {
    const exchange::Paint own = look(maker(face)).paint;
    return own != 0 ? own : look(material(face)).paint;
  }

  /// That of the primitive whose material shows the most.
  [[nodiscard]] const Appearance& of_body(const brep::Skin& skin,
                                          const brep::SkinBody& body) const {
    std::map<Primitive, double> areas;
    for (const brep::Index t : body.shells[0])
      areas[material(skin.triangles[t].face)] += skin.area(t);
    return look(std::max_element(areas.begin(), areas.end(), [](const auto& a, const auto& b) {
                  return a.second < b.second;
                })->first);
  }

 private:
  [[nodiscard]] const Appearance& look(Primitive primitive) const {
    return primitive.index < looks_.size() ? looks_[primitive.index] : none_;
  }

  [[nodiscard]] int side(Face face) const {
    return facing(model_.merged().complex(), selection_, face);
  }

  [[nodiscard]] Primitive maker(Face face) const {
    return maker_of(model_.merged(), model_.expression(), face, side(face)).primitive;
  }

  /// The face's maker if the material behind it lies in that, or else the last one that it lies in.
  [[nodiscard]] Primitive material(Face face) const {
    const Complex& complex = model_.merged().complex();
    const std::vector<Primitive>& cover = complex[volume_of(complex, {face, side(face) < 0})].cover;
    const Primitive own = maker(face);
    if (selection_.sheets.contains(face) || cover.empty() ||
        std::find(cover.begin(), cover.end(), own) != cover.end())
      return own;
    const Expression& expression = model_.expression();
    return *std::max_element(cover.begin(), cover.end(), [&](Primitive a, Primitive b) {
      return expression.rank(a) < expression.rank(b);
    });
  }

  const Model& model_;
  const Selection& selection_;
  std::vector<Appearance> looks_;
  Appearance none_;
};

}  // namespace

std::vector<std::string> color_texts(Document& document) {
  std::set<std::string> texts;
  for (const Node& top : document.tree().nodes()) {
    for_each_within(top,
                    [&](const Node& node) { texts.insert(text_at(node.entry->source, "color")); });
  }
  texts.erase("");
  return {texts.begin(), texts.end()};
}

exchange::Part part_of(Document& document, const Paints& paints, const std::string& name) {
  Model& model = document.tree().model();
  const Appearances looks(model, document.tree().nodes(), paints);
  exchange::Part part;
  part.name = text_at(document.header(), "name");
  part.skin = paints.empty() ? brep::make_skin(model)
                             : brep::make_skin(model, [&](Face face) { return looks.paint(face); });
  const bool alone = part.skin.bodies.size() == 1;
  for (const brep::SkinBody& body : part.skin.bodies) {
    const Appearance& look = looks.of_body(part.skin, body);
    if (alone && part.name.empty()) part.name = look.name.empty() ? name : look.name;
    const std::string& unnamed = alone && !part.name.empty() ? part.name : look.id;
    part.body_names.push_back(look.name.empty() ? unnamed : look.name);
  }
  if (part.name.empty()) part.name = name.empty() ? "part" : name;
  return part;
}

}  // namespace kumiki
