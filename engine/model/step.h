#pragma once

#include <optional>
#include <string>
#include <vector>

#include "topology/complex.h"

namespace kumiki {

enum class Operator { add, subtract, intersect };

/// Whether a place is in the result of a step, given whether it was before and is in the operand.
inline bool applied(bool so_far, Operator op, bool operand) {
  return op == Operator::add ? so_far || operand : so_far && operand == (op == Operator::intersect);
}

/// One entry of a model's list: an operand, and how it acts on all that came before.
struct Step {
  std::string id;  ///< Needed only where an `only` names it.
  Operator op = Operator::add;
  bool keep_contact = false;
  int priority = 0;
  bool suppressed = false;
  /// If set, the step acts on the steps with these ids, in any group, and on no other.
  std::optional<std::vector<std::string>> only;
  Primitive primitive;  ///< Unset for a group.
  std::vector<Step> group;
};

}  // namespace kumiki
