#include "field/skin/skin.h"

#include <map>
#include <unordered_map>
#include <utility>

#include "model/maker.h"
#include "model/shapes/unused_corners.h"

namespace kumiki::field {
namespace {

Skin::Triangle reversed(Skin::Triangle triangle) {
  std::swap(triangle.corners[1], triangle.corners[2]);
  return triangle;
}

bool is_sheet(const Complex& complex, const Selection& selection, Face face) {
  return !selection.has(kumiki::volume_of(complex, {face, false})) &&
         !selection.has(kumiki::volume_of(complex, {face, true}));
}

}  // namespace

Skin skin_of(Model& model, const std::vector<std::string>& prefixes) {
  Mesh mesh = model.mesh();
  const MergedModel& merged = model.merged();
  const Complex& complex = merged.complex();
  Skin skin{std::move(mesh.positions), {}, {}, {}, std::move(mesh.wires), std::move(mesh.points)};
  std::map<std::pair<const Surface*, std::string>, std::uint32_t> patches;
  std::vector<Skin::Triangle> sheets;
  for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
    const Face face = mesh.triangle_faces[i];
    if (i == 0 || face != mesh.triangle_faces[i - 1]) {
      const int side = facing(complex, model.selection(), face);
      const Source& maker = maker_of(merged, model.expression(), face, side);
      const std::uint32_t owner = maker.primitive.index;
      const std::string name = (owner < prefixes.size() ? prefixes[owner] : "") +
                               merged[maker.primitive].facet_names[maker.part];
      const Surface& surface = merged.surface(maker);
      const auto [patch, added] = patches.try_emplace({&surface, name}, skin.patches.size());
      if (added) skin.patches.push_back({surface, name});
      const Vec3 normal = normalized(complex[face].plane.normal() * side);
      skin.facets.push_back(
          {HalfSpace::through(skin.positions[mesh.triangles[i][0]], normal), patch->second});
    }
    skin.triangles.push_back(
        {mesh.triangles[i], static_cast<std::uint32_t>(skin.facets.size() - 1)});
    if (is_sheet(complex, model.selection(), face)) sheets.push_back(skin.triangles.back());
  }
  add_back_sides(skin, std::move(sheets));
  return skin;
}

void add_back_sides(Skin& skin, std::vector<Skin::Triangle> fronts) {
  std::unordered_map<std::uint32_t, std::uint32_t> backs;
  // The sides of a curved sheet move apart when it grows, so each has patches of its own.
  const auto back_patches = static_cast<std::uint32_t>(skin.patches.size());
  for (std::uint32_t i = 0; i < back_patches && !fronts.empty(); ++i) {
    skin.patches.push_back(Skin::Patch(skin.patches[i]));
  }
  for (Skin::Triangle& triangle : fronts) {
    const auto [back, added] = backs.try_emplace(triangle.facet, skin.facets.size());
    if (added) {
      const Skin::Facet front = skin.facets[triangle.facet];
      skin.facets.push_back({front.plane.flipped(), back_patches + front.patch});
    }
    triangle.facet = back->second;
    skin.has_sheets = true;
    skin.triangles.push_back(reversed(triangle));
  }
}

Skin inverted(Skin skin) {
  for (Skin::Triangle& triangle : skin.triangles) triangle = reversed(triangle);
  for (Skin::Facet& facet : skin.facets) facet.plane = facet.plane.flipped();
  skin.unbounded = !skin.unbounded;
  return skin;
}

void append(Skin& skin, const Skin& other) {
  for (Skin::Triangle triangle : other.triangles) {
    for (std::uint32_t& corner : triangle.corners) corner += skin.positions.size();
    triangle.facet += skin.facets.size();
    skin.triangles.push_back(triangle);
  }
  for (Skin::Facet facet : other.facets) {
    facet.patch += skin.patches.size();
    skin.facets.push_back(facet);
  }
  skin.positions.insert(skin.positions.end(), other.positions.begin(), other.positions.end());
  skin.patches.insert(skin.patches.end(), other.patches.begin(), other.patches.end());
}

bool is_solid(const Skin& skin) {
  return !skin.has_sheets && skin.wires.empty() && skin.points.empty();
}

Box bounds_of(const Skin& skin) {
  Box box;
  for (const Skin::Triangle& triangle : skin.triangles) {
    for (const Vec3& corner : skin.corners_of(triangle)) box.include(corner);
  }
  for (const auto& wire : skin.wires) {
    for (const std::uint32_t end : wire) box.include(skin.positions[end]);
  }
  for (const std::uint32_t point : skin.points) box.include(skin.positions[point]);
  return box;
}

double volume_of(const Skin& skin) {
  double volume = 0;
  for (const Skin::Triangle& triangle : skin.triangles) {
    const Vec3& origin = skin.positions[skin.triangles[0].corners[0]];
    volume += dot(skin.area_of(triangle), skin.positions[triangle.corners[0]] - origin) / 3;
  }
  return volume;
}

Polyhedron polyhedron_of(const Skin& skin) {
  Polyhedron solid;
  solid.corners = skin.positions;
  solid.surfaces.push_back(free_form_surface());
  std::vector<std::uint32_t> surfaces(skin.patches.size());
  for (const Skin::Triangle& triangle : skin.triangles) {
    const Skin::Patch& patch = skin.patch_of(triangle);
    std::uint32_t& surface = surfaces[skin.facets[triangle.facet].patch];
    if (patch.free_form()) surface = 1;
    if (surface == 0 && patch.surface.curved()) {
      surface = solid.surfaces.size();
      solid.surfaces.push_back(patch.surface);
    }
    const auto [a, b, c] = triangle.corners;
    solid.facets.push_back({{{a, b, c}}, surface, patch.name});
  }
  drop_unused_corners(solid);
  return join_flat_facets(solid);
}

}  // namespace kumiki::field
