#include "drawing/picture/pieces.h"

#include <optional>
#include <utility>

#include "drawing/picture/course.h"

namespace kumiki::drawing::picture {
namespace {

/// Takes an arrowhead off the back of a trail: a straight stretch that widens evenly to the trail's
/// end, where only a shaft goes on. Two lines that run together widen too, but go on as a fork.
std::optional<Arrow> take_arrowhead(Trail& trail, const Ink& ink, const Gauge& gauge) {
  if (trail.size() < 7) return std::nullopt;
  const auto base = std::max_element(trail.end() - 3, trail.end(),
                                     [](auto& a, auto& b) { return a.width < b.width; });
  auto neck = base;
  while (neck != trail.begin() && neck->width > 1.15 * gauge.thin + 0.2) --neck;
  if (base - neck < 4 || base->width < std::max(neck->width, gauge.thin) * 1.5 + 1)
    return std::nullopt;
  const double reach = distance(neck->at, base->at);
  const double spread = (base->width - neck->width) / reach;
  const double halfway = (neck + (base - neck) / 2)->width;
  const Trail head(neck, base + 1);
  if (spread < 0.12 || spread > 0.8 || scatter_about(fit_line(head), head) > 2 * gauge.scatter ||
      std::abs(2 * halfway - base->width - neck->width) > 0.3 * base->width) {
    return std::nullopt;
  }
  const Vec2 direction = normalized(neck->at - base->at);
  const Vec2 behind = trail.back().at - direction * 3;
  const Vec2 aside = left_of(direction) * std::max(0.45 * base->width, gauge.thin / 2 + 1.2);
  if (std::max(ink.at(behind + aside), ink.at(behind - aside)) > 0.4) return std::nullopt;
  const double size = base->width / spread;
  const Arrow arrow{base->at + direction * size, direction, size};
  trail.erase(neck, trail.end());
  return arrow;
}

enum class Weight { kThin, kThick, kBlot };

/// Goes by the middle width of a few sections, so that a speck does not change the pen.
Weight weight_at(const Trail& trail, std::size_t i, const Gauge& gauge, double widest) {
  if (trail[i].width > widest) return Weight::kBlot;
  const auto at = trail.begin() + static_cast<std::ptrdiff_t>(i);
  const Trail around(at - std::min<std::ptrdiff_t>(3, at - trail.begin()),
                     at + std::min<std::ptrdiff_t>(4, trail.end() - at));
  return gauge.is_thick(width_of(around)) ? Weight::kThick : Weight::kThin;
}

/// Drops the sections at the ends that another line's ink has widened, and so moved.
void trim_swollen_ends(Trail& trail, const Gauge& gauge) {
  const double most = 1.08 * width_of(trail) + 2 * gauge.scatter;
  while (trail.back().width > most) trail.pop_back();
  trail.erase(trail.begin(), std::find_if(trail.begin(), trail.end(), [&](const Section& section) {
                return section.width <= most;
              }));
}

void add_pieces(const Trail& trail, const Gauge& gauge, std::vector<Piece>& pieces) {
  const double own = width_of(trail);
  const double pen = length_of(trail) > 10 * own ? std::max(own, gauge.thick) : gauge.thick;
  const double widest = 1.15 * pen + 2 * gauge.scatter + 0.2;
  Trail stretch;
  Weight weight = Weight::kBlot;
  for (std::size_t i = 0; i <= trail.size(); ++i) {
    const Weight next = i < trail.size() ? weight_at(trail, i, gauge, widest) : Weight::kBlot;
    if (next != weight && !stretch.empty()) {
      trim_swollen_ends(stretch, gauge);
      for (Trail& straight : straight_stretches(stretch, gauge)) {
        if (width_of(straight) < 0.3 * gauge.thin) continue;
        pieces.push_back({std::move(straight), weight == Weight::kThick});
      }
      stretch.clear();
    }
    weight = next;
    if (next != Weight::kBlot) stretch.push_back(trail[i]);
  }
}

}  // namespace

Pieces cut_into_pieces(std::vector<Trail> trails, const Ink& ink, const Gauge& gauge) {
  Pieces found;
  for (Trail& trail : trails) {
    for (Section& section : trail) section.at = gauge.straighten.point(section.at);
    for (int end = 0; end < 2; ++end) {
      if (const auto arrow = take_arrowhead(trail, ink, gauge)) found.arrows.push_back(*arrow);
      std::reverse(trail.begin(), trail.end());
    }
    if (!trail.empty()) add_pieces(trail, gauge, found.pieces);
  }
  return found;
}

}  // namespace kumiki::drawing::picture
