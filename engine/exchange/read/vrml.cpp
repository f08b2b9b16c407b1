#include <algorithm>
#include <cmath>
#include <numbers>

#include "drawing/text.h"
#include "exchange/read/readers.h"
#include "exchange/read/vrml_nodes.h"
#include "exchange/text.h"
#include "geometry/error.h"
#include "model/shapes/solids.h"

namespace kumiki::exchange {
namespace {

using vrml::Node;

/// The sides of a Cylinder, Cone or Sphere node.
constexpr int kVrmlSegments = 48;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool is_false(const vrml::Field& field) {
  return !field.words.empty() && field.words[0] == "FALSE";
}

std::string title_of(const Node& group) {
  for (const Node* child : group["children"].nodes) {
    const auto& words = (*child)["title"].words;
    if (child->type == "WorldInfo" && !words.empty()) return vrml::unquoted(words[0]);
  }
  return std::string(group.name);
}

class SceneReader {
 public:
  explicit SceneReader(const Scanner& in) : in_(in) {}

  Soup read(const Node& root, const Affine& map) && {
    soup_.name = readable(title_of(root));
    for (const Node* child : root["children"].nodes) visit(*child, map, "", 0);
    return std::move(soup_);
  }

 private:
  /// So that a refusal names the line of `word`.
  const Scanner& at(std::string_view word) {
    in_.move_to(word);
    return in_;
  }

  double number(const vrml::Field& field, std::size_t index, double otherwise) {
    if (field.words.empty()) return otherwise;
    if (index >= field.words.size())
      at(field.name).fail(fill("% has too few numbers", {field.name}));
    return at(field.words[index]).number(field.words[index]);
  }

  Vec3 triple(const vrml::Field& field, double otherwise, std::size_t first = 0) {
    return {number(field, first, otherwise), number(field, first + 1, otherwise),
            number(field, first + 2, otherwise)};
  }

  /// An angle that is a multiple of 15° to five decimals is taken for it.
  Affine turn(const vrml::Field& field) {
    const Vec3 axis = normalized(triple(field, 0));
    const double degrees = number(field, 3, 0) * 180 / std::numbers::pi;
    const double round = 15 * std::round(degrees / 15);
    const Vec3 angle = unit_circle(std::abs(degrees - round) < 5e-4 ? round : degrees);
    Affine map;
    if (axis == Vec3{}) return map;
    for (Vec3& v : map.columns)
      v = v * angle.x + cross(axis, v) * angle.y + axis * (dot(axis, v) * (1 - angle.x));
    return map;
  }

  Affine transform_of(const Node& node) {
    const Vec3 centre = triple(node["center"], 0);
    const Affine frame = turn(node["scaleOrientation"]);
    Affine map = translation(-centre);
    for (const Affine& step :
         {inverse(frame), scaling(triple(node["scale"], 1)), frame, turn(node["rotation"]),
          translation(centre + triple(node["translation"], 0))}) {
      map = then(map, step);
    }
    return map;
  }

  void visit(const Node& node, const Affine& outer, const std::string& outer_name, int depth) {
    placements_.count(depth);
    const std::string title = title_of(node);
    const std::string& name = title.empty() ? outer_name : title;
    if (node.type == "Shape") return add_shape(node, outer, name);
    std::vector<const Node*> children = node["children"].nodes;
    if (node.type == "Switch" || node.type == "LOD") {
      const auto& choices = node[node.type == "LOD" ? "level" : "choice"].nodes;
      const double choice = node.type == "LOD" ? 0 : number(node["whichChoice"], 0, -1);
      if (choice >= 0 && choice < static_cast<double>(choices.size()))
        children = {choices[static_cast<Index>(choice)]};
    } else if (!is_one_of(node.type, {"Group", "Transform", "Anchor", "Billboard", "Collision"})) {
      if (!is_scenery(node.type)) leave_out(node);
      return;
    }
    const Affine map = node.type == "Transform" ? then(transform_of(node), outer) : outer;
    for (const Node* child : children) visit(*child, map, name, depth + 1);
  }

  static bool is_scenery(std::string_view type) {
    return drawing::contains_any(type, {"Info", "Light", "Sensor", "Interpolator", "Viewpoint",
                                        "Background", "Fog", "Sound"});
  }

  void leave_out(const Node& node) {
    soup_.note(fill("Its % nodes were left out.", {drawing::quotation(node.type)}));
  }

  void add_shape(const Node& shape, const Affine& map, const std::string& name) {
    const Node& geometry = shape.child("geometry");
    const vrml::Field& color = shape.child("appearance").child("material")["diffuseColor"];
    const Paint paint = color.words.empty() ? 0 : paint_of(triple(color, 0));
    soup_.add_object(name, true);
    if (is_one_of(geometry.type, {"IndexedFaceSet", "IndexedLineSet", "PointSet"})) {
      add_indexed(geometry, map, paint);
    } else if (is_one_of(geometry.type, {"Box", "Cylinder", "Cone", "Sphere"})) {
      add_solid(geometry, map, paint);
    } else if (!geometry.type.empty()) {
      leave_out(geometry);
    }
  }

  void add_indexed(const Node& set, const Affine& map, Paint paint) {
    const vrml::Field& point = set.child("coord")["point"];
    Polygon vertices;
    for (std::size_t i = 0; i < point.words.size(); i += 3) {
      const Vec3 position = triple(point, 0, i);
      for (int axis = 0; axis < 3; ++axis)
        soup_.precision.note(position[axis], point.words[i + axis]);
      vertices.push_back(soup_.add_vertex(map.point(position), stretch_of(map)));
    }
    if (set.type == "PointSet") return soup_.add_points(vertices, paint);
    const std::vector<std::string_view>& words = set["coordIndex"].words;
    for (std::size_t start = 0, face = 0; start < words.size(); ++face) {
      Polygon corners;
      std::size_t end = start;
      for (; end < words.size() && words[end] != "-1"; ++end) {
        corners.push_back(vertices[at(words[end]).index(words[end], vertices.size(), "points")]);
      }
      if (is_false(set["ccw"]) != (map.determinant() < 0))
        std::reverse(corners.begin(), corners.end());
      if (set.type == "IndexedLineSet") {
        soup_.add_line(std::move(corners), paint);
      } else {
        soup_.add_face(std::move(corners), start < end ? face_paint(set, face, start, paint) : 0);
      }
      start = end + 1;
    }
  }

  /// With a colour for each vertex, a face takes that of its first one.
  Paint face_paint(const Node& set, std::size_t face, std::size_t first_corner, Paint otherwise) {
    const vrml::Field& colors = set.child("color")["color"];
    if (colors.words.empty()) return otherwise;
    const bool by_face = is_false(set["colorPerVertex"]);
    const auto& indices =
        set[by_face || !set["colorIndex"].words.empty() ? "colorIndex" : "coordIndex"].words;
    const std::size_t place = by_face ? face : first_corner;
    const std::size_t index =
        place < indices.size()
            ? at(indices[place]).index(indices[place], colors.words.size() / 3, "colours")
            : place;
    return paint_of(triple(colors, 0, 3 * index));
  }

  /// These are centred, about the Y axis.
  void add_solid(const Node& node, const Affine& outer, Paint paint) {
    const double radius = number(node[node.type == "Cone" ? "bottomRadius" : "radius"], 0, 1);
    const double height = node.type == "Sphere" ? 2 * radius : number(node["height"], 0, 2);
    const Vec3 size = node.type == "Box" ? triple(node["size"], 2) : Vec3{radius, height, radius};
    if (!(std::min({size.x, size.y, size.z}) > 0))
      at(node.type).fail("a size must be greater than 0");
    Affine map = then(translation({0, 0, -0.5}), rotation({-90, 0, 0}));
    Polyhedron solid;
    if (node.type == "Box") {
      solid = make_box({1, 1, 1});
      map = translation({-0.5, -0.5, -0.5});
    } else if (node.type == "Sphere") {
      solid = make_sphere(1, kVrmlSegments);
      map = then(scaling({1, 1, 0.5}), rotation({-90, 0, 0}));
    } else {
      solid = make_cone(1, node.type == "Cone" ? 0 : 1, 1, kVrmlSegments);
    }
    map = then(then(map, scaling(size)), outer);
    const Index first = soup_.vertices.size();
    for (const Vec3& corner : solid.corners) soup_.add_vertex(map.point(corner), 0);
    for (Facet& facet : solid.facets) {
      Polygon& face = facet.loops[0];
      for (Index& corner : face) corner += first;
      if (map.determinant() < 0) std::reverse(face.begin(), face.end());
      soup_.add_face(std::move(face), paint);
    }
  }

  Scanner in_;
  Placements placements_;
  Soup soup_;
};

void require_vrml97(std::string_view text) {
  const std::string_view header = drawing::trimmed(text.substr(0, 80));
  if (header.starts_with("#VRML V2.0")) return;
  const char* cause =
      header.starts_with("#VRML V1")   ? "it is VRML 1.0; save it as VRML97, also called 2.0"
      : header.starts_with("\x1F\x8B") ? "it is compressed with gzip; unpack it first"
                                       : "it is no VRML97 file, which starts with \"#VRML V2.0\"";
  throw Error("unsupported-format", cause);
}

}  // namespace

Soup read_vrml(std::string_view bytes, Unit unit) {
  const std::string text = drawing::narrowed(bytes);
  require_vrml97(text);
  Scanner in(text);
  const std::deque<Node> nodes = vrml::parse_nodes(in);
  const auto read_in = [&](double size) {
    return SceneReader(in).read(nodes[0], then(scaling({size, size, size}), rotation({90, 0, 0})));
  };
  if (unit) return read_in(*unit);
  try {
    Soup soup = read_in(1000);
    if (soup.largest_scale >= 1000)
      soup.note(
          "It was read in metres with Y up, as VRML prescribes; give the unit if it has another.");
    return soup;
  } catch (const Error& error) {
    if (error.code() != "out-of-range") throw;
  }
  Soup soup = read_in(1);
  soup.note("It was read in millimetres, since in VRML's metres it would reach beyond 100 m.");
  return soup;
}

}  // namespace kumiki::exchange
