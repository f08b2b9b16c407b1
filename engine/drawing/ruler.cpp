#include "drawing/ruler.h"

#include <algorithm>
#include <cmath>

namespace kumiki::drawing {
namespace {

void absorb(Tick& tick, const Tick& next) {
  const double weight = tick.weight + next.weight;
  tick.value += (next.value - tick.value) * (next.weight / weight);
  tick.weight = weight;
  tick.high = next.high;
  tick.views |= next.views;
  tick.firm_views |= next.firm_views;
  tick.bound = tick.bound || next.bound;
}

/// Appends the values as one tick, or split at their widest gaps where they spread too far.
void append_split(std::vector<Tick>& ticks, std::vector<Tick>::const_iterator first,
                  std::vector<Tick>::const_iterator last, double spread) {
  while ((last - 1)->value - first->value > spread) {
    auto widest = first + 1;
    for (auto at = widest; at != last && at->value - first->value <= 2 * spread; ++at) {
      if (at->value - (at - 1)->value > widest->value - (widest - 1)->value) widest = at;
    }
    append_split(ticks, first, widest, spread);
    first = widest;
  }
  ticks.push_back(*first);
  while (++first != last) absorb(ticks.back(), *first);
}

}  // namespace

void Ruler::add(double value, std::size_t view, Evidence evidence) {
  const unsigned bit = 1U << view;
  const bool firm = evidence == Evidence::kFirm;
  const double weight = evidence == Evidence::kBound ? 1e-9 : evidence == Evidence::kEnd ? 0.5 : 1;
  ticks_.push_back(
      {value, value, value, weight, bit, firm ? bit : 0, evidence == Evidence::kBound});
}

void Ruler::gather(double tolerance) {
  std::vector<Tick> values = std::move(ticks_);
  std::sort(values.begin(), values.end(),
            [](const Tick& a, const Tick& b) { return a.value < b.value; });
  ticks_.clear();
  for (auto first = values.cbegin(); first != values.cend();) {
    auto last = first + 1;
    while (last != values.cend() && last->value - (last - 1)->value <= tolerance) ++last;
    append_split(ticks_, first, last, 1.6 * tolerance);
    first = last;
  }
}

std::pair<int, int> Ruler::count_lone_and_paired(double reach) const {
  const auto is_lone = [](const Tick& tick) { return tick.firm_views != 0 && !tick.is_shared(); };
  unsigned views = 0;
  int lone = 0;
  int paired = 0;
  for (auto tick = ticks_.begin(); tick != ticks_.end(); ++tick) {
    views |= tick->views;
    lone += is_lone(*tick) ? 1 : 0;
    const auto next = tick + 1;
    if (next != ticks_.end() && is_lone(*tick) && is_lone(*next) && next->views != tick->views &&
        next->value - tick->value <= reach) {
      paired += 2;
    }
  }
  return (views & (views - 1)) == 0 ? std::pair(0, 0) : std::pair(lone, paired);
}

double Ruler::match_views(double reach, double outer_reach, bool firm_only) {
  const auto distance_if_alike = [&](std::size_t i) {
    const Tick& a = ticks_[i];
    const Tick& b = ticks_[i + 1];
    const bool outer = a.bound && b.bound;
    const bool sure = outer || !firm_only || (a.firm_views != 0 && b.firm_views != 0);
    const double gap = b.value - a.value;
    return (a.views & b.views) == 0 && sure && gap <= (outer ? outer_reach : reach) ? gap
                                                                                    : HUGE_VAL;
  };
  double widest = 0;
  for (std::size_t i = 0; i + 1 < ticks_.size(); ++i) {
    const double gap = distance_if_alike(i);
    if (gap == HUGE_VAL || (i + 2 < ticks_.size() && distance_if_alike(i + 1) < gap)) continue;
    const double origin = low_bound().value;
    const double first = ticks_[i].value;
    const double second = ticks_[i + 1].value;
    absorb(ticks_[i], ticks_[i + 1]);
    // Where one view has a round value and the other has not, the other is the one that slipped.
    for (const double value : {second, first}) {
      if (std::abs(std::remainder(value - origin, 0.5)) < 1e-3 * gap) ticks_[i].value = value;
    }
    ticks_.erase(ticks_.begin() + static_cast<std::ptrdiff_t>(i) + 1);
    widest = std::max(widest, gap);
  }
  return widest;
}

double Ruler::calibrate(double tolerance) {
  const double origin = low_bound().value;
  for (Tick& tick : ticks_) {
    tick.value = rounded(tick.value - origin,
                         tolerance * (tick.firm_views != 0 || tick.weight >= 1 ? 0.7 : 0.4));
  }
  low_bound().settled = true;
  return origin;
}

Tick& Ruler::low_bound() {
  return *std::find_if(ticks_.begin(), ticks_.end(), [](const Tick& tick) { return tick.bound; });
}

Tick& Ruler::tick_of(double drawn) {
  const auto tick = std::partition_point(ticks_.begin(), ticks_.end() - 1,
                                         [&](const Tick& lower) { return lower.high < drawn; });
  return *tick;
}

double rounded(double value, double error) {
  for (const double per_millimetre : {1, 2, 4, 10, 20}) {
    if (error * per_millimetre > (per_millimetre <= 2 ? 0.25 : 0.05)) break;
    const double round = std::round(value * per_millimetre) / per_millimetre;
    if (std::abs(round - value) <= error) return round;
  }
  // Sums and scales leave noise in the last digits, even where nothing else is wrong.
  const double clean = std::round(value * 1e4) / 1e4;
  return std::abs(clean - value) < 1e-8 ? clean : value;
}

}  // namespace kumiki::drawing
