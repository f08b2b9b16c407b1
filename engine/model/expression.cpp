#include "model/expression.h"

#include <optional>
#include <string_view>
#include <unordered_map>

namespace kumiki {

class ExpressionBuilder {
 public:
  explicit ExpressionBuilder(Expression& expression) : expression_(expression) {}

  void build(const std::vector<Step>& steps) {
    find_local_steps(steps);
    add_list(entries_of(steps));
    auto& uses = expression_.uses_;
    std::sort(uses.begin(), uses.end());
    expression_.first_uses_.assign(expression_.primitives_.size() + 1, 0);
    for (std::uint32_t i = 0; i < uses.size(); ++i) expression_.first_uses_[uses[i].first] = i + 1;
  }

 private:
  /// A primitive, or else a list.
  struct Operand {
    Primitive primitive;
    std::uint32_t list = 0;
  };
  struct Entry {
    Operator op = Operator::add;
    bool keep_contact = false;
    Operand operand;
  };

  static void sort_by_priority(std::vector<const Step*>& steps) {
    const auto lower = [](const Step* a, const Step* b) { return a->priority < b->priority; };
    if (!std::is_sorted(steps.begin(), steps.end(), lower)) {
      std::stable_sort(steps.begin(), steps.end(), lower);
    }
  }

  void find_local_steps(const std::vector<Step>& steps) {
    for (const Step& step : steps) {
      if (step.suppressed) continue;
      if (step.only) {
        for (const std::string& id : *step.only) local_steps_[id].push_back(&step);
      }
      find_local_steps(step.group);
    }
  }

  std::vector<Entry> entries_of(const std::vector<Step>& steps) {
    std::vector<const Step*> acting;
    for (const Step& step : steps) {
      if (!step.suppressed && !step.only) acting.push_back(&step);
    }
    std::vector<Entry> entries;
    append(entries, acting);
    if (!entries.empty() && entries[0].op == Operator::intersect) entries[0].op = Operator::add;
    return entries;
  }

  void append(std::vector<Entry>& entries, std::vector<const Step*>& steps) {
    sort_by_priority(steps);
    for (const Step* step : steps) {
      if (const std::optional<Operand> operand = operand_of(*step)) {
        entries.push_back({step->op, step->keep_contact, *operand});
      }
    }
  }

  /// A step's shape after the local Booleans on it. A group with nothing in it counts as absent.
  std::optional<Operand> operand_of(const Step& step) {
    const auto local = local_steps_.empty() ? local_steps_.end() : local_steps_.find(step.id);
    if (step.primitive && local == local_steps_.end()) return use(step.primitive);
    // The entry is empty while it is being worked out, which ends a cycle of local Booleans.
    if (const auto [known, added] = operands_.try_emplace(&step); !added) return known->second;
    std::vector<Entry> entries;
    if (step.primitive) {
      entries.push_back({Operator::add, false, use(step.primitive)});
    } else {
      entries = entries_of(step.group);
    }
    if (entries.empty()) return {};
    if (local != local_steps_.end()) append(entries, local->second);
    return operands_[&step] = add_list(entries);
  }

  Operand use(Primitive primitive) {
    auto& ranks = expression_.ranks_;
    if (primitive.index >= ranks.size()) ranks.resize(2 * primitive.index + 1);
    if (ranks[primitive.index] == 0) {
      expression_.primitives_.push_back(primitive);
      ranks[primitive.index] = expression_.primitives_.size();
    }
    return {primitive};
  }

  Operand add_list(const std::vector<Entry>& entries) {
    const std::uint32_t list = expression_.lists_.size();
    std::uint32_t intersections = 0;
    for (const auto& [op, keep_contact, operand] : entries) {
      const std::uint32_t term = expression_.terms_.size();
      if (op == Operator::intersect) {
        ++intersections;
        expression_.keeps_contact_ = expression_.keeps_contact_ || keep_contact;
      }
      expression_.terms_.push_back({op, keep_contact, list, intersections});
      if (operand.primitive) {
        expression_.uses_.emplace_back(expression_.rank(operand.primitive), term);
      } else {
        expression_.lists_[operand.list].uses.push_back(term);
      }
    }
    expression_.lists_.push_back({intersections, {}});
    return {{}, list};
  }

  Expression& expression_;
  std::unordered_map<std::string_view, std::vector<const Step*>> local_steps_;
  std::unordered_map<const Step*, std::optional<Operand>> operands_;
};

Expression::Expression(const std::vector<Step>& steps) { ExpressionBuilder(*this).build(steps); }

std::vector<Primitive> Expression::displaced(const std::vector<Primitive>& earlier) const {
  std::vector<Primitive> found;
  std::vector<bool> stayed(primitives_.size() + 1);
  std::uint32_t highest = 0;
  for (const Primitive primitive : earlier) {
    const std::uint32_t now = rank(primitive);
    if (now <= highest) found.push_back(primitive);
    highest = std::max(highest, now);
    stayed[now] = true;
  }
  for (const Primitive primitive : primitives_) {
    if (!stayed[rank(primitive)]) found.push_back(primitive);
  }
  return found;
}

std::optional<std::vector<Primitive>> Expression::differences(const Expression& earlier) const {
  if (!is_plain() || !earlier.is_plain()) return std::nullopt;
  std::vector<Primitive> found = displaced(earlier.primitives_);
  for (std::size_t i = 0; i < primitives_.size(); ++i) {
    const std::uint32_t before = earlier.rank(primitives_[i]);
    if (before != 0 && earlier.terms_[before - 1].op != terms_[i].op)
      found.push_back(primitives_[i]);
  }
  return found;
}

bool Expression::restep(Primitive primitive, std::optional<Operator> op) {
  const std::uint32_t at = rank(primitive);
  if (!is_plain() || at == 0 || op == Operator::intersect) return false;
  if (op) {
    terms_[at - 1].op = *op;
    return true;
  }
  terms_.erase(terms_.begin() + at - 1);
  primitives_.erase(primitives_.begin() + at - 1);
  ranks_[primitive.index] = 0;
  for (std::uint32_t later = at; later <= primitives_.size(); ++later) {
    ranks_[primitives_[later - 1].index] = later;
  }
  // Each rank is used once, by the term of its number.
  uses_.pop_back();
  first_uses_.pop_back();
  return true;
}

bool Expression::holds(const std::vector<Primitive>& cover) const {
  if (is_plain()) {
    std::uint32_t last = 0;
    for (const Primitive primitive : cover) last = std::max(last, rank(primitive));
    return last != 0 && terms_[last - 1].op == Operator::add;
  }
  std::vector<std::pair<Primitive, bool>> present;
  present.reserve(cover.size());
  for (const Primitive primitive : cover) present.emplace_back(primitive, true);
  return evaluate(present, [](bool so_far, Operator op, bool /*keep_contact*/, bool operand) {
    return applied(so_far, op, operand);
  });
}

Primitive Expression::decider(const std::vector<Primitive>& cover) const {
  struct State {
    bool material = false;
    bool changed = false;
    Primitive by;
  };
  // All primitives take part, since an intersection decides where it is absent.
  std::vector<std::pair<Primitive, State>> all;
  all.reserve(primitives_.size());
  for (auto primitive = primitives_.rbegin(); primitive != primitives_.rend(); ++primitive) {
    const bool here = std::find(cover.begin(), cover.end(), *primitive) != cover.end();
    all.emplace_back(*primitive, State{here, here, *primitive});
  }
  const State state =
      evaluate(all, [](const State& so_far, Operator op, bool, const State& operand) {
        const bool material = applied(so_far.material, op, operand.material);
        if (material != so_far.material) return State{material, true, operand.by};
        const bool takes_over =
            op == Operator::add && (!so_far.by || (operand.changed && !so_far.changed));
        return takes_over ? operand : so_far;
      });
  return state.changed ? state.by : Primitive{};
}

}  // namespace kumiki
