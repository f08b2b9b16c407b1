#include "document/shape_reader.h"

#include "document/faces_reader.h"
#include "document/shaping_reader.h"
#include "document/sketch_reader.h"
#include "model/shapes/solids.h"
#include "model/shapes/sweep.h"
#include "model/shapes/wire.h"

namespace kumiki {
namespace {

ProfilePoint read_profile_point(const Field& point) {
  const auto numbers = point.list([](const Field& item) { return item.number(); }, 2, 3);
  return {numbers[0], numbers[1], numbers.size() > 2 ? numbers[2] : 0};
}

/// The sketch that a profile was drawn from is only checked.
Profile read_drawn_profile(const Field& primitive) {
  if (const auto sketch = primitive.find("sketch")) read_sketch(*sketch);
  return read_profile(primitive["profile"]);
}

double read_radius_or_zero(const Field& radius) {
  if (radius.number() < 0) radius.refuse("0 or more");
  return radius.number();
}

template <Polyhedron (*make)(const Vec3&)>
ShapeMaker read_sized(const Field& primitive) {
  const auto size = primitive["size"].list([](const Field& side) { return side.positive(); }, 3, 3);
  return [size](int) { return make({size[0], size[1], size[2]}); };
}

ShapeMaker read_cylinder(const Field& primitive) {
  const double radius = primitive["radius"].positive();
  const double height = primitive["height"].positive();
  return [=](int segments) { return make_cylinder(radius, height, segments); };
}

ShapeMaker read_cone(const Field& primitive) {
  const auto top = primitive.find("topRadius");
  const double top_radius = top ? read_radius_or_zero(*top) : 0;
  const Field base = primitive["radius"];
  const double radius = top_radius > 0 ? read_radius_or_zero(base) : base.positive();
  const double height = primitive["height"].positive();
  return [=](int segments) { return make_cone(radius, top_radius, height, segments); };
}

ShapeMaker read_sphere(const Field& primitive) {
  const double radius = primitive["radius"].positive();
  return [=](int segments) { return make_sphere(radius, segments); };
}

ShapeMaker read_torus(const Field& primitive) {
  const double radius = primitive["radius"].positive();
  const Field tube = primitive["tubeRadius"];
  const double tube_radius = tube.positive();
  if (tube_radius > radius) tube.refuse("at most the radius, " + primitive["radius"].json().text);
  return [=](int segments) { return make_torus(radius, tube_radius, segments); };
}

ShapeMaker read_extrude(const Field& primitive) {
  const Profile profile = read_drawn_profile(primitive);
  const double height = primitive["height"].positive();
  return [=](int segments) { return extrude(facet_profile(profile, segments), height); };
}

ShapeMaker read_revolve(const Field& primitive) {
  const Profile profile = read_drawn_profile(primitive);
  const auto angle = primitive.find("angle");
  const double degrees = angle ? angle->positive() : 360;
  if (degrees > 360) angle->refuse("at most 360");
  return [=](int segments) { return revolve(facet_profile(profile, segments), degrees, segments); };
}

template <Polyhedron (*make)(const FaceList&)>
ShapeMaker read_faceted(const Field& primitive) {
  return [list = read_faces(primitive)](int) { return make(list); };
}

ShapeMaker read_wire(const Field& primitive) {
  const auto points = primitive["points"].list([](const Field& at) { return at.point(); }, 2);
  return [points](int) { return make_wire(points); };
}

ShapeMaker read_point(const Field& primitive) {
  return [at = primitive["at"].point()](int) { return make_point(at); };
}

}  // namespace

Profile read_profile(const Field& profile) {
  return profile.list(
      [](const Field& loop) {
        const std::vector<Json>& points = loop.json().items;
        if (!points.empty() && points[0].kind == Json::Kind::number) {
          loop.fail("invalid-value", "a profile is a list of loops; add a pair of brackets");
        }
        return loop.list(read_profile_point, 2);
      },
      1);
}

const ShapeKind& read_shape_kind(const Field& shape) {
  static const Words face_keys{"vertices", "faces", "surfaces", "faceSurfaces"};
  static const std::vector<ShapeKind> kinds{
      {"box", {"size"}, read_sized<make_box>},
      {"wedge", {"size"}, read_sized<make_wedge>},
      {"tetrahedron", {"size"}, read_sized<make_tetrahedron>},
      {"cylinder", {"radius", "height"}, read_cylinder},
      {"cone", {"radius", "height", "topRadius"}, read_cone},
      {"sphere", {"radius"}, read_sphere},
      {"torus", {"radius", "tubeRadius"}, read_torus},
      {"extrude", {"profile", "height", "sketch"}, read_extrude},
      {"revolve", {"profile", "angle", "sketch"}, read_revolve},
      {"mesh", face_keys, read_faceted<make_mesh>},
      {"sheet", face_keys, read_faceted<make_sheet>},
      {"wire", {"points"}, read_wire},
      {"point", {"at"}, read_point},
      {"group", {"primitives"}, nullptr},
      {"offset", {"distance", "tolerance", "primitives"}, nullptr, read_offset},
      {"round",
       {"convex", "concave", "edges", "region", "tolerance", "primitives"},
       nullptr,
       read_round},
      {"shell", {"thickness", "outward", "open", "tolerance", "primitives"}, nullptr, read_shell},
      {"hull", {"radius", "tolerance", "primitives"}, nullptr, read_hull},
      {"residual", {"convex", "concave", "tolerance", "primitives"}, nullptr, read_residual},
  };
  Words names;
  for (const ShapeKind& kind : kinds) names.push_back(kind.name);
  return kinds[shape.choice(names)];
}

}  // namespace kumiki
