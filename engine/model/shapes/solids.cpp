#include "model/shapes/solids.h"

#include <string>
#include <utility>

#include "model/shapes/outline.h"
#include "model/shapes/sweep.h"

namespace kumiki {
namespace {

using NamedFace = std::pair<const char*, std::vector<std::uint32_t>>;

Polyhedron flat_solid(std::vector<Vec3> corners, const std::vector<NamedFace>& faces) {
  Polyhedron solid;
  solid.corners = std::move(corners);
  for (const auto& [name, loop] : faces) solid.facets.push_back({{loop}, 0, name});
  return solid;
}

/// For the sweep of one simple anticlockwise loop, whose facets are known to face outward.
/// `sides` renames its first sides.
Polyhedron oriented(Polyhedron swept, const std::vector<std::string>& sides = {"side"}) {
  swept.fill = Polyhedron::Fill::positive;
  for (Facet& facet : swept.facets) {
    for (std::size_t i = 0; i < sides.size(); ++i) {
      if (facet.name == side_name({{}, {}, i})) facet.name = sides[i];
    }
  }
  return swept;
}

}  // namespace

Polyhedron make_box(const Vec3& size) {
  const auto [x, y, z] = size;
  return flat_solid(
      {{0, 0, 0}, {x, 0, 0}, {x, y, 0}, {0, y, 0}, {0, 0, z}, {x, 0, z}, {x, y, z}, {0, y, z}},
      {{"front", {0, 1, 5, 4}},
       {"right", {1, 2, 6, 5}},
       {"back", {2, 3, 7, 6}},
       {"left", {3, 0, 4, 7}},
       {"bottom", {3, 2, 1, 0}},
       {"top", {4, 5, 6, 7}}});
}

Polyhedron make_wedge(const Vec3& size) {
  const auto [x, y, z] = size;
  return flat_solid({{0, 0, 0}, {x, 0, 0}, {0, 0, z}, {0, y, 0}, {x, y, 0}, {0, y, z}},
                    {{"front", {0, 1, 2}},
                     {"back", {5, 4, 3}},
                     {"bottom", {0, 3, 4, 1}},
                     {"left", {0, 2, 5, 3}},
                     {"slope", {1, 4, 5, 2}}});
}

Polyhedron make_tetrahedron(const Vec3& size) {
  return flat_solid(
      {{0, 0, 0}, {size.x, 0, 0}, {0, size.y, 0}, {0, 0, size.z}},
      {{"bottom", {0, 2, 1}}, {"front", {0, 1, 3}}, {"left", {0, 3, 2}}, {"slope", {1, 2, 3}}});
}

Polyhedron make_cylinder(double radius, double height, int segments) {
  Polyhedron cylinder = oriented(extrude(facet_circle({}, radius, segments), height));
  cylinder.revolved = true;
  return cylinder;
}

Polyhedron make_cone(double radius, double top_radius, double height, int segments) {
  const Profile half{{{0, 0}, {radius, 0}, {top_radius, height}, {0, height}}};
  return oriented(revolve(facet_profile(half, segments), 360, segments), {"bottom", "side", "top"});
}

Polyhedron make_sphere(double radius, int segments) {
  const Profile half{{{0, -radius, 1}, {0, radius}}};
  return oriented(revolve(facet_profile(half, segments), 360, segments));
}

Polyhedron make_torus(double radius, double tube_radius, int segments) {
  return oriented(revolve(facet_circle({radius, 0, 0}, tube_radius, segments), 360, segments));
}

}  // namespace kumiki
