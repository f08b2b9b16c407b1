#include "field/offset/grow.h"

#include <utility>

#include "field/offset/finish.h"
#include "field/offset/heal.h"
#include "field/offset/stitch.h"
#include "field/offset/trim.h"

namespace kumiki::field {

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
  Pieces pieces = pieces_of(skin, ball);
  const Trimmed trimmed = trim(pieces, skin, ball, progress);
  Skin grown = stitch(trimmed.tiles, std::move(pieces), ball);
  grown.unbounded = skin.unbounded;
  heal(grown, ball);
  return {finished(std::move(grown), ball), trimmed.pinched};
}

}  // namespace kumiki::field
