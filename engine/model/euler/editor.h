#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "model/euler/lift.h"
#include "topology/euler/draft.h"
#include "topology/euler/operators.h"

namespace kumiki::euler {

/// The cells that an operator made, or that a merge left. The others are unset.
struct Made {
  Vertex vertex;
  Edge edge;
  Face face;
  Volume volume;
};

/// A complex that changes only by Euler operators (Masuda 3.6), and is valid after each.
///
/// Geometry decides what a new cell does to the counts, so each call takes the operator that it is
/// meant to be, and throws `wrong-operator` if it is another. A call that throws changes nothing.
/// Each takes time in proportion to the whole complex. Copies are cheap and independent.
/// Precondition of all: the cells exist, as those from `names().find` do.
class Editor {
 public:
  /// Precondition: the complex is valid, and its solid volumes have equal covers.
  explicit Editor(Complex complex = {});

  /// mvC, mvr, mvVc, or the split of an edge.
  Made make_vertex(Operator wanted, const Vec3& position);

  /// mev.
  Made make_edge_vertex(Vertex from, const Vec3& position);

  /// meCh, meVh, mekC, mekr, mekVc, or the split of a face.
  Made make_edge(Operator wanted, Vertex from, Vertex to);

  /// mfkCh, mfCc, mfkVh, or the split of a volume. See `add_face`.
  Made make_face(Operator wanted, const std::vector<Edge>& edges);

  /// mVkCc. See `add_volume`.
  Made make_volume(Operator wanted, Face face, std::optional<bool> front = {});

  /// The inverse of `undone`. That of mev takes the vertex.
  Made kill(Operator undone, Cell cell);

  /// Lifts the cells by the first step, their ends by the next, and so on.
  Swept sweep(const std::vector<Cell>& cells, const std::vector<Vec3>& steps);

  /// Valid until the next change.
  [[nodiscard]] const Complex& complex() const { return *complex_; }
  [[nodiscard]] const Names& names() const { return names_; }
  [[nodiscard]] const Counts& counts() const { return counts_; }

 private:
  Made apply(Operator wanted, bool inverse, const std::function<void(Draft&)>& change);

  std::shared_ptr<const Complex> complex_;
  Names names_;
  Counts counts_;
};

}  // namespace kumiki::euler
