#include "drawing/reconcile.h"

#include "drawing/clusters.h"
#include "drawing/levels.h"
#include "drawing/marks.h"
#include "drawing/mend.h"
#include "drawing/neighbours.h"
#include "drawing/snap.h"
#include "drawing/tidy.h"
#include "drawing/tolerances.h"

namespace kumiki::drawing {
namespace {

double part_size(const std::vector<View>& views) {
  double size = 0;
  for (const View& view : views) size = std::max(size, max_side(bounds(view.strokes)));
  return size;
}

/// How carefully the views are drawn, judged by how far their ends miss other lines. A few misses
/// are no sign of carelessness: an edge may end where two faces become tangent. A few very
/// small ones show that the file has few decimals.
double drawing_tolerance(const std::vector<View>& views, double size) {
  const double exact = kExactShare * size;
  std::vector<double> misses;
  std::size_t ends = 0;
  for (const View& view : views) {
    for (const Gap& gap : end_gaps(view.strokes, kMendShare * size)) {
      if (gap.width == Rect::kFar) continue;
      ++ends;
      if (gap.width > exact / 2) misses.push_back(gap.width);
    }
  }
  std::sort(misses.begin(), misses.end());
  if (misses.size() < 6 || 5 * misses.size() < ends) {
    const auto rounded = std::upper_bound(misses.begin(), misses.end(), kRoundingShare * size);
    return rounded - misses.begin() < 2 ? exact : 2 * *(rounded - 1);
  }
  return std::clamp(2.2 * misses[misses.size() * 4 / 5], exact, kMendShare * size);
}

/// The shift that lays most of the levels of `moving` on those of `fixed`.
double best_shift(const Levels& fixed, const Levels& moving, double tolerance, double reach) {
  std::vector<double> steps;
  for (const double level : moving.firm) steps.push_back(step_to_nearest(fixed.all, level));
  for (const double level : fixed.firm) steps.push_back(-step_to_nearest(moving.all, level));
  steps.push_back(fixed.all.front() - moving.all.front());
  steps.push_back(fixed.all.back() - moving.all.back());
  std::erase_if(steps, [&](double step) { return std::abs(step) > reach; });
  std::sort(steps.begin(), steps.end());
  double best = 0;
  std::ptrdiff_t most = 0;
  for (auto low = steps.begin(); low != steps.end(); ++low) {
    const std::ptrdiff_t count = std::upper_bound(low, steps.end(), *low + tolerance) - low;
    if (count <= most) continue;
    most = count;
    best = *(low + count / 2);
  }
  return best;
}

void register_views(std::vector<View>& views, double tolerance, double size) {
  for (const int model_axis : {0, 1, 2}) {
    std::optional<Levels> fixed;
    for (View& view : views) {
      const int axis = local_axis(view, model_axis);
      if (axis < 0 || view.strokes.empty()) continue;
      const Levels levels = levels_of(view.strokes, axis);
      if (fixed) {
        shift_view(view, axis, best_shift(*fixed, levels, tolerance, kMatchShare * size));
      } else {
        fixed = levels;
      }
    }
  }
}

}  // namespace

double reconcile(std::vector<View>& views) {
  const double size = part_size(views);
  const double grain = views.front().grain;
  const double tolerance = grain > 0 ? kTracedPixels * grain : drawing_tolerance(views, size);
  const auto tidy_all = [&] {
    for (View& view : views) {
      view.strokes = tidied(view.strokes, tolerance, std::max(tolerance, kCurveShare * size));
    }
  };
  tidy_all();
  register_views(views, tolerance, size);
  mend_gaps(views, tolerance, kMendShare * size);
  const double moved = snap(views, tolerance, size);
  tidy_all();
  return std::max(tolerance, moved);
}

double agreement(const std::vector<View>& views) {
  const double size = part_size(views);
  double sum = 0;
  int count = 0;
  for (auto a = views.begin(); a != views.end(); ++a) {
    for (auto b = a + 1; b != views.end(); ++b) {
      for (const int model_axis : {0, 1, 2}) {
        const int in_a = local_axis(*a, model_axis);
        const int in_b = local_axis(*b, model_axis);
        if (in_a < 0 || in_b < 0) continue;
        const double span_a = bounds(a->strokes).size()[in_a];
        if (!sizes_match(span_a, bounds(b->strokes).size()[in_b], 4 * size)) return -1;
        sum += agreement(levels_of(a->strokes, in_a), levels_of(b->strokes, in_b), 0,
                         kMendShare * size);
        ++count;
      }
    }
  }
  return sum / count;
}

void shift_view(View& view, int axis, double by) {
  for (std::vector<Stroke>* strokes : {&view.strokes, &view.centre_lines, &view.hatching}) {
    for (Stroke& stroke : *strokes) {
      for (Vec2& point : stroke.points) point[axis] += by;
      if (stroke.shape == Shape::kArc) stroke.centre[axis] += by;
    }
  }
  Vec2 back;
  back[axis] = -by;
  view.to_file = then(shift_by(back), view.to_file);
}

}  // namespace kumiki::drawing
