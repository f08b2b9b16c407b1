#include "sketch/profile/guides.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "sketch/places.h"
#include "sketch/span.h"

namespace kumiki::sketch {
namespace {

/// More guides than this are a thicket, so only those in the plane are kept.
constexpr std::size_t kMostGuides = 1500;

/// Flat faces whose normals differ by more meet in an edge.
constexpr double kCreaseSine = 1e-6;

struct Crease {
  Vec3 from;
  Vec3 to;
  /// Set if it is a chord of a circle about an axis square to the plane.
  std::optional<Vec3> centre;
};

Vec3 flattened(const Vec3& position) { return {position.x, position.y, 0}; }

Vec3 normal_of(const Mesh& mesh, std::size_t triangle) {
  const auto [a, b, c] = mesh.triangles[triangle];
  const std::vector<Vec3>& at = mesh.positions;
  return normalized(cross(at[b] - at[a], at[c] - at[a]));
}

bool is_smooth(const Mesh& mesh, std::size_t a, std::size_t b) {
  const Surface& first = mesh.surfaces[mesh.triangle_surfaces[a]];
  const Surface& second = mesh.surfaces[mesh.triangle_surfaces[b]];
  if (first.curved() != second.curved()) return false;
  if (first.curved()) return same_surface(first, second);
  return length(cross(normal_of(mesh, a), normal_of(mesh, b))) < kCreaseSine;
}

std::optional<Vec3> centre_of(const Surface& surface, const Affine& to_plane, const Crease& chord) {
  if (!surface.curved() || surface.distortion) return std::nullopt;
  const Vec3 centre = flattened(to_plane.point(surface.origin));
  const bool upright = surface.kind == Surface::Kind::sphere ||
                       length(flattened(to_plane.direction(surface.axis))) < kCreaseSine;
  const double unequal =
      length(flattened(chord.from) - centre) - length(flattened(chord.to) - centre);
  return upright && std::abs(unequal) < kJoinDistance ? std::optional(centre) : std::nullopt;
}

std::vector<Crease> creases_of(const Mesh& mesh, const Affine& to_plane) {
  std::map<std::pair<int, int>, std::vector<int>> beside;
  for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
    for (const int k : {0, 1, 2}) {
      beside[std::minmax(mesh.triangles[i][k], mesh.triangles[i][(k + 1) % 3])].push_back(
          static_cast<int>(i));
    }
  }
  for (const auto& wire : mesh.wires) beside.try_emplace({wire[0], wire[1]});
  std::vector<Crease> creases;
  for (const auto& [ends, triangles] : beside) {
    if (triangles.size() == 2 && is_smooth(mesh, triangles[0], triangles[1])) continue;
    Crease crease{to_plane.point(mesh.positions[ends.first]),
                  to_plane.point(mesh.positions[ends.second]), std::nullopt};
    for (const int triangle : triangles) {
      const Surface& surface = mesh.surfaces[mesh.triangle_surfaces[triangle]];
      if (!crease.centre) crease.centre = centre_of(surface, to_plane, crease);
    }
    creases.push_back(crease);
  }
  return creases;
}

/// Arcs about one centre: the place at which each ends, by the place at which it starts.
using Chords = std::map<int, int>;

void add_arcs(std::vector<Curve>& curves, const Places& places, int centre, Chords chords) {
  const auto follow = [&](int place) {
    while (const auto chord = chords.extract(place)) place = chord.mapped();
    return place;
  };
  Chords starts = chords;
  for (const auto& chord : chords) starts.erase(chord.second);
  for (const auto& chord : starts) {
    curves.push_back({Curve::Type::arc, {centre, chord.first, follow(chord.first)}});
  }
  while (!chords.empty()) {
    const Vec3& rim = places.all()[follow(chords.begin()->first)];
    curves.push_back({Curve::Type::circle, {centre}, tidied(length(rim - places.all()[centre]))});
  }
}

Sketch drawn(const std::vector<Crease>& creases) {
  Places places(kJoinDistance);
  std::set<std::pair<int, int>> lines;
  std::map<int, Chords> rims;
  for (const Crease& crease : creases) {
    int from = places.number(flattened(crease.from));
    int to = places.number(flattened(crease.to));
    if (length(flattened(crease.to - crease.from)) < kLeastSize) continue;
    if (!crease.centre) {
      lines.insert(std::minmax(from, to));
      continue;
    }
    if (cross(crease.from - *crease.centre, crease.to - crease.from).z < 0) std::swap(from, to);
    rims[places.number(*crease.centre)][from] = to;
  }
  Sketch guides;
  for (const auto& [from, to] : lines) guides.curves.push_back({Curve::Type::line, {from, to}});
  for (const auto& [centre, chords] : rims) add_arcs(guides.curves, places, centre, chords);
  if (guides.curves.size() > kMaxCurves) guides.curves.resize(kMaxCurves);

  std::vector<int> kept(places.all().size(), -1);
  for (Curve& curve : guides.curves) {
    for (int& point : curve.points) {
      if (kept[point] < 0) {
        kept[point] = static_cast<int>(guides.points.size());
        guides.points.push_back(tidied(places.all()[point]));
      }
      point = kept[point];
    }
  }
  return guides;
}

}  // namespace

Sketch guides_of(const Mesh& mesh, const Affine& to_plane) {
  const auto off_plane = [](const Crease& crease) {
    return std::max(std::abs(crease.from.z), std::abs(crease.to.z)) > kJoinDistance;
  };
  std::vector<Crease> creases = creases_of(mesh, to_plane);
  if (!std::all_of(creases.begin(), creases.end(), off_plane)) {
    std::erase_if(creases, [](const Crease& crease) {
      return std::min(crease.from.z, crease.to.z) < -kJoinDistance;
    });
  }
  Sketch guides = drawn(creases);
  if (guides.curves.size() <= kMostGuides) return guides;
  std::erase_if(creases, off_plane);
  return drawn(creases);
}

}  // namespace kumiki::sketch
