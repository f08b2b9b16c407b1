#include "exchange/skin/skin.h"

#include <algorithm>
#include <utility>

#include "exchange/skin/pairing.h"
#include "geometry/disjoint_sets.h"
#include "model/simplify.h"
#include "topology/adjacency.h"

namespace kumiki::brep {
namespace {

/// Unit normals that differ by less are those of one plane, if their faces share an edge.
constexpr double kSameNormal = 1e-9;

void find_flat_faces(Skin& skin, const Complex& complex) {
  DisjointSets flats(skin.triangles.size());
  for (Index half = 0; half < skin.twins.size(); ++half) {
    if (skin.twins[half] > half) continue;
    const SkinTriangle& a = skin.triangles[half / 3];
    const SkinTriangle& b = skin.triangles[skin.twins[half] / 3];
    if (a.surface != b.surface || a.paint != b.paint || dot(a.normal, b.normal) < 0.99) continue;
    if (max_norm(a.normal - b.normal) < kSameNormal || flat_together(complex, a.face, b.face)) {
      flats.unite(half / 3, skin.twins[half] / 3);
    }
  }
  for (Index t = 0; t < skin.triangles.size(); ++t) skin.triangles[t].flat = flats.find(t);
}

std::vector<Indices> find_shells(const Skin& skin) {
  DisjointSets joined(skin.triangles.size());
  for (Index half = 0; half < skin.twins.size(); ++half) {
    if (skin.twins[half] < half) joined.unite(half / 3, skin.twins[half] / 3);
  }
  std::vector<Indices> shells;
  Indices places(skin.triangles.size());
  for (Index t = 0; t < places.size(); ++t) {
    if (joined.find(t) == t) {
      places[t] = shells.size();
      shells.emplace_back();
    }
    shells[places[joined.find(t)]].push_back(t);
  }
  return shells;
}

bool faces_outward(const Skin& skin, const Indices& shell) {
  double volume = 0;
  for (const Index t : shell) {
    const Vec3 offset = skin.corner(t, 0) - skin.corner(shell[0], 0);
    volume += dot(offset, skin.triangles[t].normal) * skin.area(t);
  }
  return volume > 0;
}

void find_bodies(Skin& skin, const Complex& complex, const Selection& selection) {
  DisjointSets solids(complex.volumes.capacity());
  for (const Face face : complex.faces) {
    const Volume back = volume_of(complex, {face, false});
    const Volume front = volume_of(complex, {face, true});
    if (selection.has(back) && selection.has(front)) solids.unite(back.index, front.index);
  }
  Indices places(complex.volumes.capacity(), kNone);
  for (Indices& shell : find_shells(skin)) {
    const SkinTriangle& first = skin.triangles[shell[0]];
    if (first.sheet) {
      skin.bodies.push_back({false, {std::move(shell)}});
      continue;
    }
    const Side inside{first.face, facing(complex, selection, first.face) < 0};
    Index& place = places[solids.find(volume_of(complex, inside).index)];
    if (place == kNone) {
      place = skin.bodies.size();
      skin.bodies.emplace_back();
    }
    std::vector<Indices>& shells = skin.bodies[place].shells;
    shells.push_back(std::move(shell));
    if (faces_outward(skin, shells.back())) std::swap(shells.front(), shells.back());
  }
}

/// Cuts the triangle of `half` at `middle`, and returns the half-edge that leads on from there.
Index cut_triangle(Skin& skin, Index half, Index middle) {
  const Index moved = next_half(half);
  const Index added = 3 * skin.triangles.size();
  SkinTriangle triangle = skin.triangles[half / 3];
  triangle.corners = {middle, skin.to(half), skin.to(moved)};
  skin.triangles.push_back(triangle);
  skin.triangles[half / 3].corners[moved % 3] = middle;
  skin.twins.insert(skin.twins.end(), {kNone, skin.twins[moved], moved});
  if (skin.twins[moved] != kNone) skin.twins[skin.twins[moved]] = added + 1;
  skin.twins[moved] = added + 2;
  return added;
}

void halve(Skin& skin, Index half, Indices& parents) {
  const Index middle = skin.positions.size();
  skin.positions.push_back((skin.positions[skin.from(half)] + skin.positions[skin.to(half)]) / 2);
  const Index twin = skin.twins[half];
  const Index rest = cut_triangle(skin, half, middle);
  parents.push_back(parents[half / 3]);
  if (twin == kNone) return;
  const Index twin_rest = cut_triangle(skin, twin, middle);
  parents.push_back(parents[twin / 3]);
  skin.twins[half] = twin_rest;
  skin.twins[twin_rest] = half;
  skin.twins[twin] = rest;
  skin.twins[rest] = twin;
}

}  // namespace

Skin make_skin(Model& model, const std::function<Index(Face)>& paint) {
  const Complex& complex = model.merged().complex();
  const Selection& selection = model.selection();
  const FaceJoin alike = [&](Face a, Face b) { return !paint || paint(a) == paint(b); };
  Mesh mesh = boundary_mesh(model.merged(), selection, model.expression(), alike);
  Skin skin;
  skin.positions = std::move(mesh.positions);
  skin.surfaces = std::move(mesh.surfaces);
  skin.wires = std::move(mesh.wires);
  skin.points = std::move(mesh.points);
  skin.triangles.reserve(mesh.triangles.size());
  for (std::size_t t = 0; t < mesh.triangles.size(); ++t) {
    const Face face = mesh.triangle_faces[t];
    const Vec3 normal = complex[face].plane.normal() * facing(complex, selection, face);
    skin.triangles.push_back({mesh.triangles[t], normal, face, mesh.triangle_surfaces[t],
                              paint ? paint(face) : 0, 0, selection.sheets.contains(face)});
  }
  make_manifold(skin);
  find_flat_faces(skin, complex);
  find_bodies(skin, complex, selection);
  return skin;
}

Indices multiple_edges(const Skin& skin) {
  Indices found;
  if (skin.split_edges == 0) return found;
  std::uint64_t last = 0;
  for (const Index half : halves_by_ends(skin)) {
    if (skin.twins[half] < half) continue;
    if (ends_of(skin, half) == last) found.push_back(half);
    last = ends_of(skin, half);
  }
  return found;
}

void halve_multiple_edges(Skin& skin) {
  Indices parents;
  std::vector<Indices*> shells(skin.triangles.size());
  for (Index t = 0; t < shells.size(); ++t) parents.push_back(t);
  // A cut moves another half-edge of its triangle, which then waits for the next round.
  for (Indices halves; !(halves = multiple_edges(skin)).empty();) {
    std::vector<bool> cut(skin.triangles.size());
    for (const Index half : halves) {
      const Index other = skin.twins[half] == kNone ? half : skin.twins[half];
      if (cut[half / 3] || other / 3 >= cut.size() || cut[other / 3]) continue;
      cut[half / 3] = cut[other / 3] = true;
      halve(skin, half, parents);
    }
  }
  for (SkinBody& body : skin.bodies) {
    for (Indices& shell : body.shells) {
      for (const Index t : shell) shells[t] = &shell;
    }
  }
  for (Index t = shells.size(); t < parents.size(); ++t) shells[parents[t]]->push_back(t);
}

}  // namespace kumiki::brep
