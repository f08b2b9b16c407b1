#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing::picture {

/// The part of the sheet that the ink of some strokes covers. Lengths are in pixels.
class Bands {
 public:
  /// Covers all within `reach` of the stroke.
  void add(const Stroke& middle, double reach);

  [[nodiscard]] bool cover(Vec2 point) const;

 private:
  struct Band {
    Stroke middle;
    double reach = 0;
  };

  std::vector<Band> bands_;
  /// For each square of a grid, the bands that may reach into it.
  std::unordered_map<std::int64_t, std::vector<std::size_t>> squares_;
};

}  // namespace kumiki::drawing::picture
