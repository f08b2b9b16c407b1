#include "drawing/picture/ink.h"

#include <array>
#include <numeric>
#include <string>

#include "geometry/error.h"

namespace kumiki::drawing::picture {
namespace {

/// A line drawing has ink on a smaller share of its pixels.
constexpr double kMostInk = 0.25;
/// Ink is darker than its paper by more than this, of 255.
constexpr int kLeastContrast = 30;

struct Histogram {
  std::array<double, 256> counts{};

  /// How many values are `from` or more.
  [[nodiscard]] double total(int from = 0) const {
    return std::accumulate(counts.begin() + from, counts.end(), 0.0);
  }

  /// The value below which lies the given share of those that are `from` or more.
  [[nodiscard]] int quantile(double share, int from = 0) const {
    double rest = share * total(from);
    int value = from;
    while (value < 255 && (rest -= counts.at(static_cast<std::size_t>(value))) > 0) ++value;
    return value;
  }
};

Histogram histogram_of(const Bitmap& bitmap, int left, int top, int side, int step) {
  Histogram histogram;
  for (int y = top; y < std::min(top + side, bitmap.height); y += step) {
    for (int x = left; x < std::min(left + side, bitmap.width); x += step) {
      ++histogram.counts[bitmap.at(x, y)];
    }
  }
  return histogram;
}

Histogram histogram_of(const Bitmap& bitmap) {
  return histogram_of(bitmap, 0, 0, std::max(bitmap.width, bitmap.height), 1);
}

/// Whether the values stray farther above their middle than below it.
bool has_light_lines(const Bitmap& grey) {
  const Histogram all = histogram_of(grey);
  const int paper = all.quantile(0.5);
  return paper < 160 && all.quantile(0.999) - paper > paper - all.quantile(0.001);
}

/// The paper's brightness in each square of `side` pixels.
Bitmap paper_of(const Bitmap& grey, int side) {
  Bitmap paper((grey.width + side - 1) / side, (grey.height + side - 1) / side, 0);
  for (int y = 0; y < paper.height; ++y) {
    for (int x = 0; x < paper.width; ++x) {
      const int level = histogram_of(grey, x * side, y * side, side, 3).quantile(0.7);
      paper.values[paper.index(x, y)] = static_cast<std::uint8_t>(std::max(level, 40));
    }
  }
  return paper;
}

/// Replaces each value by the share of the paper's light that is missing there, of 255.
void subtract_paper(Bitmap& grey) {
  const int side = std::max(48, std::max(grey.width, grey.height) / 64);
  const Bitmap paper = paper_of(grey, side);
  constexpr int kStretch = 8;
  for (int y = 0; y < grey.height; ++y) {
    for (int left = 0; left < grey.width; left += kStretch) {
      const double level = value_at(paper, Vec2{left + 0.5, y + 0.5} / side, 255);
      const auto gain = static_cast<int>(255 * 256 / level);
      for (int x = left; x < std::min(left + kStretch, grey.width); ++x) {
        std::uint8_t& value = grey.values[grey.index(x, y)];
        value = static_cast<std::uint8_t>(std::max(0, 255 - (value * gain + 255) / 256));
      }
    }
  }
}

}  // namespace

Bitmap ink_amounts(const Bitmap& grey) {
  Bitmap ink = grey;
  if (has_light_lines(grey)) {
    for (std::uint8_t& value : ink.values) value = static_cast<std::uint8_t>(255 - value);
  }
  subtract_paper(ink);
  const Histogram darkness = histogram_of(ink);
  const int grain = darkness.quantile(0.7);
  const int least = std::min(kLeastContrast + 2 * grain, 255);
  if (darkness.total(kLeastContrast) > kMostInk * darkness.total()) {
    refuse_as_no_drawing("too little of it is plain paper");
  }
  if (darkness.total(least) < 50) {
    throw Error("empty-drawing", "the picture is blank, or its lines are too faint to trace");
  }
  const int full = darkness.quantile(0.75, std::max(least, darkness.quantile(0.9, least) / 2));
  std::array<std::uint8_t, 256> amounts{};
  for (int value = grain + 1; value < 256; ++value) {
    amounts.at(static_cast<std::size_t>(value)) = static_cast<std::uint8_t>(
        std::min(255.0, kFullInk * (value - grain) / std::max(full - grain, 1)));
  }
  for (std::uint8_t& value : ink.values) value = amounts[value];
  return ink;
}

double rough_width(const Bitmap& amounts) {
  Histogram runs;
  for (int y = 0; y < amounts.height; y += 4) {
    std::size_t run = 0;
    for (int x = 0; x < amounts.width; ++x) {
      if (amounts.at(x, y) > kFullInk / 2) {
        ++run;
      } else if (run > 0) {
        ++runs.counts[std::min<std::size_t>(run, 255)];
        run = 0;
      }
    }
  }
  return runs.quantile(0.6);
}

bool is_stepped(const Bitmap& amounts) {
  const Histogram all = histogram_of(amounts, 0, 0, std::max(amounts.width, amounts.height), 3);
  const double inked = all.total(static_cast<int>(kFaintInk * kFullInk));
  return all.total(static_cast<int>((1 - kFaintInk) * kFullInk)) > 0.97 * inked;
}

void refuse_as_no_drawing(const char* evidence) {
  throw Error("not-a-drawing",
              std::string("this picture does not look like a line drawing: ") + evidence +
                  "; give a scan or a screenshot that shows two or three views of a part");
}

}  // namespace kumiki::drawing::picture
