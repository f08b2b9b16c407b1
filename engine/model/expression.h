#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "model/step.h"

namespace kumiki {

/// Steps compiled for evaluation, with priorities, local Booleans and suppression resolved
/// (Masuda 5.6). Evaluating it at a place costs in proportion to the primitives that are there.
class Expression {
 public:
  Expression() = default;
  explicit Expression(const std::vector<Step>& steps);

  /// The primitives that have an effect, in the order in which they act.
  [[nodiscard]] const std::vector<Primitive>& primitives() const { return primitives_; }

  /// The place of a primitive in `primitives()`, from one; zero if it has no effect.
  [[nodiscard]] std::uint32_t rank(Primitive primitive) const {
    return primitive.index < ranks_.size() ? ranks_[primitive.index] : 0;
  }

  [[nodiscard]] bool keeps_contact() const { return keeps_contact_; }

  /// Those that came, went or changed places, since `earlier` were the primitives that act.
  [[nodiscard]] std::vector<Primitive> displaced(const std::vector<Primitive>& earlier) const;

  /// Primitives outside which both expressions hold the same volumes. Nothing if either has groups,
  /// local Booleans or intersections, through which an edit can reach farther.
  [[nodiscard]] std::optional<std::vector<Primitive>> differences(const Expression& earlier) const;

  /// Gives a primitive another operator, or takes it out. Returns false, with nothing changed,
  /// unless the expression is and stays one list without intersections, which has the primitive.
  bool restep(Primitive primitive, std::optional<Operator> op);

  /// Whether a volume that lies in these primitives is part of the result.
  [[nodiscard]] bool holds(const std::vector<Primitive>& cover) const;

  /// The primitive that last turned such a volume into material or into air; unset if none did.
  [[nodiscard]] Primitive decider(const std::vector<Primitive>& cover) const;

  /// The result, from the value of each primitive that is not empty. `Value{}` is the empty set,
  /// and `combine(so_far, op, keep_contact, operand)` applies one step.
  template <class Value, class Combine>
  Value evaluate(const std::vector<std::pair<Primitive, Value>>& present,
                 const Combine& combine) const;

 private:
  friend class ExpressionBuilder;

  /// A use of an operand in a list. The terms of a list are consecutive, and a list comes after
  /// those that it uses. The last list is the model's.
  struct Term {
    Operator op = Operator::add;
    bool keep_contact = false;
    std::uint32_t list = 0;
    std::uint32_t intersections = 0;  ///< Among its list's terms up to and including it.
  };
  struct List {
    std::uint32_t intersections = 0;
    std::vector<std::uint32_t> uses;
  };

  /// In one list without intersections, the last primitive that is there decides.
  [[nodiscard]] bool is_plain() const { return lists_.size() == 1 && lists_[0].intersections == 0; }

  std::vector<Term> terms_;
  std::vector<List> lists_;
  std::vector<Primitive> primitives_;
  std::vector<std::uint32_t> ranks_;
  /// The terms that use each primitive, as pairs of rank and term, in order.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> uses_;
  std::vector<std::uint32_t> first_uses_;
  bool keeps_contact_ = false;
};

template <class Value, class Combine>
Value Expression::evaluate(const std::vector<std::pair<Primitive, Value>>& present,
                           const Combine& combine) const {
  // Terms with an operand that is not empty, the earliest last. An absent term does nothing,
  // unless it is an intersection, which a gap in their count gives away.
  std::vector<std::pair<std::uint32_t, Value>> pending;
  pending.reserve(present.size() + 1);
  const auto enter = [&](std::uint32_t term, const Value& value) {
    const auto later = [&](const auto& entry) { return entry.first > term; };
    pending.emplace(std::partition_point(pending.begin(), pending.end(), later), term, value);
  };
  for (const auto& [primitive, value] : present) {
    const std::uint32_t at = rank(primitive);
    if (at == 0) continue;
    for (std::uint32_t i = first_uses_[at - 1]; i < first_uses_[at]; ++i)
      enter(uses_[i].second, value);
  }
  while (!pending.empty()) {
    const std::uint32_t list = terms_[pending.back().first].list;
    Value value{};
    std::uint32_t met = 0;
    for (; !pending.empty() && terms_[pending.back().first].list == list; pending.pop_back()) {
      const Term& term = terms_[pending.back().first];
      if (term.intersections != met + (term.op == Operator::intersect ? 1 : 0)) value = Value{};
      met = term.intersections;
      value = combine(value, term.op, term.keep_contact, pending.back().second);
    }
    if (met != lists_[list].intersections) continue;
    if (list + 1 == lists_.size()) return value;
    for (const std::uint32_t use : lists_[list].uses) enter(use, value);
  }
  return Value{};
}

}  // namespace kumiki
