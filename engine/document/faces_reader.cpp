#include "document/faces_reader.h"

namespace kumiki {
namespace {

Surface read_surface(const Field& field) {
  using Kind = Surface::Kind;
  static const std::vector<std::pair<Kind, Words>> kinds{
      {Kind::cylinder, {"type", "origin", "axis", "radius"}},
      {Kind::cone, {"type", "origin", "axis", "halfAngle"}},
      {Kind::sphere, {"type", "origin", "radius"}},
      {Kind::torus, {"type", "origin", "axis", "radius", "tubeRadius"}},
      {Kind::plane, {"type"}},
  };
  const auto& [kind, keys] =
      kinds[field["type"].choice({"cylinder", "cone", "sphere", "torus", "smooth"})];
  field.allow_keys(keys);
  Surface surface;
  surface.smooth = kind == Kind::plane;
  if (surface.smooth) return surface;
  surface.kind = kind;
  surface.origin = field["origin"].point();
  if (kind != Kind::sphere) surface.axis = normalized(field["axis"].direction());
  if (kind != Kind::cone) surface.radius = field["radius"].positive();
  if (kind == Kind::torus) surface.tube_radius = field["tubeRadius"].positive();
  if (kind == Kind::cone) surface.half_angle = field["halfAngle"].positive();
  if (surface.half_angle >= 90) field["halfAngle"].refuse("less than 90");
  return surface;
}

std::uint32_t read_index(const Field& index, std::size_t count) {
  return index.integer(0, static_cast<int>(count) - 1);
}

}  // namespace

FaceList read_faces(const Field& primitive) {
  FaceList list;
  list.vertices = primitive["vertices"].list([](const Field& at) { return at.point(); }, 3);
  const auto read_vertex = [&](const Field& at) { return read_index(at, list.vertices.size()); };
  list.faces = primitive["faces"].list([&](const Field& at) { return at.list(read_vertex, 3); }, 1);
  if (!primitive.find("surfaces") && !primitive.find("faceSurfaces")) return list;

  list.surfaces = primitive["surfaces"].list(read_surface);
  const auto read_face_surface = [&](const Field& index) -> std::optional<std::uint32_t> {
    if (index.json().kind == Json::Kind::null) return std::nullopt;
    if (list.surfaces.empty()) index.refuse("null, as there are no surfaces");
    return read_index(index, list.surfaces.size());
  };
  list.face_surfaces =
      primitive["faceSurfaces"].list(read_face_surface, list.faces.size(), list.faces.size());
  return list;
}

}  // namespace kumiki
