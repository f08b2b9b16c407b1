#include "topology/counts.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "topology/adjacency.h"
#include "topology/characteristic.h"
#include "topology/locate.h"

namespace kumiki {
namespace {

using Fate = Simplified::Fate;

/// Counts the connected parts of the boundaries of many owners (faces or volumes) at once.
class Boundaries {
 public:
  void join(std::uint32_t owner, Vertex a, Vertex b) {
    const std::uint32_t first = node(owner, a);
    if (sets_.unite(first, node(owner, b))) --parts_;
    owners_.insert(owner);
  }

  [[nodiscard]] int owners() const { return static_cast<int>(owners_.size()); }

  /// The parts beyond the first of each owner.
  [[nodiscard]] int extra_parts() const { return parts_ - owners(); }

 private:
  std::uint32_t node(std::uint32_t owner, Vertex vertex) {
    const auto [entry, added] = nodes_.try_emplace(std::uint64_t{owner} << 32U | vertex.index);
    if (added) {
      entry->second = sets_.add();
      ++parts_;
    }
    return entry->second;
  }

  std::unordered_map<std::uint64_t, std::uint32_t> nodes_;
  std::unordered_set<std::uint32_t> owners_;
  DisjointSets sets_;
  int parts_ = 0;
};

void count_faces(const Complex& complex, const Simplified& shape, Counts& counts) {
  Boundaries loops;
  for (const Face face : complex.faces) {
    if (!shape.keeps(face)) continue;
    const std::uint32_t owner = shape.joined_faces.find(face.index);
    for_each_coedge(complex, face, [&](Coedge coedge) {
      if (!shape.keeps(complex[coedge].edge)) return;
      loops.join(owner, start_of(complex, coedge), end_of(complex, coedge));
    });
    for_each_vertex(complex, face, [&](Vertex vertex) {
      if (shape.keeps(vertex)) loops.join(owner, vertex, vertex);
    });
  }
  counts.faces = loops.owners();
  counts.rings = loops.extra_parts();
}

/// Calls `visit(volume, a, b)` for pairs of vertices that together connect each volume's walls.
template <class Visit>
void for_each_wall_link(const Complex& complex, const Simplified& shape, const Visit& visit) {
  for (const Face face : complex.faces) {
    if (!shape.keeps(face)) continue;
    const Vertex first = any_vertex(complex, complex[face].loops.front());
    for (const bool front : {false, true}) {
      const Volume volume = volume_of(complex, {face, front});
      for_each_vertex(complex, face, [&](Vertex vertex) { visit(volume, first, vertex); });
    }
  }
  for (const Edge edge : complex.edges) {
    const auto [from, to] = complex[edge].ends;
    if (shape.keeps(edge)) visit(volume_near(complex, edge), from, to);
  }
  for (const Vertex vertex : complex.vertices) {
    const std::vector<Edge>& edges = complex[vertex].edges;
    const auto kept = [&](Edge edge) { return shape.keeps(edge); };
    if (shape.keeps(vertex) && std::none_of(edges.begin(), edges.end(), kept)) {
      visit(volume_near(complex, vertex), vertex, vertex);
    }
  }
}

void count_volumes(const Complex& complex, const Simplified& shape, Counts& counts) {
  Boundaries shells;
  Boundaries bodies;
  std::unordered_map<std::uint32_t, Vertex> first_vertices;
  for_each_wall_link(complex, shape, [&](Volume volume, Vertex a, Vertex b) {
    bodies.join(0, a, b);
    if (!shape.solid[volume.index]) return;
    const std::uint32_t owner = shape.joined_volumes.find(volume.index);
    shells.join(owner, a, b);
    bodies.join(0, a, first_vertices.try_emplace(owner, a).first->second);
  });
  counts.volumes = shells.owners();
  counts.cavities = shells.extra_parts();
  counts.betti[0] = bodies.owners() + bodies.extra_parts();
}

/// An open volume's characteristic is 1 - holes + cavities. The shape's own holes are those of
/// the air around it, and each enclosed part of the air is a void (Alexander duality).
void count_holes(const Complex& complex, const Simplified& shape, Counts& counts) {
  int material = 0;
  int air = 0;
  int voids = 0;
  const auto sum = [&](Volume volume) -> int& {
    return shape.solid[volume.index] ? material : air;
  };
  const std::vector<int> characteristics = volume_characteristics(complex);
  for (const Volume volume : complex.volumes) {
    sum(volume) += characteristics[volume.index];
    if (volume != kOutside && !shape.solid[volume.index] &&
        shape.joined_volumes.find(volume.index) == volume.index) {
      ++voids;
    }
  }
  for (const Face face : complex.faces) {
    if (shape.keeps(face)) continue;
    sum(volume_of(complex, {face})) -= 2 - static_cast<int>(complex[face].loops.size());
  }
  for (const Edge edge : complex.edges) {
    if (shape.edges[edge.index] == Fate::in_volume) ++sum(volume_near(complex, edge));
  }
  for (const Vertex vertex : complex.vertices) {
    if (shape.vertices[vertex.index] == Fate::in_volume) --sum(volume_near(complex, vertex));
  }
  counts.volume_holes = counts.volumes + counts.cavities - material;
  counts.betti[1] = voids + counts.betti[0] - air;
  counts.betti[2] = voids;
}

}  // namespace

Counts count(const Complex& complex, const Simplified& shape) {
  Counts counts;
  for (const Edge edge : complex.edges) counts.edges += shape.keeps(edge) ? 1 : 0;
  for (const Vertex vertex : complex.vertices) {
    counts.vertices += shape.keeps(vertex) ? 1 : 0;
    counts.edges -= shape.vertices[vertex.index] == Fate::in_edge ? 1 : 0;
  }
  count_faces(complex, shape, counts);
  count_volumes(complex, shape, counts);
  count_holes(complex, shape, counts);
  return counts;
}

}  // namespace kumiki
