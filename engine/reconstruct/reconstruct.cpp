#include "reconstruct/reconstruct.h"

#include <algorithm>
#include <limits>
#include <set>
#include <utility>

#include "geometry/error.h"
#include "reconstruct/attempt.h"

namespace kumiki::reconstruct {
namespace {

using drawing::Reading;

constexpr Cost kAnyCost = std::numeric_limits<Cost>::max() / 2;
/// A solid that leaves a larger share of the drawn length unexplained is no answer.
constexpr double kMostUnexplained = 0.4;

/// Tries ever wider and more lenient searches over all readings, within one budget.
class Plan {
 public:
  Plan(const std::vector<Reading>& readings, const Options& options)
      : options_(options), budget_(options.steps) {
    for (std::size_t i = 0; i < readings.size(); ++i) readings_.emplace_back(readings, i);
  }

  Attempt best() {
    for (Attempts& reading : readings_) {
      Attempt attempt = exact(reading);
      if (!attempt.choices.empty()) return attempt;
    }
    return lenient();
  }

  [[nodiscard]] bool cut_short() const { return cut_short_; }

 private:
  Attempt run(Attempts& reading, Breadth breadth, bool exact, Cost limit) {
    Attempt attempt =
        reading.run({breadth, {exact, options_.line_kinds}, options_.solutions, limit}, budget_);
    cut_short_ = cut_short_ || attempt.cut_short;
    return attempt;
  }

  Attempt exact(Attempts& reading) {
    Attempt likely = run(reading, Breadth::likely, true, kAnyCost);
    if (!reading.can_widen()) return likely;
    likely.exhausted = false;
    if (likely.choices.size() == options_.solutions) return likely;
    Attempt wide = run(reading, Breadth::supported, true, kAnyCost);
    const bool adds_nothing = wide.choices.size() <= likely.choices.size();
    likely.exhausted = wide.exhausted;
    return adds_nothing ? likely : wide;
  }

  Attempt lenient() {
    Attempt best;
    for (const Breadth breadth : {Breadth::likely, Breadth::untrimmed}) {
      for (Attempts& reading : readings_) {
        const Cost to_beat = best.choices.empty() ? kAnyCost : best.choices[0].cost;
        // Only fewer faulty lines, not the conventions, may overrule an earlier attempt.
        Attempt attempt = run(reading, breadth, false, to_beat - to_beat % kFaultCost);
        if (!attempt.choices.empty()) best = std::move(attempt);
      }
    }
    return best;
  }

  const Options& options_;
  Budget budget_;
  std::vector<Attempts> readings_;
  bool cut_short_ = false;
};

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

bool is_exact(const Solution& solution) {
  return solution.unexplained.empty() && solution.assumed.empty();
}

// What the views leave open, however well a solid matches them.
std::vector<std::string> warnings_about(const Reading& reading) {
  std::vector<std::string> warnings;
  std::set<int> sights;
  for (const drawing::View& view : reading.views) {
    sights.insert(view.axes.sight);
    if (!view.section) continue;
    warnings.push_back(
        std::string("the lines of the ") + to_string(view.name) +
        " section were taken as edges, but its hatching was not compared with the solid");
  }
  if (sights.size() < 3) {
    warnings.emplace_back(
        "with two views, whatever only the third would show as round or sloping is taken as "
        "square");
  }
  return warnings;
}

std::vector<std::string> warnings_about(const Reading& reading, const Solution& best,
                                        bool cut_short) {
  std::vector<std::string> warnings = warnings_about(reading);
  if (!best.unexplained.empty()) {
    warnings.push_back("the solid does not explain " + lines(best.unexplained.size()) +
                       " of the drawing");
  }
  if (!best.assumed.empty()) {
    warnings.push_back("the solid has " + lines(best.assumed.size()) +
                       " that the drawing lacks, so it is partly a guess");
  }
  if (cut_short) {
    warnings.emplace_back("the search reached its limit of work; this is the best that it found");
  }
  return warnings;
}

}  // namespace

Reconstruction reconstruct(const std::vector<Reading>& readings, const Options& options) {
  Plan plan(readings, options);
  const Attempt attempt = plan.best();
  const Reading& reading = readings[attempt.reading];

  Reconstruction result{attempt.reading, {}, attempt.exhausted, {}};
  for (const Choice& choice : attempt.choices) {
    Solution solution =
        verified_solution(*attempt.cells, choice.selection, reading, options.line_kinds);
    if (unexplained_share(solution, reading) > kMostUnexplained) break;
    result.solutions.push_back(std::move(solution));
  }
  // A hairline cell can stand in for a line in the search, but does not survive verification.
  if (std::any_of(result.solutions.begin(), result.solutions.end(), is_exact)) {
    std::erase_if(result.solutions, [](const Solution& solution) { return !is_exact(solution); });
  }
  if (result.solutions.empty() && plan.cut_short()) {
    throw Error("too-complex",
                "the search reached its limit of work before it found a solid; remove what is "
                "not an edge of the part, or draw less detail");
  }
  if (result.solutions.empty()) {
    throw Error("no-solid",
                "no solid has these views; check that they show one part at one scale, and that "
                "their outlines are closed");
  }
  result.warnings = warnings_about(reading, result.solutions[0], plan.cut_short());
  return result;
}

}  // namespace kumiki::reconstruct
