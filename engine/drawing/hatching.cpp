#include "drawing/hatching.h"

#include <map>

#include "drawing/marks.h"
#include "drawing/neighbours.h"

namespace kumiki::drawing {
namespace {

constexpr int kHatchLines = 40;
constexpr std::size_t kMinHatchLines = 5;

/// A slanted line, by its distance from the origin across its direction.
struct Slant {
  double offset = 0;
  std::size_t line = 0;
};

/// Lines whose ends both meet the ends of others are edges, or those of a pictorial view.
std::vector<bool> ends_at_corners(const std::vector<Stroke>& strokes, double reach) {
  std::vector<bool> cornered(2 * strokes.size());
  for (const auto& [i, j] : near_pairs(strokes, reach)) {
    for (const std::size_t a : {2 * i, 2 * i + 1}) {
      for (const std::size_t b : {2 * j, 2 * j + 1}) {
        if (distance(end_of(strokes[i], a), end_of(strokes[j], b)) > reach) continue;
        cornered[a] = cornered[b] = true;
      }
    }
  }
  return cornered;
}

/// The lines that belong to rows of evenly spaced ones. `slants` are parallel, and sorted.
std::vector<std::size_t> evenly_spaced(const std::vector<Slant>& slants, double slack) {
  std::vector<std::size_t> found;
  std::vector<std::size_t> row;
  std::size_t levels = 0;
  double pitch = 0;
  const auto close_row = [&] {
    if (levels >= kMinHatchLines) found.insert(found.end(), row.begin(), row.end());
  };
  std::size_t level_start = 0;
  for (std::size_t i = 0; i < slants.size(); ++i) {
    const double step = i == 0 ? Rect::kFar : slants[i].offset - slants[i - 1].offset;
    if (step > slack) {
      if (!(std::abs(step - pitch) <= 0.03 * pitch)) {
        close_row();
        row.clear();
        for (std::size_t j = level_start; j < i; ++j) row.push_back(slants[j].line);
        levels = i == 0 ? 0 : 1;
        pitch = i == 0 ? 0 : step;
      }
      level_start = i;
      ++levels;
    }
    row.push_back(slants[i].line);
  }
  close_row();
  return found;
}

}  // namespace

std::vector<Stroke> hatch_lines(const std::vector<Stroke>& boundary) {
  const Map2 level = turn_by(-kPi / 4);
  std::vector<std::vector<Vec2>> outlines;
  Rect box;
  for (const Stroke& stroke : boundary) {
    outlines.push_back(polyline(stroke));
    for (Vec2& point : outlines.back()) box.include(point = level.point(point));
  }
  std::vector<Stroke> lines;
  for (int row = 0; row < kHatchLines && !box.empty(); ++row) {
    const double y = box.low.y + box.size().y * (row + 0.47) / kHatchLines;
    std::vector<double> cuts;
    for (const std::vector<Vec2>& points : outlines) {
      for (std::size_t i = 1; i < points.size(); ++i) {
        const Vec2 a = points[i - 1];
        const Vec2 b = points[i];
        if ((a.y < y) != (b.y < y)) cuts.push_back(a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y));
      }
    }
    std::sort(cuts.begin(), cuts.end());
    for (std::size_t i = 1; i < cuts.size(); i += 2) {
      lines.push_back(mapped(segment({cuts[i - 1], y}, {cuts[i], y}), inverse(level)));
    }
  }
  return lines;
}

void set_aside_hatching(std::vector<Mark>& marks, double touch) {
  const Selection lines = with_role(marks, Role::kVisible);
  const std::vector<bool> cornered = ends_at_corners(lines.strokes, touch / 10);
  std::map<std::pair<int, long>, std::vector<std::size_t>> by_pen_and_angle;
  for (std::size_t i = 0; i < lines.strokes.size(); ++i) {
    const Stroke& stroke = lines.strokes[i];
    if (stroke.shape != Shape::kSegment) continue;
    const long degrees = std::lround(wrapped(angle_of(stroke.to() - stroke.from())) * 180 / kPi);
    if (degrees % 90 < 10 || degrees % 90 > 80) continue;
    by_pen_and_angle[{marks[lines.marks[i]].pen, degrees % 180}].push_back(i);
  }
  for (const auto& [key, members] : by_pen_and_angle) {
    const Stroke& first = lines.strokes[members.front()];
    const Vec2 along = normalized(first.to() - first.from());
    std::vector<Slant> slants;
    for (const std::size_t i : members) {
      slants.push_back({cross(along, point_at(lines.strokes[i], 0.5) - first.from()), i});
    }
    std::sort(slants.begin(), slants.end(),
              [](const Slant& a, const Slant& b) { return a.offset < b.offset; });
    const std::vector<std::size_t> hatch = evenly_spaced(slants, touch / 2);
    std::size_t corners = 0;
    for (const std::size_t i : hatch) corners += cornered[2 * i] && cornered[2 * i + 1] ? 1 : 0;
    if (3 * corners > hatch.size()) continue;
    for (const std::size_t i : hatch) marks[lines.marks[i]].role = Role::kHatch;
  }
}

}  // namespace kumiki::drawing
