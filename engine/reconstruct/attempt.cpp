#include "reconstruct/attempt.h"

#include <algorithm>
#include <utility>

#include "reconstruct/merge_cost.h"

namespace kumiki::reconstruct {
namespace {

/// What the kernel spends on each face of the cells, in steps.
constexpr std::int64_t kStepsPerFace = 4000;
/// A faulty solid is worth listing only if it costs less than the best one plus this.
constexpr Cost kRunnerUpMargin = kUnexplainedLineCost + kFaultCost;

}  // namespace

Attempts::Attempts(const std::vector<drawing::Reading>& readings, std::size_t index)
    : reading_(readings[index]), index_(index), figures_(figures_of(reading_)) {}

const Candidates& Attempts::candidates(Breadth breadth) {
  if (!candidates_.contains(breadth)) candidates_[breadth] = candidate_surfaces(figures_, breadth);
  return candidates_[breadth];
}

bool Attempts::can_widen() {
  return candidates(Breadth::likely).sheets.size() != candidates(Breadth::supported).sheets.size();
}

// Null if the budget does not allow the merge.
std::shared_ptr<const Cells> Attempts::cells(Breadth breadth, Budget& budget) {
  if (breadth == Breadth::likely && likely_cells_) return likely_cells_;
  const std::vector<Polyhedron>& sheets = candidates(breadth).sheets;
  const double affordable = static_cast<double>(budget.left()) / (2 * kStepsPerFace);
  if (expected_faces(sheets, affordable) > affordable) return nullptr;
  MergedModel model;
  for (const Polyhedron& sheet : sheets) {
    const std::int64_t before = model.complex().faces.size();
    model.merge(sheet);
    budget.spend(kStepsPerFace * (model.complex().faces.size() - before));
    if (budget.spent()) return nullptr;
  }
  auto made = std::make_shared<const Cells>(cells_of(std::move(model)));
  if (breadth == Breadth::likely) likely_cells_ = made;
  return made;
}

Attempt Attempts::run(const Request& request, Budget& budget) {
  const std::int64_t allowance = request.search.exact ? budget.left() / 4 * 3 : budget.left() / 2;
  Budget share(allowance);
  Attempt attempt{index_, cells(request.breadth, share), {}, false, true};
  if (!attempt.cells) {
    budget.spend(allowance - share.left());
    return attempt;
  }

  Search search(*attempt.cells, reading_, request.search, figures_.overshoot, share);
  Cost limit = request.limit;
  while (attempt.choices.size() < request.solutions && !search.cut_short()) {
    std::optional<Choice> choice = search.next(limit, share);
    if (!choice) break;
    if (!request.search.exact && attempt.choices.empty()) limit = choice->cost + kRunnerUpMargin;
    attempt.choices.push_back(std::move(*choice));
  }
  attempt.cut_short = search.cut_short() || !candidates(request.breadth).all;
  attempt.exhausted = !attempt.cut_short && search.exhausted(share);
  budget.spend(allowance - share.left());
  return attempt;
}

}  // namespace kumiki::reconstruct
