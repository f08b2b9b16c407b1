#include "document/shape_writer.h"

#include <array>
#include <map>

#include "document/json_value.h"

namespace kumiki {
namespace {

Value surface_entry(const Surface& surface) {
  using Kind = Surface::Kind;
  if (surface.smooth) return {{"type", "smooth"}};
  const std::array names{"plane", "cylinder", "cone", "sphere", "torus"};
  Value entry{{"type", names[static_cast<int>(surface.kind)]}, {"origin", triple(surface.origin)}};
  if (surface.kind != Kind::sphere) entry["axis"] = triple(surface.axis);
  if (surface.kind != Kind::cone) entry["radius"] = surface.radius;
  if (surface.kind == Kind::cone) entry["halfAngle"] = surface.half_angle;
  if (surface.kind == Kind::torus) entry["tubeRadius"] = surface.tube_radius;
  return entry;
}

Value faces_entry(const std::string& id, const char* shape, const FaceList& body) {
  Value mesh{{"id", id}, {"shape", shape}};
  for (const Vec3& vertex : body.vertices) mesh["vertices"].push_back(triple(vertex));
  mesh["faces"] = body.faces;
  // A model file cannot name an unevenly scaled surface, or a barrel, whose profile is centred
  // beyond the axis. They stay facets.
  std::vector<Value> indices;
  for (const Surface& surface : body.surfaces) {
    const bool barrel = surface.kind == Surface::Kind::torus && surface.radius <= 0;
    const bool named = surface.smooth || (surface.curved() && !barrel && !surface.distortion);
    indices.push_back(named ? Value(mesh["surfaces"].size()) : Value());
    if (named) mesh["surfaces"].push_back(surface_entry(surface));
  }
  if (!mesh.contains("surfaces")) return mesh;
  for (const auto& surface : body.face_surfaces) {
    mesh["faceSurfaces"].push_back(surface ? indices[*surface] : Value());
  }
  return mesh;
}

/// The triangles of the sheets, or the others, with only the vertices and surfaces that they use.
FaceList faces_of(const Mesh& mesh, const Selection& selection, bool sheets) {
  FaceList list;
  std::map<std::uint32_t, std::uint32_t> vertices;
  std::map<std::uint32_t, std::uint32_t> surfaces;
  const auto take = [](auto& taken, auto& into, const auto& from, std::uint32_t index) {
    const auto [entry, added] = taken.try_emplace(index, into.size());
    if (added) into.push_back(from[index]);
    return entry->second;
  };
  for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
    if (selection.sheets.contains(mesh.triangle_faces[i]) != sheets) continue;
    Polygon& face = list.faces.emplace_back();
    for (const std::uint32_t corner : mesh.triangles[i]) {
      face.push_back(take(vertices, list.vertices, mesh.positions, corner));
    }
    list.face_surfaces.emplace_back(
        take(surfaces, list.surfaces, mesh.surfaces, mesh.triangle_surfaces[i]));
  }
  return list;
}

}  // namespace

std::string point_text(const Vec3& point) { return triple(point).dump(); }

std::string mesh_text(const std::string& id, const FaceList& faces) {
  return faces_entry(id, "mesh", faces).dump();
}

std::string flat_text(const std::string& id, const Mesh& mesh, const Selection& selection) {
  Value parts = Value::array();
  const auto next_id = [&] { return id + "-" + std::to_string(parts.size() + 1); };
  for (const bool sheets : {false, true}) {
    const FaceList faces = faces_of(mesh, selection, sheets);
    if (!faces.faces.empty())
      parts.push_back(faces_entry(next_id(), sheets ? "sheet" : "mesh", faces));
  }
  for (const auto& [from, to] : mesh.wires) {
    const Value points = Value::array({triple(mesh.positions[from]), triple(mesh.positions[to])});
    parts.push_back({{"id", next_id()}, {"shape", "wire"}, {"points", points}});
  }
  for (const std::uint32_t point : mesh.points) {
    parts.push_back({{"id", next_id()}, {"shape", "point"}, {"at", triple(mesh.positions[point])}});
  }
  if (parts.size() > 1) return Value{{"id", id}, {"shape", "group"}, {"primitives", parts}}.dump();
  parts[0]["id"] = id;
  return parts[0].dump();
}

}  // namespace kumiki
