#include "drawing/picture/lettering.h"

#include "drawing/neighbours.h"

namespace kumiki::drawing::picture {
namespace {

/// A connected patch of ink.
struct Blot {
  std::vector<std::size_t> pixels;
  /// On the straightened sheet.
  Rect box;
  Vec2 centre;
  double mass = 0;
  bool intricate = false;
};

Blot flood(const Bitmap& amounts, int x, int y, const Map2& straighten, std::vector<bool>& seen) {
  Blot blot;
  std::vector<std::pair<int, int>> waiting{{x, y}};
  seen[amounts.index(x, y)] = true;
  while (!waiting.empty()) {
    const auto [column, row] = waiting.back();
    waiting.pop_back();
    const Vec2 at = straighten.point({column + 0.5, row + 0.5});
    const double amount = amounts.at(column, row) / kFullInk;
    blot.pixels.push_back(amounts.index(column, row));
    blot.box.include(Rect{at, at}.padded(0.5));
    blot.centre = blot.centre + at * amount;
    blot.mass += amount;
    for (int v = std::max(row - 1, 0); v <= std::min(row + 1, amounts.height - 1); ++v) {
      for (int u = std::max(column - 1, 0); u <= std::min(column + 1, amounts.width - 1); ++u) {
        if (amounts.at(u, v) < kFaintInk * kFullInk || seen[amounts.index(u, v)]) continue;
        seen[amounts.index(u, v)] = true;
        waiting.emplace_back(u, v);
      }
    }
  }
  blot.centre = blot.centre / blot.mass;
  return blot;
}

std::vector<Blot> small_blots(const Bitmap& amounts, const Gauge& gauge) {
  std::vector<Blot> blots;
  std::vector<bool> seen(amounts.values.size());
  for (int y = 0; y < amounts.height; ++y) {
    for (int x = 0; x < amounts.width; ++x) {
      if (amounts.at(x, y) < kFaintInk * kFullInk || seen[amounts.index(x, y)]) continue;
      Blot blot = flood(amounts, x, y, gauge.straighten, seen);
      if (max_side(blot.box) < gauge.largest_letter()) blots.push_back(std::move(blot));
    }
  }
  return blots;
}

/// The length of a blot's strokes, which is half that of the slopes around them.
double stroke_length(const Blot& blot, const Bitmap& amounts) {
  const auto row = static_cast<std::size_t>(amounts.width);
  double sum = 0;
  for (const std::size_t i : blot.pixels) {
    if (i < row || i + row >= amounts.values.size()) continue;
    const auto fall = [&](std::size_t step) {
      const int lowest = std::min(amounts.values[i - step], amounts.values[i + step]);
      const int both = 2 * amounts.values[i] - amounts.values[i - step] - amounts.values[i + step];
      return std::max({0, amounts.values[i] - lowest, both});
    };
    sum += std::hypot(fall(1), fall(row));
  }
  std::uint8_t darkest = 1;
  for (const std::size_t i : blot.pixels) darkest = std::max(darkest, amounts.values[i]);
  return sum / (2 * std::min<double>(darkest, kFullInk));
}

/// Whether a blot has more strokes than two dashes that meet, and is not as regular as a hole.
bool is_intricate(const Blot& blot, const Bitmap& amounts, const Gauge& gauge) {
  const Vec2 size = blot.box.size();
  const bool regular = std::abs(size.x - size.y) < 0.1 * size.x + 1 &&
                       distance(blot.centre, blot.box.middle()) < 0.03 * size.x + 0.4;
  return !regular && std::min(size.x, size.y) > gauge.thick + 3 &&
         stroke_length(blot, amounts) > 1.08 * (size.x + size.y);
}

/// Whether a blot holds a circle as large as its lesser side, as a hole with its centre line does.
bool holds_a_ring(const Blot& blot, const Ink& ink, const Gauge& gauge) {
  constexpr int kSamples = 24;
  const int along = blot.box.size().x > blot.box.size().y ? 0 : 1;
  const double half = blot.box.size()[1 - along] / 2;
  const double radius = half - gauge.thick / 2 - 0.4;
  Vec2 centre = blot.box.low + Vec2{half, half};
  for (; centre[along] <= blot.box.high[along] - half + 0.5; centre[along] += 0.5) {
    const auto is_ring_at = [&](int i) {
      return ink.at(centre + unit_at(kFullTurn * i / kSamples) * radius) > 0.5;
    };
    int count = 0;
    while (count < kSamples && is_ring_at(count)) ++count;
    if (count == kSamples && radius > gauge.thick) return true;
  }
  return false;
}

/// Whether two blots stand side by side along `axis` as the letters of a word do.
bool are_in_a_word(const Blot& a, const Blot& b, int axis, const Gauge& gauge) {
  const int up = 1 - axis;
  const auto [low, high] = std::minmax({a.box.size()[up], b.box.size()[up]});
  const double gap =
      std::max(a.box.low[axis] - b.box.high[axis], b.box.low[axis] - a.box.high[axis]);
  const double step =
      std::min(std::abs(a.box.low[up] - b.box.low[up]), std::abs(a.box.high[up] - b.box.high[up]));
  const auto may_be_letter = [&](const Blot& blot) {
    return blot.intricate || blot.box.size()[axis] < 0.85 * blot.box.size()[up];
  };
  return may_be_letter(a) && may_be_letter(b) && low > 0.7 * high && low > 2.5 * gauge.thick + 2 &&
         step < 0.08 * high + 1 && gap > -0.15 * high && gap < 0.5 * high;
}

void erase(Bitmap& amounts, const Blot& blot) {
  for (const std::size_t pixel : blot.pixels) amounts.values[pixel] = 0;
}

}  // namespace

void erase_lettering(Ink& ink, const Gauge& gauge) {
  Bitmap& amounts = ink.amounts;
  std::vector<Blot> blots;
  std::vector<Stroke> diagonals;
  for (Blot& blot : small_blots(amounts, gauge)) {
    if (max_side(blot.box) < gauge.thin + 3) {
      erase(amounts, blot);
      continue;
    }
    if (holds_a_ring(blot, ink, gauge)) continue;
    blot.intricate = is_intricate(blot, amounts, gauge);
    diagonals.push_back(segment(blot.box.low, blot.box.high));
    blots.push_back(std::move(blot));
  }
  const std::vector<Pair> neighbours = near_pairs(diagonals, gauge.widest_gap());
  for (const int axis : {0, 1}) {
    std::vector<Pair> links = neighbours;
    std::erase_if(links, [&](Pair pair) {
      return !are_in_a_word(blots[pair.first], blots[pair.second], axis, gauge);
    });
    for (const std::vector<std::size_t>& word : linked_sets(blots.size(), links)) {
      const auto is_letter = [&](std::size_t i) { return blots[i].intricate; };
      const auto differs = [&](std::size_t i) {
        const Blot& blot = blots[i];
        return std::abs(blot.mass / blots[word[0]].mass - 1) > 0.06 ||
               distance(blot.centre, blot.box.middle()) > 0.03 * max_side(blot.box) + 0.4;
      };
      if (word.size() < 2 || std::none_of(word.begin(), word.end(), is_letter) ||
          std::none_of(word.begin(), word.end(), differs)) {
        continue;
      }
      for (const std::size_t i : word) erase(amounts, blots[i]);
    }
  }
}

}  // namespace kumiki::drawing::picture
