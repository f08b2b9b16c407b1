#include "drawing/dxf/hatch.h"

#include "drawing/dxf/shapes.h"
#include "drawing/fit.h"
#include "drawing/spline.h"

namespace kumiki::drawing::dxf {
namespace {

/// The runs of groups that each begin with `code`.
std::vector<Record> runs_of(const Record& record, int code) {
  constexpr int kHatchStyle = 75;  // The first group after the boundary.
  std::vector<Record> runs;
  for (const Group& group : record.groups) {
    if (group.code == kHatchStyle) break;
    if (group.code == code) runs.push_back({"lwpolyline", group.place, {}});
    if (!runs.empty()) runs.back().groups.push_back(group);
  }
  return runs;
}

/// A clockwise edge stores its angles negated.
Stroke round_edge(const Record& edge, Vec2 major, double ratio) {
  const double sense = edge.integer(73, 1) != 0 ? 1 : -1;
  const auto parameter = [&](int code) {
    const Vec2 toward = unit_at(edge.number(code) * kPi / 180);
    return std::atan2(toward.y, toward.x * ratio);
  };
  const double sweep = wrapped(parameter(51) - parameter(50));
  return ellipse(edge.point(10), major, left_of(major) * (ratio * sense), parameter(50),
                 sweep < 1e-9 ? kFullTurn : sweep);
}

std::vector<Stroke> edge_strokes(const Record& edge) {
  switch (edge.integer(72)) {
    case 1:
      return {segment(edge.point(10), edge.point(11))};
    case 2:
      return {round_edge(edge, {edge.number(40), 0}, 1)};
    case 3:
      return {round_edge(edge, edge.point(11), edge.number(40))};
    default:
      return flattened({edge.integer(94), edge.points(10), edge.numbers(40), edge.numbers(42)})
          .value_or(std::vector<Stroke>());
  }
}

}  // namespace

std::vector<Stroke> hatch_boundary(const Record& hatch) {
  constexpr unsigned kPolylinePath = 2;
  std::vector<Stroke> boundary;
  const auto append = [&](const std::vector<Stroke>& strokes) {
    boundary.insert(boundary.end(), strokes.begin(), strokes.end());
  };
  for (Record& path : runs_of(hatch, 92)) {
    if (path.flag(92, kPolylinePath)) {
      path.groups.push_back({70, {}, 1, path.place});  // Closed, as an LWPOLYLINE would say it.
      append(strokes_of(path, {}, {}));
    } else {
      for (const Record& edge : runs_of(path, 72)) append(edge_strokes(edge));
    }
  }
  return boundary;
}

}  // namespace kumiki::drawing::dxf
