#include "drawing/mend.h"

#include <array>

#include "drawing/levels.h"
#include "drawing/neighbours.h"
#include "drawing/reconcile.h"

namespace kumiki::drawing {
namespace {

/// The levels that the other views name along each of the view's axes.
std::array<std::vector<double>, 2> foreign_levels(const View& view,
                                                  const std::vector<View>& views) {
  std::array<std::vector<double>, 2> foreign;
  for (const int model_axis : {view.axes.u, view.axes.v}) {
    std::vector<double>& levels = foreign.at(model_axis == view.axes.u ? 0 : 1);
    for (const View& other : views) {
      const int axis = local_axis(other, model_axis);
      if (&other == &view || axis < 0) continue;
      const std::vector<double> all = levels_of(other.strokes, axis).all;
      levels.insert(levels.end(), all.begin(), all.end());
    }
    std::sort(levels.begin(), levels.end());
  }
  return foreign;
}

/// Where the segment's own line meets `other`, or else the nearest point of `other`.
Vec2 meeting_point(const Stroke& line, Vec2 end, const Stroke& other, double reach) {
  if (other.shape == Shape::kSegment) {
    const Vec2 along = normalized(line.to() - line.from());
    const Vec2 across = normalized(other.to() - other.from());
    const double step = cross(other.from() - end, across) / cross(along, across);
    if (std::abs(step) <= 1.5 * reach) return end + along * step;
  }
  return nearest_point(other, end);
}

}  // namespace

void mend_gaps(std::vector<View>& views, double tolerance, double reach) {
  for (View& view : views) {
    const std::vector<Gap> gaps = end_gaps(view.strokes, reach);
    const std::array<std::vector<double>, 2> foreign = foreign_levels(view, views);
    for (std::size_t end = 0; end < gaps.size(); ++end) {
      Stroke& line = view.strokes[end / 2];
      const Gap& gap = gaps[end];
      if (line.shape != Shape::kSegment || gap.width <= tolerance || gap.width > reach) continue;
      const Vec2 point = end_of(line, end);
      const Vec2 target = meeting_point(line, point, view.strokes[gap.other], reach);
      const auto is_doubtful = [&](int axis) {
        const std::vector<double>& levels = foreign.at(static_cast<std::size_t>(axis));
        return std::abs(target[axis] - point[axis]) > tolerance / 2 && !levels.empty() &&
               std::abs(step_to_nearest(levels, point[axis])) > tolerance;
      };
      if (is_doubtful(0) || is_doubtful(1)) line.points[end % 2] = target;
    }
  }
}

}  // namespace kumiki::drawing
