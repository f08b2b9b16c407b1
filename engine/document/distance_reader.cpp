#include "document/distance_reader.h"

#include <utility>

#include "document/node_reader.h"
#include "document/placed_shape.h"
#include "field/query/primitives.h"
#include "model/shapes/wire.h"

namespace kumiki {
namespace {

using field::ShapePtr;

constexpr const char* kPlace = "the field's shape";

bool is_pair(const Json* point) { return point != nullptr && point->items.size() == 2; }

Vec3 read_pair(const Field& pair) {
  const auto numbers = pair.list([](const Field& item) { return item.number(); }, 2, 2);
  return {numbers[0], numbers[1], 0};
}

Profile circle_at(const Vec3& centre, double radius) {
  return {{{centre.x + radius, centre.y, 1}, {centre.x - radius, centre.y, 1}}};
}

ShapePtr read_half_space(const Field& shape) {
  shape.allow_keys({"shape", "normal", "through"});
  const bool flat = is_pair(shape.json().find("normal"));
  const auto point = [&](const Field& at) { return flat ? read_pair(at) : at.point(); };
  const Vec3 normal = normalized(point(shape["normal"]));
  if (normal == Vec3{}) shape["normal"].refuse("a direction");
  const auto through = shape.find("through");
  return field::half_space(field::HalfSpace::through(through ? point(*through) : Vec3{}, normal),
                           flat ? 2 : 3);
}

/// Null if it is not one.
ShapePtr read_plane_shape(const Field& shape, const std::string& name) {
  if (name == "profile") {
    shape.allow_keys({"shape", "profile"});
    const Profile profile = read_profile(shape["profile"]);
    facet_profile(profile,
                  PlacedShape::kDefaultSegments);  // It refuses loops that enclose nothing.
    return field::profile_shape(profile);
  }
  if (name == "circle") {
    shape.allow_keys({"shape", "radius", "centre"});
    const auto centre = shape.find("centre");
    return field::profile_shape(
        circle_at(centre ? read_pair(*centre) : Vec3{}, shape["radius"].positive()));
  }
  if (name == "point" && is_pair(shape.json().find("at"))) {
    shape.allow_keys({"shape", "at"});
    return field::faceted_shape(field::skin_of(make_point(read_pair(shape["at"]))), 2);
  }
  const Json* points = shape.json().find("points");
  if (name != "wire" || points == nullptr || points->items.empty() ||
      !is_pair(points->items.data()))
    return nullptr;
  shape.allow_keys({"shape", "points"});
  return field::faceted_shape(field::skin_of(make_wire(shape["points"].list(read_pair, 2))), 2);
}

/// Null if its faces are flat. Precondition: its keys have been checked.
ShapePtr round_primitive(const Field& shape, const std::string& name) {
  const auto number = [&](const char* key, double otherwise = 0) {
    const auto value = shape.find(key);
    return value ? value->number() : otherwise;
  };
  const double radius = number("radius");
  const double height = number("height");
  if (name == "extrude") return field::extruded_shape(read_profile(shape["profile"]), height);
  if (name == "cylinder") return field::extruded_shape(circle_at({}, radius), height);
  if (name == "revolve")
    return field::revolved_shape(read_profile(shape["profile"]), number("angle", 360));
  if (name == "sphere") return field::revolved_shape({{{0, -radius, 1}, {0, radius}}}, 360);
  if (name == "torus")
    return field::revolved_shape(circle_at({radius, 0, 0}, number("tubeRadius")), 360);
  if (name != "cone") return nullptr;
  return field::revolved_shape({{{0, 0}, {radius, 0}, {number("topRadius"), height}, {0, height}}},
                               360);
}

}  // namespace

ShapePtr read_distance_field(std::string_view text) {
  Json json = read_json(text);
  const std::string name = Field(json, kPlace)["shape"].string();
  if (name == "halfSpace") return read_half_space(Field(json, kPlace));
  if (ShapePtr flat = read_plane_shape(Field(json, kPlace), name)) return flat;

  if (json.find("id") == nullptr) json.items.push_back({Json::Kind::string, 0, name, {}, "id"});
  const Node node = read_node(std::move(json), kPlace);
  const Field primitive(node.entry->source, kPlace);
  if (node.has_members()) {
    primitive.fail("invalid-argument",
                   "it has members; put it in a model, and take that model's field");
  }
  const Polyhedron facets = make_facets(place(node, {}));
  const Affine& placement = node.entry->transform;
  if (ShapePtr round = round_primitive(primitive, name))
    return field::placed(std::move(round), placement);
  return field::faceted_shape(field::skin_of(facets, placement));
}

}  // namespace kumiki
