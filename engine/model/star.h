#pragma once

#include <vector>

#include "model/expression.h"
#include "model/merged_model.h"

namespace kumiki {

/// An element with all that it bounds. Booleans on closed sets of mixed dimensions are local: the
/// star alone decides whether its element is in the result (Masuda 2.4).
class Star {
 public:
  Star(const MergedModel& model, Face face);
  Star(const MergedModel& model, Edge edge);
  Star(const MergedModel& model, Vertex vertex);

  /// Whether the element is in the result, once the volumes in `dropped` are subtracted from it.
  [[nodiscard]] bool centre_in(const Expression& expression,
                               const HandleSet<Volume>& dropped) const;

 private:
  struct Member {
    int dimension = 0;
    std::uint32_t index = 0;
    std::vector<Primitive> primitives;  ///< Those that it is a part of in its own right.
    std::vector<std::size_t> bounded;   ///< Members that it bounds; all come before it.
  };

  /// Which members belong to a set. Empty for the empty set.
  using Subset = std::vector<bool>;

  std::size_t add(Volume volume);
  std::size_t add(Face face);
  std::size_t add(Edge edge);
  std::size_t add(int dimension, std::uint32_t index, const Sources& sources,
                  std::vector<std::size_t> bounded);
  [[nodiscard]] std::size_t find(int dimension, std::uint32_t index) const;

  [[nodiscard]] Subset closure(Subset set) const;
  [[nodiscard]] Subset interior(const Subset& set) const;
  [[nodiscard]] Subset combine(Subset a, Operator op, bool keep_contact, Subset b) const;

  const MergedModel& model_;
  std::vector<Member> members_;  ///< The centre is the last.
};

}  // namespace kumiki
