#include <algorithm>
#include <cstring>

#include "geometry/disjoint_sets.h"
#include "voxel/mend/edges.h"
#include "voxel/mend/stages.h"

namespace kumiki::voxel {
namespace {

using Key = std::array<std::uint64_t, 3>;

/// For each key, the index of the first that equals it.
std::vector<std::uint32_t> first_equal(const std::vector<Key>& keys) {
  std::size_t size = 2;
  while (size < 2 * keys.size()) size *= 2;
  std::vector<std::uint32_t> table(size, kNone);
  std::vector<std::uint32_t> firsts(keys.size());
  for (std::uint32_t i = 0; i < keys.size(); ++i) {
    std::uint64_t hash = 0;
    for (const std::uint64_t part : keys[i]) {
      hash = (hash ^ part ^ part >> 32) * 0x9e3779b97f4a7c15U;
      hash ^= hash >> 32;
    }
    std::size_t slot = hash & (size - 1);
    while (table[slot] != kNone && keys[table[slot]] != keys[i]) slot = (slot + 1) & (size - 1);
    if (table[slot] == kNone) table[slot] = i;
    firsts[i] = table[slot];
  }
  return firsts;
}

/// Leaves one triangle for each set of three vertices, and tells which had doubles.
std::vector<bool> keep_firsts(Triangles& mesh) {
  std::vector<Key> keys;
  keys.reserve(mesh.corners.size());
  for (const auto& [a, b, c] : mesh.corners) {
    const auto [least, most] = std::minmax({a, b, c});
    keys.push_back({least, a ^ b ^ c, most});
  }
  std::vector<std::uint32_t> places = first_equal(keys);
  std::vector<bool> doubled;
  for (std::uint32_t i = 0; i < places.size(); ++i) {
    if (places[i] != i) {
      doubled[places[places[i]]] = true;
      continue;
    }
    places[i] = doubled.size();
    mesh.corners[places[i]] = mesh.corners[i];
    doubled.push_back(false);
  }
  mesh.corners.resize(doubled.size());
  return doubled;
}

}  // namespace

void move_onto(Triangles& mesh, const std::vector<std::uint32_t>& targets) {
  for (Corners& corners : mesh.corners) {
    for (std::uint32_t& vertex : corners) vertex = targets[vertex];
  }
  std::erase_if(mesh.corners, [](const Corners& corners) {
    return corners[0] == corners[1] || corners[1] == corners[2] || corners[2] == corners[0];
  });
}

void weld(Triangles& mesh) {
  std::vector<Key> keys(mesh.positions.size());
  for (std::size_t i = 0; i < keys.size(); ++i) {
    // Adding zero turns -0 into 0.
    const Vec3 position = mesh.positions[i] + Vec3{};
    std::memcpy(keys[i].data(), &position, sizeof position);
  }
  move_onto(mesh, first_equal(keys));
}

void drop_doubles(Triangles& mesh) {
  const std::vector<bool> doubled = keep_firsts(mesh);
  if (std::find(doubled.begin(), doubled.end(), true) == doubled.end()) return;

  // A patch of doubles is a wall if the other triangles along its rim are closed without it.
  const Edges edges(mesh);
  DisjointSets patches(doubled.size());
  std::vector<int> votes(doubled.size());
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    std::uint32_t member = kNone;
    int others = 0;
    for (const std::uint32_t half : edges[edge]) {
      if (!doubled[half / 3]) {
        ++others;
      } else if (member == kNone) {
        member = half / 3;
      } else {
        patches.unite(member, half / 3);
      }
    }
    if (member != kNone && others > 0) votes[member] += others % 2 == 0 ? 1 : -1;
  }
  for (std::uint32_t i = 0; i < votes.size(); ++i) {
    if (patches.find(i) != i) votes[patches.find(i)] += votes[i];
  }
  std::size_t kept = 0;
  for (std::uint32_t i = 0; i < votes.size(); ++i) {
    if (votes[patches.find(i)] <= 0) mesh.corners[kept++] = mesh.corners[i];
  }
  mesh.corners.resize(kept);
}

}  // namespace kumiki::voxel
