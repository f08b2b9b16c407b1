#include "drawing/snap.h"

#include <array>

#include "drawing/levels.h"
#include "drawing/marks.h"
#include "drawing/reconcile.h"
#include "drawing/ruler.h"
#include "drawing/tolerances.h"

namespace kumiki::drawing {
namespace {

class Snapper {
 public:
  Snapper(const std::vector<View>& views, double tolerance) : tolerance_(tolerance) {
    for (std::size_t i = 0; i < views.size(); ++i) {
      for (const int axis : {0, 1}) collect(views[i], i, axis);
    }
    for (Ruler& ruler : rulers_) ruler.gather(tolerance);
  }

  /// Where hidden lines are left out, many lines show in one view only, and two may lie near each
  /// other by chance. So lines are matched only where that explains a good share of the lone ones,
  /// and ends of strokes only once lines have shown that the views differ.
  /// A picture places every coordinate only to within a few of its pixels, of size `grain`.
  double match_views(double size, double grain) {
    int lone = 0;
    int paired = 0;
    for (const Ruler& ruler : rulers_) {
      const auto [lone_here, paired_here] = ruler.count_lone_and_paired(kMendShare * size);
      lone += lone_here;
      paired += paired_here;
    }
    const double reach = (5 * paired >= 2 * lone ? kMendShare : kCurveShare) * size;
    double widest = 0;
    for (const bool firm_only : {true, false}) {
      const double drawn = firm_only || widest > kCurveShare * size ? reach : 2 * widest;
      const double now = std::max(drawn, kMatchPixels * grain);
      for (Ruler& ruler : rulers_) {
        widest = std::max(widest, ruler.match_views(now, kMatchShare * size, firm_only));
      }
    }
    return widest;
  }

  void apply(std::vector<View>& views) {
    std::array<double, 3> origin{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      origin.at(axis) = rulers_.at(axis).calibrate(tolerance_);
    }
    const std::vector<double> radii = settle_arcs(views);
    auto radius = radii.begin();
    for (View& view : views) {
      std::vector<Stroke> snapped;
      for (const Stroke& stroke : view.strokes) {
        snapped.push_back(stroke.shape == Shape::kArc ? snapped_arc(view, stroke, *radius++)
                                                      : snapped_ends(view, stroke));
      }
      shift_view(view, 0, -origin.at(static_cast<std::size_t>(view.axes.u)));
      shift_view(view, 1, -origin.at(static_cast<std::size_t>(view.axes.v)));
      for (std::size_t i = 0; i < snapped.size(); ++i) {
        if (snapped[i].shape != Shape::kCurve) continue;
        const std::vector<Vec2>& moved = view.strokes[i].points;
        std::copy(moved.begin() + 1, moved.end() - 1, snapped[i].points.begin() + 1);
      }
      view.strokes = std::move(snapped);
    }
  }

 private:
  Ruler& ruler(const View& view, int axis) {
    return rulers_.at(static_cast<std::size_t>(axis == 0 ? view.axes.u : view.axes.v));
  }
  Tick& tick(const View& view, Vec2 point, int axis) {
    return ruler(view, axis).tick_of(point[axis]);
  }
  Vec2 snapped(const View& view, Vec2 point) {
    return {tick(view, point, 0).value, tick(view, point, 1).value};
  }

  [[nodiscard]] std::vector<int> extreme_sides(const Stroke& arc, int axis) const {
    std::vector<int> sides{-1, 1};
    std::erase_if(sides, [&](int side) { return !reaches_extreme(arc, axis, side, tolerance_); });
    return sides;
  }

  void collect(const View& view, std::size_t index, int axis) {
    Ruler& scale = ruler(view, axis);
    const Rect box = bounds(view.strokes);
    scale.add(box.low[axis], index, Evidence::kBound);
    scale.add(box.high[axis], index, Evidence::kBound);
    for (const Stroke& stroke : view.strokes) {
      if (!stroke.is_circle()) {
        const Evidence end =
            lies_across(stroke, axis, tolerance_) ? Evidence::kFirm : Evidence::kEnd;
        scale.add(stroke.from()[axis], index, end);
        scale.add(stroke.to()[axis], index, end);
      }
      if (stroke.shape != Shape::kArc) continue;
      scale.add(stroke.centre[axis], index, Evidence::kCentre);
      for (const int side : extreme_sides(stroke, axis)) {
        scale.add(stroke.centre[axis] + side * stroke.radius, index, Evidence::kFirm);
      }
    }
  }

  /// Gives each arc a radius, and moves the ticks of its extremes and ends onto it.
  std::vector<double> settle_arcs(const std::vector<View>& views) {
    std::vector<double> radii;
    for (const bool ends : {false, true}) {
      std::size_t next = 0;
      for (const View& view : views) {
        for (const Stroke& stroke : view.strokes) {
          if (stroke.shape != Shape::kArc) continue;
          if (ends) {
            settle_ends(view, stroke, radii[next++]);
          } else {
            radii.push_back(settle_radius(view, stroke));
          }
        }
      }
    }
    return radii;
  }

  /// Where matching the views has moved an arc's opposite extremes, its centre and radius follow.
  double follow_extremes(const View& view, const Stroke& arc) {
    double radius = rounded(arc.radius, tolerance_ / 2);
    for (const int axis : {0, 1}) {
      if (extreme_sides(arc, axis).size() < 2) continue;
      const Tick& low = ruler(view, axis).tick_of(arc.centre[axis] - arc.radius);
      const Tick& high = ruler(view, axis).tick_of(arc.centre[axis] + arc.radius);
      if (!low.is_shared() || !high.is_shared()) continue;
      Tick& centre = tick(view, arc.centre, axis);
      const double middle = (low.value + high.value) / 2;
      if (!centre.settled && std::abs(middle - centre.value) > tolerance_) centre.value = middle;
      if (std::abs(high.value - middle - radius) > tolerance_) radius = high.value - middle;
    }
    return radius;
  }

  double settle_radius(const View& view, const Stroke& arc) {
    double radius = follow_extremes(view, arc);
    const Vec2 centre = snapped(view, arc.centre);
    std::vector<std::pair<Tick*, Vec2>> extremes;  // With the centre's coordinate and the side.
    for (const int axis : {0, 1}) {
      tick(view, arc.centre, axis).settled = true;
      for (const int side : extreme_sides(arc, axis)) {
        Tick& extreme = ruler(view, axis).tick_of(arc.centre[axis] + side * arc.radius);
        extremes.emplace_back(&extreme, Vec2{centre[axis], static_cast<double>(side)});
        const double reach = std::abs(extreme.value - centre[axis]);
        if (extreme.settled && std::abs(reach - radius) > 1e-9) radius = reach;
      }
    }
    for (const auto& [extreme, from] : extremes) {
      const double value = from.x + from.y * radius;
      if (!extreme->settled && std::abs(value - extreme->value) > 1e-9) extreme->value = value;
      extreme->settled = true;
    }
    return radius;
  }

  /// A coordinate of an end that nothing else holds follows from the other one.
  void settle_ends(const View& view, const Stroke& arc, double radius) {
    if (arc.is_circle()) return;
    const Vec2 centre = snapped(view, arc.centre);
    for (const Vec2 end : arc.points) {
      const Vec2 out = snapped(view, end) - centre;
      const int steep = std::abs(out.x) > std::abs(out.y) ? 0 : 1;
      for (const int axis : {steep, 1 - steep}) {
        Tick& free = tick(view, end, axis);
        const double square = radius * radius - out[1 - axis] * out[1 - axis];
        const double exact = std::copysign(std::sqrt(std::max(0.0, square)), out[axis]);
        if (free.settled || std::abs(exact - out[axis]) > 2 * tolerance_) continue;
        if (free.firm_views != 0 && free.value == rounded(free.value + 1e-7, 1e-6)) continue;
        if (std::abs(exact - out[axis]) > 1e-9) free.value = centre[axis] + exact;
        break;
      }
      tick(view, end, 0).settled = tick(view, end, 1).settled = true;
    }
  }

  Stroke snapped_arc(const View& view, const Stroke& drawn, double radius) {
    const Vec2 centre = snapped(view, drawn.centre);
    Stroke stroke = circle(centre, radius);
    if (!drawn.is_circle()) {
      const Vec2 from = snapped(view, drawn.from());
      const Vec2 to = snapped(view, drawn.to());
      const double start = angle_of(from - centre);
      const double turn = angle_of(to - centre) - start;
      const double sweep = drawn.sweep + std::remainder(turn - drawn.sweep, kFullTurn);
      stroke = arc(centre, radius, start, std::max(sweep, 0.0));
      if (!stroke.is_circle()) stroke.points = {from, to};
    }
    stroke.hidden = drawn.hidden;
    return stroke;
  }

  Stroke snapped_ends(const View& view, Stroke stroke) {
    stroke.points.front() = snapped(view, stroke.from());
    stroke.points.back() = snapped(view, stroke.to());
    return stroke;
  }

  double tolerance_;
  std::array<Ruler, 3> rulers_;
};

}  // namespace

double snap(std::vector<View>& views, double tolerance, double size) {
  Snapper snapper(views, tolerance);
  const double widest = snapper.match_views(size, views.front().grain);
  snapper.apply(views);
  return widest;
}

}  // namespace kumiki::drawing
