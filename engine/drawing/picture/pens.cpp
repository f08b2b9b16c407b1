#include "drawing/picture/pens.h"

#include <array>

#include "drawing/neighbours.h"

namespace kumiki::drawing::picture {
namespace {

/// A thick pen is at least this many times as wide as a thin one.
constexpr double kLeastPenRatio = 1.35;
/// Each pen draws this share of the lines or more. Fewer wide ones are lines that run together.
constexpr double kLeastPenShare = 0.08;

/// Otsu's split of the widths. Very long lines count no more than those of a view.
Pens split_widths(std::vector<Straight> lines) {
  std::sort(lines.begin(), lines.end(),
            [](const Straight& a, const Straight& b) { return a.width < b.width; });
  std::vector<double> weights{0};
  std::vector<double> sums{0};
  for (const Straight& line : lines) {
    const double weight = std::min(line.length, 120.0);
    weights.push_back(weights.back() + weight);
    sums.push_back(sums.back() + weight * std::log(line.width));
  }
  std::size_t split = 0;
  double best = 0;
  for (std::size_t i = 1; i < lines.size(); ++i) {
    const double rest = weights.back() - weights[i];
    const double apart = (sums.back() - sums[i]) / rest - sums[i] / weights[i];
    if (rest < kLeastPenShare * weights.back() || weights[i] * rest * apart * apart <= best)
      continue;
    best = weights[i] * rest * apart * apart;
    split = i;
  }
  const auto width_at = [&](double weight) {
    const auto end = std::upper_bound(weights.begin() + 1, weights.end() - 1, weight);
    return lines[static_cast<std::size_t>(end - weights.begin() - 1)].width;
  };
  const Pens pens{width_at(weights[split] / 2), width_at((weights[split] + weights.back()) / 2)};
  const double one = width_at(weights.back() / 2);
  return pens.thick < kLeastPenRatio * pens.thin ? Pens{one, one} : pens;
}

/// The lines but for a frame around them all and the title block that it touches, which may have a
/// pen of their own. The outline of a lone view is no frame: it holds few long lines.
std::vector<Straight> within_frame(const std::vector<Straight>& lines, double widest) {
  std::vector<Stroke> chords;
  Rect all;
  for (const Straight& line : lines) {
    chords.push_back(line.chord);
    all.include(bounds(line.chord));
  }
  std::vector<Straight> inner;
  std::array<int, 2> long_ones{};
  for (const auto& set : linked_sets(lines.size(), near_pairs(chords, 4 * widest + 4))) {
    Rect box;
    for (const std::size_t i : set) box.include(bounds(chords[i]));
    if (box.size().x > 0.85 * all.size().x && box.size().y > 0.85 * all.size().y) continue;
    for (const std::size_t i : set) {
      inner.push_back(lines[i]);
      if (lines[i].length < 30 * widest) continue;
      ++long_ones.at(std::abs(std::sin(lines[i].angle)) < 0.7 ? 0 : 1);
    }
  }
  return std::min(long_ones[0], long_ones[1]) >= 4 ? inner : lines;
}

}  // namespace

Pens find_pens(const std::vector<Straight>& lines) {
  return split_widths(within_frame(lines, split_widths(lines).thick));
}

}  // namespace kumiki::drawing::picture
