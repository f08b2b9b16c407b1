#include "drawing/tidy.h"

#include "drawing/carrier.h"
#include "drawing/fit.h"
#include "drawing/neighbours.h"

namespace kumiki::drawing {
namespace {

void extend(Stretch& stretch, double high, Vec2 to) {
  if (high <= stretch.high) return;
  stretch.high = high;
  stretch.to = to;
}

std::vector<Stretch> united(const std::vector<Stretch>& sorted, double period, double tolerance) {
  std::vector<Stretch> runs;
  for (const Stretch& stretch : sorted) {
    if (runs.empty() || stretch.low > runs.back().high + tolerance) runs.push_back(stretch);
    extend(runs.back(), stretch.high, stretch.to);
  }
  if (period == 0 || runs.empty()) return runs;
  while (runs.size() > 1 && runs.front().low + period <= runs.back().high + tolerance) {
    extend(runs.back(), runs.front().high + period, runs.front().to);
    runs.erase(runs.begin());
  }
  if (runs.back().length() >= period - tolerance) runs.back().high = runs.back().low + period;
  return runs;
}

void cut_out(std::vector<Stretch>& stretches, const Stretch& cover, double shift) {
  const double low = cover.low + shift;
  const double high = cover.high + shift;
  std::vector<Stretch> rest;
  for (const Stretch& stretch : stretches) {
    if (stretch.high <= low || high <= stretch.low) {
      rest.push_back(stretch);
      continue;
    }
    if (stretch.low < low) rest.push_back({stretch.low, low, stretch.from, cover.from});
    if (high < stretch.high) rest.push_back({high, stretch.high, cover.to, stretch.to});
  }
  stretches = std::move(rest);
}

void append_joined(std::vector<Stroke>& joined, const Carrier& carrier,
                   const std::vector<Stroke>& strokes, double tolerance) {
  std::vector<Stretch> visible;
  std::vector<Stretch> hidden;
  for (const Stretch& stretch : carrier.stretches) {
    (strokes[stretch.stroke].hidden ? hidden : visible).push_back(stretch);
  }
  const double period = carrier.period();
  hidden = united(hidden, period, tolerance);
  for (const Stretch& cover : united(visible, period, tolerance)) {
    if (cover.length() > tolerance) joined.push_back(carrier.stroke_over(cover, false));
    for (const double shift : {-period, 0.0, period}) cut_out(hidden, cover, shift);
  }
  for (const Stretch& stretch : united(hidden, period, tolerance)) {
    if (stretch.length() > tolerance) joined.push_back(carrier.stroke_over(stretch, true));
  }
}

/// The part of a curve that the `covers` leave bare. A curve that only leaves another line at a
/// tangent stays whole: a cover counts from where it ends on the curve.
std::vector<Stroke> uncovered(const Stroke& stroke, const std::vector<const Stroke*>& covers,
                              double tolerance) {
  const std::vector<Vec2>& points = stroke.points;
  const auto covered = [&](Vec2 point) {
    return std::any_of(covers.begin(), covers.end(),
                       [&](const Stroke* cover) { return distance(*cover, point) <= tolerance; });
  };
  const auto first = std::find_if_not(points.begin(), points.end(), covered);
  if (first == points.end()) return {};
  const auto last = std::find_if_not(points.rbegin(), points.rend(), covered).base() - 1;

  const auto cover_end_between = [&](Vec2 inside, Vec2 outside) -> const Vec2* {
    const double reach = distance(inside, outside) + 2 * tolerance;
    for (const Stroke* cover : covers) {
      for (const Vec2* end : {&cover->points.front(), &cover->points.back()}) {
        if (distance(*end, inside) <= reach && distance(stroke, *end) <= tolerance &&
            std::min(distance(*end, stroke.from()), distance(*end, stroke.to())) > tolerance) {
          return end;
        }
      }
    }
    return nullptr;
  };
  const Vec2* from = first != points.begin() ? cover_end_between(*(first - 1), *first) : nullptr;
  const Vec2* to = last + 1 != points.end() ? cover_end_between(*(last + 1), *last) : nullptr;
  Stroke bare = stroke;
  bare.points.assign(from != nullptr ? first : points.begin(),
                     to != nullptr ? last + 1 : points.end());
  if (from != nullptr) bare.points.insert(bare.points.begin(), *from);
  if (to != nullptr) bare.points.push_back(*to);
  return {bare};
}

/// Appends the curves, visible and long ones first, less what the strokes before them cover.
void append_curves(std::vector<Stroke>& strokes, std::vector<Stroke> curves, double tolerance) {
  std::stable_sort(curves.begin(), curves.end(), [](const Stroke& a, const Stroke& b) {
    return a.hidden != b.hidden ? b.hidden : length(a) > length(b);
  });
  std::vector<Stroke> all = strokes;
  all.insert(all.end(), curves.begin(), curves.end());
  std::vector<std::vector<const Stroke*>> covers(all.size());
  for (const Pair& pair : near_pairs(all, tolerance)) {
    const auto [earlier, later] = std::minmax(pair.first, pair.second);
    const bool comparable = all[earlier].shape == Shape::kCurve || all[later].hidden;
    if (comparable && (all[later].hidden || !all[earlier].hidden)) {
      covers[later].push_back(&all[earlier]);
    }
  }
  for (std::size_t i = all.size() - curves.size(); i < all.size(); ++i) {
    for (Stroke& bare : uncovered(all[i], covers[i], tolerance)) strokes.push_back(std::move(bare));
  }
}

/// Hidden-line removal leaves scraps of a curve as short segments and arcs on top of it.
void drop_scraps(std::vector<Stroke>& strokes, double tolerance) {
  const auto is_scrap_of = [&](const Stroke& scrap, const Stroke& whole) {
    if (scrap.shape >= whole.shape || (whole.hidden && !scrap.hidden)) return false;
    for (const double t : {0.0, 1.0, 0.5, 0.25, 0.75}) {
      if (distance(whole, point_at(scrap, t)) > tolerance) return false;
    }
    return true;
  };
  std::vector<bool> scraps(strokes.size());
  for (const auto& [a, b] : near_pairs(strokes, tolerance)) {
    if (is_scrap_of(strokes[a], strokes[b])) scraps[a] = true;
    if (is_scrap_of(strokes[b], strokes[a])) scraps[b] = true;
  }
  std::size_t next = 0;
  std::vector<Stroke> kept;
  for (Stroke& stroke : strokes) {
    if (!scraps[next++]) kept.push_back(std::move(stroke));
  }
  strokes = std::move(kept);
}

}  // namespace

std::vector<Stroke> tidied(const std::vector<Stroke>& strokes, double tolerance,
                           double curve_tolerance) {
  std::vector<Stroke> regular;
  std::vector<Stroke> curves;
  for (const Stroke& stroke : strokes) {
    if (length(stroke) == 0) continue;
    Stroke fitted = simplest(stroke, std::max(tolerance / 2, curve_tolerance / 3));
    (fitted.shape == Shape::kCurve ? curves : regular).push_back(std::move(fitted));
  }
  std::vector<Stroke> joined;
  for (const Carrier& carrier : find_carriers(regular, tolerance, tolerance)) {
    append_joined(joined, carrier, regular, tolerance);
  }
  if (!curves.empty()) append_curves(joined, std::move(curves), curve_tolerance);
  drop_scraps(joined, curve_tolerance);
  return joined;
}

}  // namespace kumiki::drawing
