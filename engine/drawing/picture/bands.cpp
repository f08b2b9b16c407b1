#include "drawing/picture/bands.h"

namespace kumiki::drawing::picture {
namespace {

constexpr double kSquareSide = 24;

std::int64_t square_index(double at) { return std::llround(at / kSquareSide); }

std::int64_t square_key(std::int64_t column, std::int64_t row) { return column * 1000003 + row; }

}  // namespace

void Bands::add(const Stroke& middle, double reach) {
  const int steps = 1 + static_cast<int>(2 * length(middle) / kSquareSide);
  for (int step = 0; step <= steps; ++step) {
    const Vec2 at = point_at(middle, static_cast<double>(step) / steps);
    const Rect box = Rect{at, at}.padded(reach + kSquareSide / 4);
    for (auto x = square_index(box.low.x); x <= square_index(box.high.x); ++x) {
      for (auto y = square_index(box.low.y); y <= square_index(box.high.y); ++y) {
        std::vector<std::size_t>& list = squares_[square_key(x, y)];
        if (list.empty() || list.back() != bands_.size()) list.push_back(bands_.size());
      }
    }
  }
  bands_.push_back({middle, reach});
}

bool Bands::cover(Vec2 point) const {
  const auto square = squares_.find(square_key(square_index(point.x), square_index(point.y)));
  return square != squares_.end() &&
         std::any_of(square->second.begin(), square->second.end(), [&](std::size_t i) {
           return distance(bands_[i].middle, point) < bands_[i].reach;
         });
}

}  // namespace kumiki::drawing::picture
