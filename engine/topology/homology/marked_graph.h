#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geometry/vec3.h"
#include "topology/homology/bits.h"

namespace kumiki::homology {

struct Link {
  std::array<std::uint32_t, 2> ends{};
  double length = 0;
  Bits mark;

  [[nodiscard]] std::uint32_t other(std::uint32_t end) const { return ends[0] ^ ends[1] ^ end; }
};

/// A graph in which the sum of the marks along a cycle tells the cycle's homology class.
struct MarkedGraph {
  std::vector<Vec3> nodes;
  std::vector<Link> links;
};

struct Forest {
  static constexpr std::uint32_t kRoot = ~0U;

  std::vector<std::uint32_t> order;  ///< Each node comes after its parent.
  std::vector<std::uint32_t> up;     ///< For each node, the link to its parent, or `kRoot`.
};

Forest spanning_forest(const MarkedGraph& graph);

/// A basis of the classes that the graph's cycles have. No two have the same highest bit.
std::vector<Bits> class_basis(const MarkedGraph& graph);

/// Short cycles, as their nodes in order, that the `witnesses` tell apart: one for each, up to
/// `most` (de Pina's method, from a sample of starting nodes).
/// Precondition: no sum of witnesses has an even product with every cycle.
std::vector<std::vector<std::uint32_t>> short_cycles(const MarkedGraph& graph,
                                                     std::vector<Bits> witnesses, std::size_t most);

}  // namespace kumiki::homology
