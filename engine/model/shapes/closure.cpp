#include "model/shapes/closure.h"

#include <cmath>
#include <map>
#include <numbers>
#include <string>

#include "geometry/box.h"
#include "geometry/disjoint_sets.h"
#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "model/shapes/edge_uses.h"

namespace kumiki {
namespace {

/// Faces that hang together by their vertices.
struct Shell {
  std::vector<std::size_t> faces;
  Box box;
  double volume = 0;
  double area = 0;
};

std::string face_name(std::size_t face) { return "faces[" + std::to_string(face) + "]"; }

void require_closed(const std::vector<Polygon>& faces) {
  const EdgeUseMap faults = unbalanced_edges(faces);
  if (faults.empty()) return;
  const auto& [ends, uses] = *faults.begin();
  const std::string edge = "the edge between vertices " + std::to_string(ends.first) + " and " +
                           std::to_string(ends.second);
  if (uses.balance % 2 != 0) {
    throw Error("invalid-shape", "the mesh is open: " + face_name(uses.first_face) +
                                     " has no neighbour across " + edge +
                                     "; close it, or use the shape \"sheet\"");
  }
  throw Error("invalid-shape", face_name(uses.first_face) + " or " + face_name(uses.last_face) +
                                   " is inside out: both run the same way along " + edge);
}

std::vector<Shell> find_shells(const std::vector<Vec3>& vertices,
                               const std::vector<Polygon>& faces) {
  DisjointSets joined(vertices.size());
  for (const Polygon& face : faces) {
    for (const std::uint32_t vertex : face) joined.unite(vertex, face[0]);
  }
  std::vector<Shell> shells;
  std::map<std::uint32_t, std::size_t> shell_of_root;
  for (std::size_t face = 0; face < faces.size(); ++face) {
    if (faces[face].empty()) continue;
    const std::uint32_t origin = joined.find(faces[face][0]);
    const auto [found, is_new] = shell_of_root.try_emplace(origin, shells.size());
    Shell& shell = is_new ? shells.emplace_back() : shells[found->second];
    const Vec3 area = area_vector(vertices, faces[face]) / 2;
    shell.faces.push_back(face);
    shell.volume += dot(area, vertices[faces[face][0]] - vertices[origin]) / 3;
    shell.area += length(area);
    for (const std::uint32_t vertex : faces[face]) shell.box.include(vertices[vertex]);
  }
  return shells;
}

/// The share of all directions from `eye` that a face covers, negative if it faces the eye.
double winding_share(const std::vector<Vec3>& vertices, const Polygon& face, const Vec3& eye) {
  double half_angles = 0;
  for (std::size_t i = 2; i < face.size(); ++i) {
    const Vec3 a = normalized(vertices[face[0]] - eye);
    const Vec3 b = normalized(vertices[face[i - 1]] - eye);
    const Vec3 c = normalized(vertices[face[i]] - eye);
    half_angles += std::atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
  }
  return half_angles / (2 * std::numbers::pi);
}

bool is_cavity(const std::vector<Vec3>& vertices, const std::vector<Polygon>& faces,
               const std::vector<Shell>& shells, const Shell& hollow) {
  // Just off a face, in the hollow, since the face itself may lie on the shell around it.
  const Polygon& probed = faces[hollow.faces[0]];
  const Vec3 eye = (vertices[probed[0]] + vertices[probed[1]] + vertices[probed[2]]) / 3 +
                   normalized(area_vector(vertices, probed)) * kMaxWeldDrift;
  double winding = 0;
  for (const Shell& shell : shells) {
    if (shell.volume <= 0 || !shell.box.contains({eye, eye})) continue;
    for (const std::size_t face : shell.faces) winding += winding_share(vertices, faces[face], eye);
  }
  return winding > 0.5;
}

}  // namespace

void require_solid(const std::vector<Vec3>& vertices, const std::vector<Polygon>& faces) {
  require_closed(faces);
  const std::vector<Shell> shells = find_shells(vertices, faces);
  bool encloses = false;
  for (const Shell& shell : shells) {
    if (std::abs(shell.volume) < shell.area * kSnapDistance / 2) continue;
    encloses = true;
    if (shell.volume > 0 || is_cavity(vertices, faces, shells, shell)) continue;
    throw Error("invalid-shape", "the mesh is inside out at " + face_name(shell.faces[0]) +
                                     " and the faces joined to it; list each face's vertices "
                                     "anticlockwise as seen from outside");
  }
  if (!encloses) throw Error("invalid-shape", "the mesh is flat; use the shape \"sheet\"");
}

}  // namespace kumiki
