#include "reconstruct/attempt.h"

#include <algorithm>
#include <utility>

#include "reconstruct/cutters.h"
#include "reconstruct/merge_cost.h"

namespace kumiki::reconstruct {
namespace {

/// What the kernel spends on each face of the cells, in steps.
constexpr std::int64_t kStepsPerFace = 4000;

}  // namespace

const Candidates& Decompositions::candidates(Breadth breadth) {
  if (!candidates_.contains(breadth)) candidates_[breadth] = candidate_surfaces(figures_, breadth);
  return candidates_[breadth];
}

bool Decompositions::can_widen() {
  return candidates(Breadth::likely).sheets.size() != candidates(Breadth::supported).sheets.size();
}

bool Decompositions::can_guess() const {
  return std::none_of(figures_.along.begin(), figures_.along.end(),
                      [](const Figure& figure) { return figure.complete; });
}

std::shared_ptr<const Cells> Decompositions::cells(Breadth breadth, Budget& budget) {
  if (breadth == Breadth::likely && likely_cells_) return likely_cells_;
  const double affordable = static_cast<double>(budget.left()) / (2 * kStepsPerFace);
  const auto is_too_dear = [&] {
    return expected_faces(candidates(breadth).sheets, affordable) > affordable;
  };
  if (is_too_dear()) {
    if (breadth < Breadth::untrimmed || figures_.frugal) return nullptr;
    figures_.frugal = true;
    candidates_[breadth] = candidate_surfaces(figures_, breadth);
    if (is_too_dear()) return nullptr;
  }
  MergedModel model;
  for (const Polyhedron& sheet : candidates(breadth).sheets) {
    const std::int64_t before = model.complex().faces.size();
    model.merge(sheet);
    budget.spend(kStepsPerFace * (model.complex().faces.size() - before));
    if (budget.spent()) return nullptr;
  }
  auto made = std::make_shared<const Cells>(cells_with_cutters(std::move(model), reading()));
  if (breadth == Breadth::likely) likely_cells_ = made;
  return made;
}

Attempt::Attempt(Decompositions& source, Breadth breadth, const Search::Options& options,
                 Budget& budget)
    : source_(&source),
      breadth_(breadth),
      options_(options),
      all_surfaces_(source.candidates(breadth).all),
      cells_(source.cells(breadth, budget)) {
  if (!cells_) return;
  search_ = std::make_unique<Search>(*cells_, source.reading(), options, source.figures().overshoot,
                                     budget);
}

std::optional<Choice> Attempt::next(Cost limit, Budget& budget) {
  if (!search_ || search_->cut_short()) return std::nullopt;
  std::optional<Choice> choice = search_->next(limit, budget);
  if (choice) given_.push_back(choice->selection);
  return choice;
}

void Attempt::follow(const Attempt& narrower) {
  if (search_) search_->exclude(*narrower.cells_, narrower.given_);
}

bool Attempt::exhausted(Budget& budget) { return !cut_short() && search_->exhausted(budget); }

}  // namespace kumiki::reconstruct
