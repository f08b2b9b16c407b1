#pragma once

#include <utility>
#include <vector>

#include "drawing/reading.h"
#include "reconstruct/axes.h"
#include "reconstruct/reconstruct.h"

/// Drawings written out by hand, in model coordinates.
namespace kumiki::reconstruct {

using Strokes = std::vector<Stroke>;

inline Strokes operator+(Strokes a, const Strokes& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

inline Strokes path(const std::vector<Vec2>& points) {
  Strokes strokes;
  for (std::size_t i = 1; i < points.size(); ++i) {
    strokes.push_back(drawing::segment(points[i - 1], points[i]));
  }
  return strokes;
}

inline Strokes outline(std::vector<Vec2> points) {
  points.push_back(points.front());
  return path(points);
}

inline Strokes rectangle(Vec2 low, Vec2 high) {
  return outline({low, {high.x, low.y}, high, {low.x, high.y}});
}

/// Upright lines from `low` to `high`, one at each of `xs`.
inline Strokes uprights(const std::vector<double>& xs, double low, double high) {
  Strokes strokes;
  for (const double x : xs) strokes.push_back(drawing::segment({x, low}, {x, high}));
  return strokes;
}

inline Strokes ring(Vec2 centre, double radius) { return {drawing::circle(centre, radius)}; }

inline Strokes bend(Vec2 centre, double radius, double start_degrees, double sweep_degrees) {
  return {drawing::arc(centre, radius, start_degrees * kPi / 180, sweep_degrees * kPi / 180)};
}

inline Strokes dashed(Strokes strokes) {
  for (Stroke& stroke : strokes) stroke.hidden = true;
  return strokes;
}

/// The views have the coordinates (x, z), (x, y) and (y, z). One without strokes is left out.
inline drawing::Reading views(const Strokes& front, const Strokes& top, const Strokes& right = {}) {
  using drawing::ViewName;
  drawing::Reading reading;
  for (const auto& [name, strokes] :
       {std::pair{ViewName::kFront, front}, {ViewName::kTop, top}, {ViewName::kRight, right}}) {
    if (strokes.empty()) continue;
    drawing::View& view = reading.views.emplace_back();
    view.name = name;
    view.axes = axes_of(name);
    view.strokes = strokes;
  }
  return reading;
}

struct Reconstruction {
  std::vector<Solution> solutions;
  bool complete = false;
  std::vector<std::string> warnings;
};

/// The first `count` solutions, or all if there are fewer.
inline Reconstruction reconstruct(const std::vector<drawing::Reading>& readings,
                                  const Options& options, std::size_t count = 1) {
  Solutions search(readings, options);
  Reconstruction result;
  while (result.solutions.size() < count) {
    std::optional<Solution> next = search.next();
    if (!next) break;
    result.solutions.push_back(std::move(*next));
  }
  result.complete = search.complete();
  result.warnings = search.warnings();
  return result;
}

}  // namespace kumiki::reconstruct
