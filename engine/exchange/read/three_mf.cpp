#include <algorithm>

#include "drawing/text.h"
#include "exchange/read/readers.h"
#include "exchange/read/three_mf_part.h"
#include "exchange/read/xml_tags.h"
#include "exchange/text.h"
#include "geometry/error.h"

namespace kumiki::exchange {
namespace {

using PackageParts = std::map<std::string, std::string>;

std::string root_part(const PackageParts& parts) {
  if (const auto relations = parts.find("_rels/.rels"); relations != parts.end()) {
    const std::string text = drawing::narrowed(relations->second);
    for (XmlTags tags(text); tags.next();) {
      if (tags.attribute("Type").ends_with("/3dmodel"))
        return three_mf::part_name(tags.attribute("Target"));
    }
  }
  return "3d/3dmodel.model";
}

class PackageReader {
 public:
  explicit PackageReader(const PackageParts& parts) : files_(parts) {}

  Soup read(Unit unit) && {
    const std::string root = root_part(files_);
    const three_mf::ModelPart& model = part(root);
    const double size = unit.value_or(model.unit);
    soup_.name = readable(model.title);
    for (const three_mf::Use& item : model.items)
      place(item, root, scaling({size, size, size}), "", 0);
    return std::move(soup_);
  }

 private:
  const three_mf::ModelPart& part(const std::string& name) {
    if (const auto known = parts_.find(name); known != parts_.end()) return known->second;
    const auto file = files_.find(name);
    if (file == files_.end())
      throw Error("bad-file", fill("the package lacks its model, %", {drawing::quotation(name)}));
    try {
      return parts_[name] = three_mf::read_model_part(file->second, soup_);
    } catch (const Error& error) {
      throw Error(error.code(), fill("%: %", {readable(name), error.what()}));
    }
  }

  void place(const three_mf::Use& use, const std::string& within, const Affine& outer,
             const std::string& outer_name, int depth) {
    placements_.count(depth);
    const std::string& home = use.part.empty() ? within : use.part;
    const auto& objects = part(home).objects;
    const auto found = objects.find(use.object);
    if (found == objects.end()) {
      throw Error("bad-file", fill("it uses the object %, which it does not have",
                                   {drawing::quotation(use.object)}));
    }
    const three_mf::Object& object = found->second;
    if (object.type == "other" || object.type.ends_with("support")) {
      return soup_.note("Its supports and modifiers were left out.");
    }
    const Affine map = then(use.transform, outer);
    const std::string& name = object.name.empty() ? outer_name : object.name;
    if (!object.triangles.empty()) add_mesh(object, map, name);
    for (const three_mf::Use& component : object.components)
      place(component, home, map, name, depth + 1);
  }

  void add_mesh(const three_mf::Object& object, const Affine& map, const std::string& name) {
    soup_.add_object(name, object.type == "surface");
    const Index first = soup_.vertices.size();
    for (const Vec3& vertex : object.vertices) soup_.add_vertex(map.point(vertex), stretch_of(map));
    for (const auto& [corners, paint] : object.triangles) {
      Polygon face{first + corners[0], first + corners[1], first + corners[2]};
      if (map.determinant() < 0) std::reverse(face.begin(), face.end());
      soup_.add_face(std::move(face), paint);
    }
  }

  const PackageParts& files_;
  std::map<std::string, three_mf::ModelPart> parts_;
  Placements placements_;
  Soup soup_;
};

}  // namespace

Soup read_3mf(const PackageParts& parts, Unit unit) { return PackageReader(parts).read(unit); }

}  // namespace kumiki::exchange
