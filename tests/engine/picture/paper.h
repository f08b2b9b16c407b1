#pragma once

#include <random>
#include <vector>

#include "drawing/picture/trace.h"

namespace kumiki::drawing::picture {

/// A picture to draw on, in pixels. It bears a rectangle from (60, 60) to (560, 400).
class Paper {
 public:
  static constexpr double kThick = 4;
  static constexpr double kThin = 2;

  explicit Paper(double degrees = 0)
      : turn_(then(then(shift_by({-310, -230}), turn_by(degrees * kPi / 180)),
                   shift_by({310, 230}))) {
    chain({{60, 60}, {560, 60}, {560, 400}, {60, 400}, {60, 60}}, kThick);
  }

  /// A pattern alternates the lengths of dashes and gaps.
  void draw(const Stroke& stroke, double width, const std::vector<double>& pattern = {}) {
    if (pattern.empty()) return paint(mapped(stroke, turn_), width);
    double place = 0;
    for (std::size_t i = 0; place < length(stroke); place += pattern[i++ % pattern.size()]) {
      const double end = std::min(place + pattern[i % pattern.size()], length(stroke));
      if (i % 2 == 0) draw(part_of(stroke, place, end), width);
    }
  }

  void chain(const std::vector<Vec2>& corners, double width) {
    for (std::size_t i = 1; i < corners.size(); ++i)
      draw(segment(corners[i - 1], corners[i]), width);
  }

  void speckle(std::mt19937& random, int count) {
    for (int i = 0; i < count; ++i) {
      const Vec2 at{static_cast<double>(random() % 620), static_cast<double>(random() % 460)};
      paint(segment(at, at + Vec2{0.1, 0}), 2);
    }
  }

  /// The marks of one role, in the coordinates in which they were drawn.
  [[nodiscard]] std::vector<Stroke> traced(Role role) const {
    const Traced found = trace(grey, 200);
    std::vector<Stroke> strokes;
    for (const Mark& mark : found.sheet.marks) {
      if (mark.role != role) continue;
      const Map2 back = then(inverse(found.straighten), inverse(turn_));
      Stroke stroke = mark.stroke;
      for (Vec2& point : stroke.points) point = back.point(point);
      stroke.centre = back.point(stroke.centre);
      strokes.push_back(stroke);
    }
    return strokes;
  }

  Bitmap grey{620, 460, 255};

 private:
  void paint(const Stroke& stroke, double width) {
    const Rect box = bounds(stroke).padded(width);
    for (int y = std::max(0, static_cast<int>(box.low.y)); y < std::min(box.high.y, 460.0); ++y) {
      for (int x = std::max(0, static_cast<int>(box.low.x)); x < std::min(box.high.x, 620.0); ++x) {
        const double away = distance(stroke, {x + 0.5, y + 0.5});
        const double bare = std::clamp(away - width / 2 + 0.5, 0.0, 1.0);
        std::uint8_t& value = grey.values[grey.index(x, y)];
        value = std::min(value, static_cast<std::uint8_t>(255 * bare));
      }
    }
  }

  Map2 turn_;
};

}  // namespace kumiki::drawing::picture
