#include "drawing/dash_ends.h"

#include "drawing/neighbours.h"

namespace kumiki::drawing {
namespace {

/// How far ahead of `end` its line meets `other`, which may itself stop a gap short.
double step_to(Vec2 end, Vec2 ahead, const Stroke& other, double gap) {
  if (other.shape == Shape::kSegment) {
    const Vec2 along = normalized(other.to() - other.from());
    const double sine = cross(ahead, along);
    if (std::abs(sine) > 1e-3) {
      const double step = cross(other.from() - end, along) / sine;
      const double reach = (other.hidden ? 1.02 : 0.02) * gap;
      return step > 0 && distance(other, end + ahead * step) <= reach ? step : Rect::kFar;
    }
  }
  // Steps as long as the distance that is left close in on an arc or a curve from outside.
  double step = 0;
  for (int i = 0; i < 30 && step <= 2 * gap; ++i) step += distance(other, end + ahead * step);
  return distance(other, end + ahead * step) < 0.01 * gap ? step : Rect::kFar;
}

}  // namespace

void complete_dash_ends(std::vector<Mark>& marks, const DashPattern& pattern) {
  std::vector<Stroke> edges;
  std::vector<Mark*> owners;
  for (Mark& mark : marks) {
    if (!is_edge(mark.role)) continue;
    edges.push_back(mark.stroke);
    owners.push_back(&mark);
  }
  const std::vector<Gap> gaps = end_gaps(edges, 0.02 * pattern.gap);
  const auto is_open = [&](std::size_t end) { return gaps[end].width == Rect::kFar; };
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (std::abs(length(edges[i]) / pattern.dash - 1) < 0.01 &&
        (is_open(2 * i) || is_open(2 * i + 1))) {
      owners[i]->role = Role::kHidden;
      owners[i]->stroke.hidden = edges[i].hidden = true;
    }
  }

  std::vector<double> steps(2 * edges.size(), Rect::kFar);
  for (const Pair& pair : near_pairs(edges, 2.1 * pattern.gap)) {
    for (const auto& [own, other] : {pair, Pair{pair.second, pair.first}}) {
      const Stroke& line = edges[own];
      for (const std::size_t end : {2 * own, 2 * own + 1}) {
        if (!line.hidden || line.shape != Shape::kSegment || !is_open(end)) continue;
        const Vec2 ahead = normalized(end_of(line, end) - end_of(line, end + 1));
        steps[end] =
            std::min(steps[end], step_to(end_of(line, end), ahead, edges[other], pattern.gap));
      }
    }
  }
  for (std::size_t end = 0; end < steps.size(); ++end) {
    if (steps[end] > 1.02 * pattern.gap) continue;
    const Stroke& line = edges[end / 2];
    const Vec2 ahead = normalized(end_of(line, end) - end_of(line, end + 1));
    owners[end / 2]->stroke.points[end % 2] = end_of(line, end) + ahead * steps[end];
  }
}

}  // namespace kumiki::drawing
