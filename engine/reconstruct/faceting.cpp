#include "reconstruct/faceting.h"

#include <algorithm>
#include <cmath>

#include "geometry/affine.h"

namespace kumiki::reconstruct {
namespace {

constexpr double kStep = kFullTurn / kSegments;
/// A regular corner gives way to a pin that is nearer than this share of a step.
constexpr double kCrowding = 0.25;
/// A chord ends on a pin, so it needs less overshoot than a plane that ends on facets.
constexpr double kOvershootShare = 0.3;
constexpr double kSliverShare = 0.031;

double angle_between(double a, double b) { return std::abs(std::remainder(a - b, kFullTurn)); }

Vec2 regular_direction(int step) {
  const Vec3 direction = unit_circle(360.0 * step / kSegments);
  return {direction.x, direction.y};
}

}  // namespace

Faceting::Faceting(Vec2 centre, const std::vector<Pin>& pins, double tolerance)
    : centre_(centre), tolerance_(tolerance) {
  for (int step = 0; step < kSegments; step += kSegments / 4) {
    spokes_.push_back({step * kStep, regular_direction(step), {}});
  }
  for (const Pin& pin : pins) add_pin(pin);
  for (int step = 0; step < kSegments; ++step) {
    const bool crowded = std::any_of(spokes_.begin(), spokes_.end(), [&](const Spoke& spoke) {
      return angle_between(spoke.angle, step * kStep) < kCrowding * kStep;
    });
    if (!crowded) spokes_.push_back({step * kStep, regular_direction(step), {}});
  }
  std::sort(spokes_.begin(), spokes_.end(),
            [](const Spoke& a, const Spoke& b) { return a.angle < b.angle; });
}

void Faceting::add_pin(const Pin& pin) {
  const Vec2 direction = normalized(pin.point - centre_);
  const double angle = drawing::wrapped(angle_of(direction));
  for (Spoke& spoke : spokes_) {
    if (angle_between(spoke.angle, angle) * pin.radius > 2 * tolerance_) continue;
    spoke.pins.push_back(pin);
    return;
  }
  spokes_.push_back({angle, direction, {pin}});
}

std::vector<Vec2> Faceting::ring(double radius) const {
  std::vector<Vec2> corners;
  for (const Spoke& spoke : spokes_) {
    const auto pin = std::find_if(spoke.pins.begin(), spoke.pins.end(),
                                  [&](const Pin& other) { return other.radius == radius; });
    corners.push_back(pin == spoke.pins.end() ? centre_ + spoke.direction * radius : pin->point);
  }
  return corners;
}

bool Faceting::has_side(std::size_t index, const Intervals& angles) const {
  const double end = index + 1 == spokes_.size() ? kFullTurn : spokes_[index + 1].angle;
  const double middle = (spokes_[index].angle + end) / 2;
  return covers(angles, {middle, middle}, 0);
}

Chords Faceting::chords(double radius, const Intervals& angles) const {
  const std::vector<Vec2> corners = ring(radius);
  Chords sides;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    if (has_side(i, angles)) sides.push_back({corners[i], corners[(i + 1) % corners.size()]});
  }
  return sides;
}

Chords Faceting::widened_chords(double radius, const Intervals& angles) const {
  const std::vector<Vec2> corners = ring(radius);
  const std::size_t count = corners.size();
  Chords sides = chords(radius, angles);
  for (std::size_t i = 0; i < count; ++i) {
    if (has_side(i, angles)) continue;
    const Vec2 from = corners[i];
    const Vec2 to = corners[(i + 1) % count];
    if (has_side((i + count - 1) % count, angles))
      sides.push_back({from, from + (to - from) * kSliverShare});
    if (has_side((i + 1) % count, angles)) sides.push_back({to + (from - to) * kSliverShare, to});
  }
  return sides;
}

Chords overshot(Chords chords, double overshoot, double flare) {
  const Chords given = chords;
  for (const auto& chord : given) {
    for (const int end : {0, 1}) {
      const bool joined = std::any_of(given.begin(), given.end(), [&](const auto& other) {
        return other[1 - end] == chord[end];
      });
      const Vec2 straight = normalized(chord[end] - chord[1 - end]) * (kOvershootShare * overshoot);
      const Vec2 onward = straight + left_of(straight) * (end == 0 ? flare : -flare);
      if (!joined) chords.push_back({chord[end], chord[end] + onward});
    }
  }
  return chords;
}

}  // namespace kumiki::reconstruct
