#include "drawing/clips.h"

#include <algorithm>
#include <utility>

#include "geometry/error.h"

namespace kumiki::drawing {
namespace {

using Chord = std::array<Vec2, 2>;

/// A step is one look at a chord of a clip.
constexpr std::uint64_t kMostClipSteps = 200'000'000;
constexpr std::size_t kStepsToKeepAChord = 50;
/// How far chords lie within their arcs at most, as a share of the clip's diagonal.
constexpr double kChordSag = 5e-4;

std::vector<Chord> chords_of(const Clips::Area& area) {
  std::vector<Chord> chords;
  for (const Clips::Loop& loop : area) {
    // An arc runs anticlockwise whichever way it was drawn, so the ends that pair up cancel.
    std::vector<Vec2> ends;
    const double slack = 1e-6 * bounds(loop).diagonal();
    for (const Stroke& stroke : loop) {
      const std::vector<Vec2> points = polyline(stroke);
      for (std::size_t i = 1; i < points.size(); ++i) chords.push_back({points[i - 1], points[i]});
      for (const Vec2 end : {points.front(), points.back()}) {
        const auto mate = std::find_if(ends.begin(), ends.end(),
                                       [&](Vec2 other) { return distance(other, end) <= slack; });
        if (mate != ends.end()) {
          chords.push_back({*mate, end});
          ends.erase(mate);
        } else {
          ends.push_back(end);
        }
      }
      for (; ends.size() > 2; ends.resize(ends.size() - 2)) {
        chords.push_back({ends[ends.size() - 2], ends.back()});
      }
    }
    if (ends.size() == 2) chords.push_back({ends[0], ends[1]});
  }
  std::erase_if(chords, [](const Chord& chord) { return chord[0] == chord[1]; });
  return chords;
}

std::vector<Chord> sides_of(const Rect& box) {
  const Vec2 b{box.high.x, box.low.y};
  const Vec2 d{box.low.x, box.high.y};
  return {{box.low, b}, {b, box.high}, {box.high, d}, {d, box.low}};
}

bool is_upright_rectangle(const std::vector<Chord>& chords) {
  return chords.size() == 4 && std::all_of(chords.begin(), chords.end(), [](const Chord& chord) {
           return chord[0].x == chord[1].x || chord[0].y == chord[1].y;
         });
}

bool shows(const std::vector<Chord>& chords, Vec2 point, double margin) {
  bool inside = false;
  for (const auto& [a, b] : chords) {
    const Vec2 step = b - a;
    const Vec2 off =
        point - a - step * std::clamp(dot(point - a, step) / dot(step, step), 0.0, 1.0);
    if (dot(off, off) <= margin * margin) return true;
    if ((a.y < point.y) != (b.y < point.y) && a.x + step.x * (point.y - a.y) / step.y > point.x) {
      inside = !inside;
    }
  }
  return inside;
}

/// Adds the shares of the polyline's length at which it crosses the chords.
void add_crossings(const std::vector<Vec2>& points, const std::vector<Chord>& chords,
                   std::vector<double>& shares) {
  const double whole = length(curve(points));
  double passed = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Vec2 step = points[i] - points[i - 1];
    for (const auto& [a, b] : chords) {
      const double turn = cross(step, b - a);
      if (turn == 0) continue;
      const double own = cross(a - points[i - 1], b - a) / turn;
      const double other = cross(a - points[i - 1], step) / turn;
      if (own >= 0 && own <= 1 && other >= -1e-9 && other <= 1 + 1e-9) {
        shares.push_back((passed + own * length(step)) / whole);
      }
    }
    passed += length(step);
  }
}

}  // namespace

Clips::Id Clips::add(const std::vector<Area>& areas, Id outer) {
  Clip clip{{}, {}, clips_[outer].areas.empty() ? clips_[outer].outer : outer};
  Rect own;
  for (const Area& area : areas) {
    for (const Loop& loop : area) own.include(bounds(loop));
    clip.areas.push_back(chords_of(area));
    charge(kStepsToKeepAChord * clip.areas.back().size());
  }
  if (areas.size() == 1 && is_upright_rectangle(clip.areas[0])) clip.areas.clear();
  for (const int axis : {0, 1}) {
    clip.box.low[axis] = std::max(own.low[axis], box(outer).low[axis]);
    clip.box.high[axis] = std::min(own.high[axis], box(outer).high[axis]);
  }
  clips_.push_back(std::move(clip));
  return clips_.size() - 1;
}

std::vector<Stroke> Clips::cut(const Stroke& stroke, Id clip, double margin) {
  const Rect reach = box(clip).padded(margin);
  const Rect extent = bounds(stroke);
  std::vector<Stroke> parts;
  if (box(clip).empty() || !reach.overlaps(extent)) return parts;
  if (reach.contains(extent)) {
    parts.push_back(stroke);
  } else {
    cut_to({sides_of(box(clip))}, stroke, margin, parts);
  }
  for (; clip != kNone; clip = clips_[clip].outer) {
    charge(1);
    if (clips_[clip].areas.empty()) continue;
    for (const Stroke& part : std::exchange(parts, {})) {
      cut_to(clips_[clip].areas, part, margin + kChordSag * box(clip).diagonal(), parts);
    }
  }
  return parts;
}

void Clips::cut_to(const std::vector<Chords>& areas, const Stroke& stroke, double margin,
                   std::vector<Stroke>& parts) {
  const double whole = length(stroke);
  if (!(whole > 0)) return;
  const std::vector<Vec2> points = polyline(stroke);
  std::vector<double> shares{0, 1};
  std::size_t size = points.size();
  for (const Chords& chords : areas) {
    charge(1 + points.size() * chords.size());
    add_crossings(points, chords, shares);
    size += 1 + chords.size();
  }
  std::sort(shares.begin(), shares.end());
  const auto is_shown = [&](std::size_t piece) {
    charge(size);
    const Vec2 middle = point_at(stroke, (shares[piece] + shares[piece + 1]) / 2);
    return std::any_of(areas.begin(), areas.end(),
                       [&](const Chords& chords) { return shows(chords, middle, margin); });
  };
  for (std::size_t first = 0; first + 1 < shares.size(); ++first) {
    std::size_t end = first;
    while (end + 1 < shares.size() && is_shown(end)) ++end;
    if (shares[end] - shares[first] >= 1) {
      parts.push_back(stroke);
    } else if ((shares[end] - shares[first]) * whole > 2 * margin) {
      parts.push_back(part_of(stroke, shares[first] * whole, shares[end] * whole));
    }
    first = end;
  }
}

void Clips::charge(std::size_t steps) {
  if ((work_ += steps) <= kMostClipSteps) return;
  throw Error("bad-drawing", "its clip paths are too intricate; export the views of one part only");
}

}  // namespace kumiki::drawing
