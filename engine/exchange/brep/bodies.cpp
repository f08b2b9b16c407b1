#include <algorithm>
#include <map>

#include "exchange/brep/stages.h"
#include "geometry/disjoint_sets.h"

namespace kumiki::brep {
namespace {

struct Shell {
  Indices faces;
  double volume = 0;  ///< Of its facets. Negative for a cavity.
};

/// Without those that are only the two walls of a gap between facets of one surface.
std::vector<Shell> shells_of(const Boundary& boundary, const Skin& skin) {
  DisjointSets joined(boundary.faces.size());
  for (const BoundaryEdge& edge : boundary.edges) {
    if (edge.right != kNone) joined.unite(edge.left, edge.right);
  }
  std::map<Index, Shell> by_root;
  for (Index face = 0; face < boundary.faces.size(); ++face) {
    if (boundary.faces[face].triangles.empty()) continue;
    Shell& shell = by_root[joined.find(face)];
    shell.faces.push_back(face);
    const Vec3& origin = skin.corner(boundary.faces[shell.faces[0]].triangles[0], 0);
    for (const Index t : boundary.faces[face].triangles) {
      shell.volume += dot(skin.corner(t, 0) - origin, skin.triangles[t].normal) * skin.area(t);
    }
  }
  std::vector<Shell> shells;
  for (auto& [root, shell] : by_root) {
    const BoundaryFace& first = boundary.faces[shell.faces[0]];
    bool one_surface = first.surface.curved();
    bool both_sides = false;
    for (const Index face : shell.faces) {
      one_surface = one_surface && boundary.faces[face].tag == first.tag;
      both_sides = both_sides || boundary.faces[face].outward != first.outward;
    }
    if (!one_surface || !both_sides) shells.push_back(std::move(shell));
  }
  std::stable_sort(shells.begin(), shells.end(),
                   [](const Shell& a, const Shell& b) { return a.volume > b.volume; });
  return shells;
}

}  // namespace

void gather_bodies(Boundary& boundary, const Skin& skin) {
  Indices sources(skin.triangles.size());
  for (Index body = 0; body < skin.bodies.size(); ++body) {
    for (const Indices& shell : skin.bodies[body].shells) {
      for (const Index t : shell) sources[t] = body;
    }
  }
  Indices largest(skin.bodies.size(), kNone);
  for (Shell& shell : shells_of(boundary, skin)) {
    const Index source = sources[boundary.faces[shell.faces[0]].triangles[0]];
    if (shell.volume < 0 && skin.bodies[source].solid && largest[source] != kNone) {
      boundary.bodies[largest[source]].shells.push_back(std::move(shell.faces));
      continue;
    }
    if (largest[source] == kNone) largest[source] = boundary.bodies.size();
    boundary.bodies.push_back({source, {std::move(shell.faces)}});
  }
  std::stable_sort(
      boundary.bodies.begin(), boundary.bodies.end(),
      [](const BoundaryBody& a, const BoundaryBody& b) { return a.source < b.source; });
}

}  // namespace kumiki::brep
