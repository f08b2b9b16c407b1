#include "drawing/picture/sections.h"

#include <utility>

#include "drawing/picture/ink.h"

namespace kumiki::drawing::picture {
namespace {

/// A longer run of ink lies along a line, not across it.
constexpr int kLongestCut = 26;
/// Two lines are told apart where the ink between them falls to this share of the fainter one.
constexpr double kValley = 0.72;
/// Lines at 45 degrees are cut both ways, so that none is missed.
constexpr double kSteepest = 1.15;
constexpr std::size_t kLeastSections = 3;

/// A run of ink in one row or column, from `first` up to `end`.
struct Cut {
  int first = 0;
  int end = 0;
  double centre = 0;
  double mass = 0;
  int trail = -1;
};

using Scan = std::vector<std::uint8_t>;

/// Takes in the faint pixel on either side, and half of a pixel that it shares with the next cut.
Cut cut_of(const Scan& scan, int first, int end) {
  const int size = static_cast<int>(scan.size());
  const auto value = [&](int i) {
    return i < 0 || i >= size ? 0 : scan[static_cast<std::size_t>(i)];
  };
  Cut cut{first, end};
  for (int i = first - 1; i <= end; ++i) {
    const bool shared =
        (i < first && value(i - 1) > value(i) + 40) || (i == end && value(i + 1) > value(i) + 40);
    const double amount = value(i) / (shared ? 2 * kFullInk : kFullInk);
    cut.mass += amount;
    cut.centre += amount * (i + 0.5);
  }
  cut.centre /= cut.mass;
  return cut;
}

std::vector<Cut> cuts_of(const Scan& scan) {
  constexpr auto kFaint = static_cast<int>(kFaintInk * kFullInk);
  const int size = static_cast<int>(scan.size());
  const auto value = [&](int i) { return static_cast<int>(scan[static_cast<std::size_t>(i)]); };
  std::vector<Cut> cuts;
  for (int i = 0; i < size; ++i) {
    if (value(i) < kFaint) continue;
    int first = i;
    int peak = value(i);
    int valley = i;
    for (; i < size && value(i) >= kFaint; ++i) {
      if (value(valley) < kValley * std::min(peak, value(i)) &&
          std::min(peak, value(i)) > 2 * kFaint) {
        cuts.push_back(cut_of(scan, first, valley));
        first = valley + 1;
        peak = 0;
      }
      if (value(i) >= peak || value(i) < value(valley)) valley = i;
      peak = std::max(peak, value(i));
    }
    cuts.push_back(cut_of(scan, first, i));
  }
  std::erase_if(cuts, [](const Cut& cut) { return cut.end - cut.first > kLongestCut; });
  return cuts;
}

bool continues(const Cut& before, const Cut& next) {
  const auto [least, most] = std::minmax(before.mass, next.mass);
  return std::abs(next.centre - before.centre) < 1.7 && most < 1.35 * least + 0.9;
}

/// Trails of (place across, number of the scan), with the masses for widths.
std::vector<Trail> linked_cuts(const Bitmap& amounts, bool rows) {
  std::vector<Trail> trails;
  std::vector<Cut> before;
  Scan scan(static_cast<std::size_t>(rows ? amounts.width : amounts.height));
  const std::size_t stride = rows ? 1 : amounts.index(0, 1);
  for (int line = 0; line < (rows ? amounts.height : amounts.width); ++line) {
    const std::uint8_t* start =
        &amounts.values[rows ? amounts.index(0, line) : amounts.index(line, 0)];
    for (std::size_t i = 0; i < scan.size(); ++i) scan[i] = start[i * stride];
    std::vector<Cut> cuts = cuts_of(scan);
    auto earlier = before.begin();
    for (Cut& cut : cuts) {
      while (earlier != before.end() && earlier->centre < cut.centre - 1.7) ++earlier;
      if (earlier != before.end() && continues(*earlier, cut)) {
        cut.trail = (earlier++)->trail;
      } else {
        cut.trail = static_cast<int>(trails.size());
        trails.emplace_back();
      }
      trails[static_cast<std::size_t>(cut.trail)].push_back({{cut.centre, line + 0.5}, cut.mass});
    }
    before = std::move(cuts);
  }
  return trails;
}

/// Keeps the stretches that are cut at 45 degrees or more squarely, with their true widths.
void add_square_stretches(const Trail& cuts, bool rows, std::vector<Trail>& trails) {
  Trail stretch;
  const auto flush = [&] {
    if (stretch.size() >= kLeastSections) trails.push_back(stretch);
    stretch.clear();
  };
  for (std::size_t i = 0; i < cuts.size(); ++i) {
    const Vec2 step = cuts[std::min(i + 2, cuts.size() - 1)].at - cuts[i < 2 ? 0 : i - 2].at;
    if (std::abs(step.x) > kSteepest * step.y) {
      flush();
      continue;
    }
    const Vec2 at = cuts[i].at;
    stretch.push_back({rows ? at : Vec2{at.y, at.x}, cuts[i].width * step.y / length(step)});
  }
  flush();
}

}  // namespace

std::vector<Trail> find_trails(const Bitmap& amounts) {
  std::vector<Trail> trails;
  for (const bool rows : {true, false}) {
    for (const Trail& cuts : linked_cuts(amounts, rows)) {
      if (cuts.size() >= kLeastSections) add_square_stretches(cuts, rows, trails);
    }
  }
  return trails;
}

double width_of(const Trail& trail) {
  std::vector<double> widths;
  for (const Section& section : trail) widths.push_back(section.width);
  return quantile(std::move(widths), 0.5);
}

double quantile(std::vector<double> values, double share) {
  const auto nth = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), nth, values.end());
  return *nth;
}

}  // namespace kumiki::drawing::picture
