#pragma once

#include <vector>

#include "topology/homology/skeleton.h"

namespace kumiki::homology {

/// Ways through some volumes, along their walls. A node stands in a wedge of space at the middle
/// of a rib, and links lead across tiles. A wire has one node, whose link goes once around it.
/// Every loop in those volumes is homologous to a sum of the graph's cycles.
struct Lining {
  /// A cycle's mark names the skeleton's generators with which it has an odd linking number.
  MarkedGraph graph;
  std::vector<Edge> wires;  ///< For each node, the wire that it stands for, if any.
};

/// Of the solid volumes, or of the air.
Lining lining_of(const Complex& complex, const Skeleton& skeleton, bool solid);

}  // namespace kumiki::homology
