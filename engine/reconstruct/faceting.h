#pragma once

#include <array>
#include <vector>

#include "reconstruct/axes.h"
#include "reconstruct/intervals.h"

namespace kumiki::reconstruct {

/// The sides of a full circle, as in a model file by default.
constexpr int kSegments = 48;

using Chords = std::vector<std::array<Vec2, 2>>;

/// A point that a circle's polygon must pass through.
struct Pin {
  double radius = 0;
  Vec2 point;
};

/// The corners of all circles about one centre. They share their angles, or slivers would appear
/// between coaxial surfaces. There is a corner at each quadrant and at each pin.
class Faceting {
 public:
  /// Of two pins at one place, the first counts.
  Faceting(Vec2 centre, const std::vector<Pin>& pins, double tolerance);

  /// The corners of a whole circle, anticlockwise.
  [[nodiscard]] std::vector<Vec2> ring(double radius) const;

  /// The sides of a circle's polygon that stand for the given angles.
  [[nodiscard]] Chords chords(double radius, const Intervals& angles) const;

  /// Those, and a sliver of the next side at each end. All radii have as many, at the same angles.
  [[nodiscard]] Chords widened_chords(double radius, const Intervals& angles) const;

 private:
  struct Spoke {
    double angle = 0;
    Vec2 direction;
    std::vector<Pin> pins;
  };

  void add_pin(const Pin& pin);
  [[nodiscard]] bool has_side(std::size_t index, const Intervals& angles) const;

  Vec2 centre_;
  double tolerance_;
  std::vector<Spoke> spokes_;
};

/// The chords, and a short one more that runs on from each loose end. It makes sure that
/// their sheet crosses the surface that it ends on, where rounding could leave a gap.
/// It turns to the right of the chords' direction with the slope `flare`.
Chords overshot(Chords chords, double overshoot, double flare);

/// Where an arc runs into one that bends the other way, their chords are parallel. So the overshoot
/// of an arc turns outward.
constexpr double kArcFlare = 0.23;

}  // namespace kumiki::reconstruct
