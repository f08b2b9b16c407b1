#include "drawing/hatching.h"

#include <map>
#include <set>

#include "drawing/marks.h"
#include "drawing/neighbours.h"

namespace kumiki::drawing {
namespace {

constexpr int kHatchLines = 40;
constexpr std::size_t kMinHatchLines = 5;
/// The share by which the gaps of one hatching may differ.
constexpr double kPitchSlack = 0.03;

/// A slanted line, by its distance from the origin across its direction.
struct Slant {
  double offset = 0;
  std::size_t line = 0;
  /// Where it begins and ends along that direction.
  std::pair<double, double> span;
};

/// Hatching that is laid in tiles comes in pieces, end to end.
bool run_on(const Stroke& a, const Stroke& b) {
  return a.shape == Shape::kSegment && b.shape == Shape::kSegment &&
         std::abs(cross(normalized(a.to() - a.from()), normalized(b.to() - b.from()))) < 0.01;
}

/// Lines whose ends both meet the ends of others are edges, or those of a pictorial view.
std::vector<bool> ends_at_corners(const std::vector<Stroke>& strokes, double reach) {
  std::vector<bool> cornered(2 * strokes.size());
  for (const auto& [i, j] : near_pairs(strokes, reach)) {
    if (run_on(strokes[i], strokes[j])) continue;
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
      if (!(std::abs(step - pitch) <= kPitchSlack * pitch)) {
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

/// The same for rows of lines that lie side by side. Each area's hatching may start anew, and then
/// the rows of two areas interleave.
std::vector<std::size_t> evenly_spaced_nearby(const std::vector<Slant>& slants, double slack) {
  constexpr std::size_t kMostBetween = 32;
  struct Link {
    std::size_t next = 0;
    double pitch = 0;
    std::size_t levels = 1;
  };
  std::vector<Link> links(slants.size());
  for (std::size_t i = slants.size(); i-- > 0;) {
    for (std::size_t j = i + 1; j < std::min(slants.size(), i + kMostBetween); ++j) {
      const double pitch = slants[j].offset - slants[i].offset;
      if (pitch <= slack || slants[j].span.first >= slants[i].span.second ||
          slants[i].span.first >= slants[j].span.second) {
        continue;
      }
      const bool runs_on = std::abs(links[j].pitch - pitch) <= kPitchSlack * pitch;
      links[i] = {j, pitch, runs_on ? links[j].levels + 1 : 2};
      break;
    }
  }
  std::vector<std::size_t> found;
  std::vector<std::size_t> left(slants.size());
  for (std::size_t i = 0; i < slants.size(); ++i) {
    if (links[i].levels >= kMinHatchLines) left[i] = links[i].levels;
    if (left[i] > 0) found.push_back(slants[i].line);
    if (left[i] > 1) left[links[i].next] = std::max(left[links[i].next], left[i] - 1);
  }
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
  std::map<int, std::size_t> drawn_by_pen;
  for (std::size_t i = 0; i < lines.strokes.size(); ++i) {
    const Stroke& stroke = lines.strokes[i];
    ++drawn_by_pen[marks[lines.marks[i]].pen];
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
      const Stroke& line = lines.strokes[i];
      slants.push_back({cross(along, point_at(line, 0.5) - first.from()), i,
                        std::minmax({dot(along, line.from()), dot(along, line.to())})});
    }
    std::sort(slants.begin(), slants.end(),
              [](const Slant& a, const Slant& b) { return a.offset < b.offset; });
    std::set<std::size_t> hatch;
    for (const auto find_rows : {evenly_spaced, evenly_spaced_nearby}) {
      for (const std::size_t i : find_rows(slants, touch / 2)) hatch.insert(i);
    }
    std::size_t corners = 0;
    for (const std::size_t i : hatch) corners += cornered[2 * i] && cornered[2 * i + 1] ? 1 : 0;
    if (3 * corners > hatch.size()) continue;
    // A pen that draws nothing else also hatches the areas that are too small for a row.
    if (!hatch.empty() && members.size() == drawn_by_pen[key.first]) {
      hatch.insert(members.begin(), members.end());
    }
    for (const std::size_t i : hatch) marks[lines.marks[i]].role = Role::kHatch;
  }
}

}  // namespace kumiki::drawing
