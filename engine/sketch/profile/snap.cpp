#include "sketch/profile/snap.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "sketch/span.h"

namespace kumiki::sketch {
namespace {

/// Crossings are sought among this many of the nearest curves.
constexpr std::size_t kMostNearCurves = 8;

/// Among more points than this, every place would be level with one.
constexpr std::size_t kMostLevellingPoints = 100;

struct NearCurve {
  int index = 0;
  Span span;
};

/// Keeps the nearest of the snaps that it is offered, if any is within reach.
class NearestSnap {
 public:
  NearestSnap(const Vec3& pointer, double reach) : pointer_(pointer), gap_(reach) {}

  void offer(const Snap& snap) {
    if (length(snap.at - pointer_) >= gap_) return;
    gap_ = length(snap.at - pointer_) - kJoinDistance;
    best_ = snap;
  }

  [[nodiscard]] const std::optional<Snap>& best() const { return best_; }

 private:
  Vec3 pointer_;
  double gap_;
  std::optional<Snap> best_;
};

std::vector<NearCurve> curves_near(const Sketch& sketch, const Vec3& pointer, double reach) {
  const std::vector<Span> spans = spans_of(sketch);
  std::multimap<double, int> by_gap;
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const double gap = spans[i].gap_to(pointer);
    if (gap < reach) by_gap.emplace(gap, static_cast<int>(i));
  }
  std::vector<NearCurve> near;
  for (const auto& entry : by_gap) {
    if (near.size() < kMostNearCurves) near.push_back({entry.second, spans[entry.second]});
  }
  return near;
}

/// The grid point, or the point level or plumb with the start of the line in hand.
Vec3 free_place(const Vec3& pointer, const SnapOptions& options) {
  Vec3 at = pointer;
  for (const int axis : {0, 1}) {
    if (options.grid > 0) at[axis] = std::round(at[axis] / options.grid) * options.grid;
  }
  if (!options.from) return at;
  const Vec3 way = pointer - *options.from;
  const int across = 1 - dominant_axis(way);
  if (std::abs(way[across]) < options.reach) at[across] = (*options.from)[across];
  return at;
}

/// The free place, or where the pointer is all but level or plumb with a point, just so.
Snap levelled_place(const Sketch& sketch, const Vec3& pointer, const SnapOptions& options) {
  Snap found{free_place(pointer, options)};
  if (sketch.points.size() > kMostLevellingPoints) return found;
  for (const int axis : {0, 1}) {
    if (options.from && found.at[axis] == (*options.from)[axis]) continue;
    const auto off = [&](const Vec3& at) { return std::abs(at[axis] - pointer[axis]); };
    const auto best =
        std::min_element(sketch.points.begin(), sketch.points.end(),
                         [&](const Vec3& a, const Vec3& b) { return off(a) < off(b); });
    if (best == sketch.points.end() || off(*best) > options.reach / 2) continue;
    found.at[axis] = (*best)[axis];
    found.level_with.push_back(static_cast<int>(best - sketch.points.begin()));
  }
  return found;
}

/// The place on a span that has one of the free place's coordinates, if there is one near.
Vec3 place_on(const Span& span, const Vec3& pointer, const SnapOptions& options) {
  const Vec3 free = free_place(pointer, options);
  const int across = 1 - dominant_axis(span.direction_at(span.share_near(pointer)));
  const double reach = 2 * (options.reach + options.grid);
  const Span rule{free - unit_axis(across) * reach, free + unit_axis(across) * reach};
  NearestSnap nearest(pointer, reach);
  for (const Vec3& at : crossings(span, rule, kJoinDistance)) nearest.offer({at});
  return nearest.best() ? nearest.best()->at : span.nearest(pointer);
}

void offer_junctions(NearestSnap& nearest, const std::vector<NearCurve>& near, bool guide) {
  for (std::size_t i = 0; i < near.size(); ++i) {
    const Span& span = near[i].span;
    if (!span.round()) {
      nearest.offer({span.at(0.5), Snap::Kind::midpoint, guide, -1, {near[i].index}});
    }
    for (std::size_t j = 0; j < i; ++j) {
      for (const Vec3& at : crossings(span, near[j].span, kJoinDistance)) {
        nearest.offer({at, Snap::Kind::crossing, guide, -1, {near[j].index, near[i].index}});
      }
    }
  }
}

Snap best_snap(const Sketch& sketch, const Sketch& guides, const Vec3& pointer,
               const SnapOptions& options) {
  NearestSnap nearest(pointer, options.reach);
  for (std::size_t i = 0; i < sketch.points.size(); ++i) {
    nearest.offer({sketch.points[i], Snap::Kind::point, false, static_cast<int>(i)});
  }
  if (nearest.best()) return *nearest.best();
  nearest.offer({{}, Snap::Kind::origin});
  for (const Vec3& point : guides.points) nearest.offer({point, Snap::Kind::point, true});
  if (nearest.best()) return *nearest.best();

  const std::vector<NearCurve> own = curves_near(sketch, pointer, options.reach);
  const std::vector<NearCurve> guiding = curves_near(guides, pointer, options.reach);
  offer_junctions(nearest, own, false);
  offer_junctions(nearest, guiding, true);
  if (nearest.best()) return *nearest.best();
  if (own.empty() && guiding.empty()) return levelled_place(sketch, pointer, options);
  const NearCurve& curve = own.empty() ? guiding.front() : own.front();
  return {
      place_on(curve.span, pointer, options), Snap::Kind::curve, own.empty(), -1, {curve.index}};
}

}  // namespace

Snap snap(const Sketch& sketch, const Sketch& guides, const Vec3& pointer,
          const SnapOptions& options) {
  Snap found = best_snap(sketch, guides, pointer, options);
  found.at = tidied(found.at);
  if (found.guide) found.curves.clear();
  return found;
}

}  // namespace kumiki::sketch
