#include "field/offset/grow.h"

#include <array>
#include <utility>

#include "field/offset/finish.h"
#include "field/offset/heal.h"
#include "field/offset/stitch.h"
#include "field/offset/trim.h"
#include "field/skin/sides.h"

namespace kumiki::field {
namespace {

/// Details about as small as the weld distance are welded in part, which tangles them. At these
/// multiples of it they stay whole, or vanish.
constexpr std::array kOtherPrecisions{1.0 / 32, 16.0};

/// Edges that do not lie between just two triangles, and triangles that have turned over.
std::size_t flaws_in(const Skin& skin) {
  const Sides sides(skin);
  std::size_t flaws = 0;
  for (const Sides::Side& side : sides.all()) {
    sides.for_each_along(side.from, side.to,
                         [&](std::uint32_t other) { flaws += other != side.triangle ? 1 : 0; });
  }
  for (const Skin::Triangle& triangle : skin.triangles) {
    if (dot(skin.area_of(triangle), skin.facets[triangle.facet].plane.normal) <= 0) ++flaws;
  }
  return flaws;
}

/// The pieces are cut and sewn at the precision of `cutting`.
Grown grown_once(const Skin& skin, const Ball& ball, const Ball& cutting,
                 const Progress& progress) {
  Pieces pieces = pieces_of(skin, cutting);
  const Trimmed trimmed = trim(pieces, skin, cutting, progress);
  Skin grown = stitch(trimmed.tiles, std::move(pieces), cutting);
  grown.unbounded = skin.unbounded;
  heal(grown, ball);
  return {finished(std::move(grown), ball), trimmed.pinched};
}

}  // namespace

double weld_distance(const Skin& skin, double radius) {
  const Box box = bounds_of(skin);
  if (box.empty()) return 0;
  const double remoteness = std::max(max_norm(box.low), max_norm(box.high));
  return 1e-9 * std::max(max_norm(box.high - box.low) + radius, remoteness / 20);
}

Grown grow(const Skin& skin, double distance, double step, const Progress& progress) {
  const Ball ball{std::abs(distance), step, weld_distance(skin, std::abs(distance))};
  if (skin.empty() || ball.radius < 100 * ball.weld) return {skin};
  if (distance < 0) {
    Grown grown = grow(inverted(skin), -distance, step, progress);
    return {inverted(std::move(grown.skin)), grown.pinched};
  }
  Grown best = grown_once(skin, ball, ball, progress);
  std::size_t fewest = best.pinched ? 0 : flaws_in(best.skin);
  for (const double factor : kOtherPrecisions) {
    if (fewest == 0) break;
    Grown other =
        grown_once(skin, ball, {ball.radius, step, ball.weld * factor}, progress.stage(1, 1));
    const std::size_t flaws = flaws_in(other.skin);
    if (flaws >= fewest) continue;
    fewest = flaws;
    best = std::move(other);
  }
  return best;
}

}  // namespace kumiki::field
