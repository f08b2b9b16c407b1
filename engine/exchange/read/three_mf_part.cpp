#include "exchange/read/three_mf_part.h"

#include <cstdlib>

#include "drawing/text.h"
#include "exchange/read/xml_tags.h"
#include "exchange/text.h"
#include "geometry/error.h"

namespace kumiki::exchange::three_mf {
namespace {

class PartReader {
 public:
  PartReader(std::string_view text, Soup& soup) : tags_(text), soup_(soup) {}

  ModelPart read() && {
    if (!tags_.next() || tags_.name() != "model") tags_.in.fail("it is no 3MF model");
    part_.unit = unit();
    while (tags_.next()) {
      if (tags_.depth() <= 2) object_ = nullptr;
      if (++count_ > 2 * kMaxSoupFaces) {
        throw Error("limit-exceeded",
                    fill("it has more than % elements; simplify it first", {2 * kMaxSoupFaces}));
      }
      if (object_ != nullptr) {
        read_in_object(tags_.name());
      } else {
        read_outside(tags_.name());
      }
    }
    return std::move(part_);
  }

 private:
  [[nodiscard]] double unit() const {
    const std::string_view given = tags_.attribute("unit");
    for (const auto& [name, size] : {std::pair{"micron", 0.001},
                                     {"millimeter", 1},
                                     {"", 1},
                                     {"centimeter", 10},
                                     {"inch", 25.4},
                                     {"foot", 304.8},
                                     {"meter", 1000}}) {
      if (given == name) return size;
    }
    tags_.in.fail_expecting("a unit of 3MF", given);
  }

  void read_outside(std::string_view name) {
    if (name == "object") {
      object_ = &part_.objects[std::string(tags_.attribute("id"))];
      *object_ = {
          xml_unescaped(tags_.attribute("name")), std::string(tags_.attribute("type")), {}, {}, {}};
      group_ = tags_.attribute("pid");
      paint_ = paint(group_, tags_.attribute("pindex"));
    } else if (name == "item") {
      part_.items.push_back(use());
    } else if (name == "metadata" && tags_.depth() == 1 && tags_.attribute("name") == "Title") {
      part_.title = xml_unescaped(tags_.content());
    } else if (name == "basematerials" || name == "colorgroup") {
      group_ = tags_.attribute("id");
    } else if (name == "base" || name == "color") {
      const std::string color(tags_.attribute(name == "base" ? "displaycolor" : "color"));
      const bool plain = color.size() < 7 || tags_.attribute("name") == "plain";
      paints_[group_].push_back(
          plain ? 0
                : kPainted | (std::strtoul(color.substr(1, 6).c_str(), nullptr, 16) & 0xFFFFFFU));
    }
  }

  void read_in_object(std::string_view name) {
    if (name == "vertex") {
      const auto at = [&](const char* key) {
        return tags_.in.coordinate(tags_.attribute(key), soup_.precision);
      };
      object_->vertices.push_back({at("x"), at("y"), at("z")});
    } else if (name == "triangle") {
      const auto at = [&](const char* key) {
        return tags_.in.index(tags_.attribute(key), object_->vertices.size(), "vertices");
      };
      const std::string_view group = tags_.attribute("pid");
      const std::string_view own = tags_.attribute("p1");
      object_->triangles.push_back(
          {{at("v1"), at("v2"), at("v3")},
           own.empty() ? paint_ : paint(group.empty() ? group_ : group, own)});
    } else if (name == "component") {
      object_->components.push_back(use());
    } else if (name == "beamlattice") {
      soup_.note("Its beam lattices were left out.");
    } else if (name == "booleanshape" || name == "displacementmesh" || name == "levelset") {
      throw Error("unsupported-format",
                  fill("it has a %, and Kumiki reads only the plain meshes of 3MF", {name}));
    }
  }

  /// None for a texture or a mixture.
  [[nodiscard]] Paint paint(std::string_view group, std::string_view index) const {
    const auto found = paints_.find(group);
    if (found == paints_.end() || index.empty()) return 0;
    return found->second[tags_.in.index(index, found->second.size(), "colours")];
  }

  [[nodiscard]] Use use() const {
    Use use{std::string(tags_.attribute("objectid")), part_name(tags_.attribute("path")), {}};
    const std::string_view matrix = tags_.attribute("transform");
    const std::vector<std::string_view> words = drawing::split(matrix, kSpace);
    if (!words.empty() && words.size() != 12)
      tags_.in.fail_expecting("a transform of 12 numbers", matrix);
    for (int i = 0; i < static_cast<int>(words.size()); ++i) {
      (i < 9 ? use.transform.columns[i / 3] : use.transform.shift)[i % 3] =
          tags_.in.number(words[i]);
    }
    return use;
  }

  XmlTags tags_;
  Soup& soup_;
  ModelPart part_;
  Object* object_ = nullptr;
  std::map<std::string_view, std::vector<Paint>> paints_;
  std::string_view group_;
  Paint paint_ = 0;
  std::size_t count_ = 0;
};

}  // namespace

ModelPart read_model_part(std::string_view bytes, Soup& soup) {
  const std::string text = drawing::narrowed(bytes);
  return PartReader(text, soup).read();
}

std::string part_name(std::string_view path) {
  return drawing::lowered(xml_unescaped(path.substr(path.starts_with('/') ? 1 : 0)));
}

}  // namespace kumiki::exchange::three_mf
