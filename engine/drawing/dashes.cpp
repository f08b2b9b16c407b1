#include "drawing/dashes.h"

#include <optional>
#include <set>

#include "drawing/carrier.h"
#include "drawing/dash_ends.h"
#include "drawing/marks.h"
#include "drawing/neighbours.h"

namespace kumiki::drawing {
namespace {

/// The longest dash of a hidden line and of a centre line, in gaps. Two dashes may abut.
constexpr double kMaxDash = 9;
constexpr double kMaxChainDash = 30;
/// Programs stretch the pattern to fit each line, so gaps vary by this factor.
constexpr double kGapSpread = 1.8;

/// A sheet's solid strokes, and how far each end is from any other stroke.
struct Solids {
  Selection lines;
  std::vector<Gap> gaps;

  /// Whether an end of the stretch stands in the open, as that of a dash does.
  [[nodiscard]] bool is_free(const Stretch& stretch, Vec2 end, double gap) const {
    const bool start = lines.strokes[stretch.stroke].from() == end;
    return gaps[2 * stretch.stroke + (start ? 0 : 1)].width > 0.05 * gap;
  }
  [[nodiscard]] bool is_open_between(const Stretch& a, const Stretch& b) const {
    const double gap = b.low - a.high;
    return is_free(a, a.to, gap) || is_free(b, b.from, gap);
  }
};

/// The gaps on both sides of each stretch that stands evenly between two others.
std::vector<double> even_gaps(const std::vector<Carrier>& carriers, const Solids& solids) {
  std::vector<double> gaps;
  for (const Carrier& carrier : carriers) {
    const std::vector<Stretch>& row = carrier.stretches;
    for (std::size_t i = 1; i + 1 < row.size(); ++i) {
      const double gap = row[i].low - row[i - 1].high;
      const double longest = std::max(row[i].length(), row[i + 1].length());
      if (gap > 0 && std::abs(row[i + 1].low - row[i].high - gap) < 0.1 * gap &&
          longest < kMaxChainDash * gap && gap < 1.2 * longest &&
          solids.is_free(row[i], row[i].from, gap) && solids.is_free(row[i], row[i].to, gap)) {
        gaps.push_back(gap);
      }
    }
  }
  std::sort(gaps.begin(), gaps.end());
  return gaps;
}

/// Where no line is long enough for three dashes: the gaps between two short stretches that both
/// end in the open, if the sheet has several alike.
std::vector<double> paired_gaps(const std::vector<Carrier>& carriers, const Solids& solids) {
  const double widest = 0.02 * bounds(solids.lines.strokes).diagonal();
  std::vector<double> gaps;
  for (const Carrier& carrier : carriers) {
    const std::vector<Stretch>& row = carrier.stretches;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const double gap = row[i].low - row[i - 1].high;
      const double longer = std::max(row[i - 1].length(), row[i].length());
      if (gap < widest && longer > gap && longer < kMaxDash / 2 * gap &&
          solids.is_free(row[i - 1], row[i - 1].to, gap) &&
          solids.is_free(row[i], row[i].from, gap)) {
        gaps.push_back(gap);
      }
    }
  }
  std::sort(gaps.begin(), gaps.end());
  return gaps.size() >= 2 && gaps.back() < kGapSpread * gaps.front() ? gaps : std::vector<double>();
}

/// Sheets use one gap for hidden lines and another for centre lines.
bool is_usual(double gap, const std::vector<double>& usual) {
  const auto least = std::lower_bound(usual.begin(), usual.end(), gap / kGapSpread);
  return least != usual.end() && *least <= gap * kGapSpread;
}

using Row = std::vector<Stretch>;

/// Long dashes with a short one between them.
bool is_chain(const Row& row) {
  std::size_t dots = 0;
  for (std::size_t i = 1; i + 1 < row.size(); ++i) {
    const double after =
        std::max(row[i + 1].length(), row[std::min(i + 2, row.size() - 1)].length());
    if (2.6 * row[i].length() < std::min(row[i - 1].length(), after)) ++dots;
  }
  return dots > 0 && 5 * dots >= row.size();
}

/// The rows of stretches that follow one another by dash gaps, none longer than `longest` gaps.
std::vector<Row> find_rows(const Carrier& carrier, const Solids& solids,
                           const std::vector<double>& usual, double longest) {
  const double period = carrier.period();
  const auto follows = [&](const Stretch& a, const Stretch& b) {
    const double gap = b.low - a.high;
    return is_usual(gap, usual) && std::max(a.length(), b.length()) <= longest * gap &&
           solids.is_open_between(a, b);
  };
  std::vector<Row> rows;
  for (const Stretch& stretch : carrier.stretches) {
    // Hidden lines that overlap interleave their dashes, so any open row may go on.
    const auto open = std::find_if(rows.rbegin(), rows.rend(),
                                   [&](const Row& row) { return follows(row.back(), stretch); });
    if (open == rows.rend()) {
      rows.push_back({stretch});
    } else {
      open->push_back(stretch);
    }
  }
  if (period > 0) {
    Row wrapped_row = rows.front();
    for (Stretch& stretch : wrapped_row) {
      stretch.low += period;
      stretch.high += period;
    }
    if (follows(rows.back().back(), wrapped_row.front())) {
      rows.back().insert(rows.back().end(), wrapped_row.begin(), wrapped_row.end());
      if (rows.size() > 1) rows.erase(rows.begin());
    }
  }
  std::erase_if(rows, [](const Row& row) { return row.size() < 2; });
  return rows;
}

/// The pattern of the rows, if it is the same in all of them and so not stretched to fit each line.
std::optional<DashPattern> fixed_pattern(const std::vector<Row>& rows) {
  std::optional<DashPattern> pattern;
  for (const Row& row : rows) {
    const DashPattern own{std::max(row[0].length(), row[1].length()), row[1].low - row[0].high};
    if (pattern && std::abs(own.gap / pattern->gap - 1) > 0.01) return std::nullopt;
    if (!pattern || own.dash < pattern->dash) pattern = own;
  }
  return pattern;
}

/// Takes the rows of one role off the carrier.
std::vector<Row> take_rows(Carrier& carrier, const Solids& solids, const std::vector<double>& usual,
                           Role role) {
  if (carrier.stretches.size() < 2) return {};
  const bool chain = role == Role::kCentre;
  std::vector<Row> rows = find_rows(carrier, solids, usual, chain ? kMaxChainDash : kMaxDash);
  std::erase_if(rows, [&](const Row& row) { return chain && !is_chain(row); });
  std::set<std::size_t> taken;
  for (const Row& row : rows) {
    for (const Stretch& dash : row) taken.insert(dash.stroke);
  }
  std::erase_if(carrier.stretches,
                [&](const Stretch& dash) { return taken.contains(dash.stroke); });
  return rows;
}

}  // namespace

double join_dashes(std::vector<Mark>& marks) {
  const double typical = typical_length(marks);
  // A file that has real dashed lines seldom draws others dash by dash.
  const bool has_hidden = !with_role(marks, Role::kHidden).marks.empty();
  Solids solids{with_role(marks, Role::kVisible), {}};
  solids.gaps = end_gaps(solids.lines.strokes, 0.1 * typical);
  std::vector<Carrier> carriers = find_carriers(solids.lines.strokes, 1e-3 * typical, typical);
  std::vector<double> usual = even_gaps(carriers, solids);
  if (usual.empty() && !has_hidden) usual = paired_gaps(carriers, solids);
  if (usual.empty()) return 0;

  std::vector<std::size_t> spent;
  std::vector<Mark> fresh;
  std::vector<Row> hidden_rows;
  double longest_pitch = 0;
  for (Carrier& carrier : carriers) {
    for (const Role role : {Role::kCentre, Role::kHidden}) {
      const bool hidden = role == Role::kHidden;
      for (const Row& row : take_rows(carrier, solids, usual, role)) {
        if (has_hidden && row.size() < 3) continue;
        for (const Stretch& dash : row) spent.push_back(solids.lines.marks[dash.stroke]);
        const Stretch whole{row.front().low, row.back().high, row.front().from, row.back().to};
        fresh.push_back({carrier.stroke_over(whole, hidden), role, marks[spent.back()].pen});
        if (!hidden) continue;
        longest_pitch = std::max(longest_pitch, whole.length() / static_cast<double>(row.size()));
        hidden_rows.push_back(row);
      }
    }
  }
  replace_marks(marks, spent, fresh);
  if (const auto pattern = fixed_pattern(hidden_rows)) complete_dash_ends(marks, *pattern);
  return 2 * longest_pitch;
}

}  // namespace kumiki::drawing
