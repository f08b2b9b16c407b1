#include "reconstruct/reconstruct.h"

#include <algorithm>
#include <set>
#include <utility>

#include "drawing/threads.h"
#include "geometry/error.h"
#include "reconstruct/figures.h"
#include "reconstruct/slivers.h"

namespace kumiki::reconstruct {
namespace {

using drawing::Reading;

/// A solid that leaves a larger share of the drawn length unexplained is no answer.
constexpr double kMostUnexplained = 0.4;
/// So many solids are verified in the hope of one that matches, when the search says that all do.
constexpr std::size_t kMaxVerified = 3;

double unexplained_share(const Solution& solution, const Reading& reading) {
  double drawn = 0;
  for (const drawing::View& view : reading.views) {
    for (const Stroke& stroke : view.strokes) drawn += length(stroke);
  }
  double unexplained = 0;
  for (const ViewLine& line : solution.unexplained)
    unexplained += length(drawing::curve(line.points));
  return unexplained / drawn;
}

std::string lines(std::size_t count) {
  return std::to_string(count) + (count == 1 ? " line" : " lines");
}

std::vector<std::string> warnings_about(const Reading& reading, const Solution& best) {
  std::vector<std::string> warnings;
  std::set<int> sights;
  for (const drawing::View& view : reading.views) sights.insert(view.axes.sight);
  if (sights.size() < 3) {
    warnings.emplace_back(
        "with two views, whatever only the third would show as round or sloping is a guess");
  }
  if (best.has_rib) warnings.emplace_back("an unhatched part of the section was taken for a rib");
  if (best.has_thread &&
      std::count(reading.warnings.begin(), reading.warnings.end(), drawing::kThreadRemark) == 0) {
    warnings.emplace_back(drawing::kThreadRemark);
  }
  if (best.bodies > 1) {
    warnings.push_back("the solid is in " + std::to_string(best.bodies) +
                       " pieces; a face that joins them may be hidden in every view");
  }
  if (!best.unexplained.empty()) {
    warnings.push_back("the solid does not explain " + lines(best.unexplained.size()) +
                       " of the drawing");
  }
  if (!best.assumed.empty()) {
    warnings.push_back("the solid has " + lines(best.assumed.size()) +
                       " that the drawing lacks, so it is partly a guess");
  }
  return warnings;
}

[[noreturn]] void give_up(bool cut_short) {
  if (cut_short) {
    throw Error("too-complex",
                "the search reached its limit of work before it found a solid; remove what is "
                "not an edge of the part, or allow more work");
  }
  throw Error("no-solid",
              "no solid has these views; check that they show one part at one scale, and that "
              "their outlines are closed");
}

}  // namespace

Solutions::Solutions(std::vector<Reading> readings, Options options)
    : readings_(std::move(readings)),
      options_(std::move(options)),
      plan_(readings_, options_.line_kinds ? Dashes::kept : Dashes::ignored,
            options_.same_cells ? Breadth::supported : Breadth::likely) {
  Budget budget(options_.steps, options_.progress);
  // A hairline cell can stand in for a line in the search, but does not survive verification.
  do {
    std::optional<Solution> solution = find(budget);
    if (!solution) break;
    best_is_exact_ = solution->exact();
    if (best_is_exact_) waiting_.clear();
    waiting_.push_back(std::move(*solution));
  } while (!best_is_exact_ && plan_.attempt().exact() && waiting_.size() < kMaxVerified);
  if (waiting_.empty()) give_up(plan_.cut_short());
  warnings_ = warnings_about(reading(), waiting_.front());
  if (plan_.attempt().dashes() == Dashes::lost) {
    warnings_.emplace_back(
        "no line is dashed, but the lines fit a solid whose hidden edges are drawn solid; read so");
  }
  if (plan_.attempt().breadth() == Breadth::guessed) {
    warnings_.emplace_back("no view shows how deep a recess is, so its floor is a guess");
  }
}

std::optional<Selection> Solutions::next_choice(Budget& budget) {
  constexpr int kMostRepeats = 64;
  for (int repeats = 0; repeats < kMostRepeats; ++repeats) {
    const std::optional<Choice> choice = plan_.next(budget);
    if (!choice) break;
    Selection solid = without_slivers(cells(), choice->selection, tolerance_of(reading()));
    if (given_.emplace(plan_.attempt().cells(), solid.volumes).second) return solid;
  }
  return std::nullopt;
}

std::optional<Solution> Solutions::find(Budget& budget) {
  const std::optional<Selection> solid = ended_ ? std::nullopt : next_choice(budget);
  ended_ = true;
  if (!solid) return std::nullopt;
  Solution solution = verified_solution(plan_.attempt().cells(), *solid, reading(),
                                        {plan_.attempt().dashes() == Dashes::kept, options_.edges});
  if (unexplained_share(solution, reading()) > kMostUnexplained) return std::nullopt;
  ended_ = false;
  return solution;
}

std::optional<Solution> Solutions::next() {
  if (!waiting_.empty()) {
    Solution solution = std::move(waiting_.front());
    waiting_.pop_front();
    return solution;
  }
  Budget budget(options_.steps, options_.progress);
  for (std::size_t tried = 0; tried < kMaxVerified; ++tried) {
    std::optional<Solution> solution = find(budget);
    if (!solution || solution->exact() || !best_is_exact_) return solution;
  }
  ended_ = true;
  return std::nullopt;
}

bool Solutions::complete() {
  Budget budget(options_.steps / 10);
  return waiting_.empty() && plan_.exhausted(budget);
}

std::vector<std::string> Solutions::warnings() const {
  std::vector<std::string> all = reading().warnings;
  all.insert(all.end(), warnings_.begin(), warnings_.end());
  if (cut_short()) {
    all.emplace_back("the search reached its limit of work; this is the best that it found");
  }
  return all;
}

}  // namespace kumiki::reconstruct
