#pragma once

#include <deque>

#include "document/placed_shape.h"
#include "field/offset/progress.h"

namespace kumiki {

/// Works out offsets, rounds, shells, hulls and residuals from their members. It remembers the
/// latest, so moving one, undoing an edit or changing a shape around it derives nothing again.
class Deriver {
 public:
  /// Sets `shape.derived`. Throws, naming the primitive, if a member cannot be made.
  void derive(PlacedShape& shape);

  /// What the members of the derived shape with this id give, in its own coordinates. Throws
  /// `unknown-id`, or `invalid-argument` for another kind of primitive.
  field::Skin operand_of(const Nodes& nodes, const std::string& id);

  /// How many shapes have been worked out so far.
  [[nodiscard]] std::size_t derivations() const { return derivations_; }

  /// Told what part of each derivation is done. It may throw, which leaves the document as it was.
  field::Progress::Listener on_progress;

 private:
  struct Assembly;

  void assemble(Nodes& nodes, const PlacedShape& group, Assembly& assembly);
  Derived work_out(const PlacedShape& shape);

  /// The most recently used is first.
  std::deque<PlacedShape> recent_;
  std::size_t derivations_ = 0;
};

}  // namespace kumiki
