#include "model/shapes/faces.h"

#include <algorithm>
#include <utility>

#include "geometry/error.h"
#include "model/shapes/closure.h"
#include "model/shapes/limits.h"
#include "model/shapes/t_junctions.h"
#include "model/shapes/weld_vertices.h"

namespace kumiki {
namespace {

/// The faces on welded vertices. One that collapses is left empty, so the others keep their number.
std::vector<Polygon> welded_faces(const FaceList& list) {
  require_facets_within_limit(static_cast<double>(list.faces.size()));
  const std::vector<std::uint32_t> welded = weld_vertices(list.vertices);
  std::vector<Polygon> faces = list.faces;
  for (Polygon& face : faces) {
    for (std::uint32_t& vertex : face) vertex = welded[vertex];
    face.erase(std::unique(face.begin(), face.end()), face.end());
    if (face.size() > 1 && face.front() == face.back()) face.pop_back();
    if (face.size() < 3) face.clear();
  }
  return faces;
}

Polyhedron assemble(const FaceList& list, const std::vector<Polygon>& faces,
                    Polyhedron::Fill fill) {
  Polyhedron result;
  result.fill = fill;
  result.corners = list.vertices;
  result.surfaces.insert(result.surfaces.end(), list.surfaces.begin(), list.surfaces.end());
  for (std::size_t face = 0; face < faces.size(); ++face) {
    if (faces[face].empty()) continue;
    const bool curved = !list.face_surfaces.empty() && list.face_surfaces[face];
    for (Polygon& piece : flat_pieces(list.vertices, faces[face])) {
      result.facets.push_back({{std::move(piece)},
                               curved ? *list.face_surfaces[face] + 1 : 0,
                               "face-" + std::to_string(face)});
    }
  }
  result = join_flat_facets(result);
  result.may_touch_itself = true;
  return result;
}

}  // namespace

Polyhedron make_mesh(const FaceList& list) {
  std::vector<Polygon> faces = welded_faces(list);
  mend_t_junctions(list.vertices, faces);
  require_solid(list.vertices, faces);
  return assemble(list, faces, Polyhedron::Fill::positive);
}

Polyhedron make_sheet(const FaceList& list) {
  const std::vector<Polygon> faces = welded_faces(list);
  const bool has_area = std::any_of(faces.begin(), faces.end(), [&](const Polygon& face) {
    return unit_normal(list.vertices, face) != Vec3{};
  });
  if (!has_area) throw Error("invalid-shape", "its faces have no area; use the shape \"wire\"");
  return assemble(list, faces, Polyhedron::Fill::none);
}

}  // namespace kumiki
