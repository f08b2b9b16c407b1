#include "drawing/spline.h"

#include <utility>

#include "geometry/vec3.h"

namespace kumiki::drawing {
namespace {

constexpr int kMaxDegree = 25;
constexpr int kStepsPerBezier = 32;

/// Fewer steps to each span of a long spline, so that the points stay in proportion to the file.
int steps_per_span(std::size_t spans) { return spans <= 8 ? kStepsPerBezier : spans <= 64 ? 8 : 4; }

/// De Boor's algorithm, in homogeneous coordinates.
Vec2 evaluate(const Spline& spline, std::size_t span, double t) {
  const auto degree = static_cast<std::size_t>(spline.degree);
  std::vector<Vec3> column;
  for (std::size_t i = span - degree; i <= span; ++i) {
    const double weight = spline.weights.empty() ? 1 : spline.weights[i];
    column.push_back({spline.controls[i].x * weight, spline.controls[i].y * weight, weight});
  }
  for (std::size_t level = 1; level <= degree; ++level) {
    for (std::size_t j = degree; j >= level; --j) {
      const double low = spline.knots[span - degree + j];
      const double share = (t - low) / (spline.knots[span + 1 + j - level] - low);
      column[j] = column[j - 1] * (1 - share) + column[j] * share;
    }
  }
  return Vec2{column[degree].x, column[degree].y} / column[degree].z;
}

bool is_sound(const Spline& spline) {
  if (spline.degree < 1 || spline.degree > kMaxDegree) return false;
  const auto order = static_cast<std::size_t>(spline.degree) + 1;
  const std::size_t count = spline.controls.size();
  return count >= order && spline.knots.size() == count + order &&
         std::is_sorted(spline.knots.begin(), spline.knots.end()) &&
         (spline.weights.empty() || spline.weights.size() == count) &&
         std::all_of(spline.weights.begin(), spline.weights.end(), [](double w) { return w > 0; });
}

/// The second derivatives of the spline whose end spans are parabolas, from its tridiagonal system.
std::vector<Vec2> curvatures(const std::vector<Vec2>& points) {
  const std::size_t count = points.size();
  std::vector<Vec2> second(count);
  std::vector<double> upper(count);
  upper[0] = -1;
  for (std::size_t i = 1; i + 1 < count; ++i) {
    const double before = distance(points[i - 1], points[i]);
    const double after = distance(points[i], points[i + 1]);
    const Vec2 bend = (points[i + 1] - points[i]) / after - (points[i] - points[i - 1]) / before;
    const bool last = i + 2 == count;
    const double pivot = 2 * (before + after) - before * upper[i - 1] + (last ? after : 0);
    upper[i] = last ? 0 : after / pivot;
    second[i] = (bend * 6 - second[i - 1] * before) / pivot;
  }
  for (std::size_t i = count - 1; i-- > 0;) second[i] = second[i] - second[i + 1] * upper[i];
  second.back() = second[count - 2];
  return second;
}

}  // namespace

std::optional<std::vector<Stroke>> flattened(const Spline& spline) {
  if (!is_sound(spline)) return std::nullopt;
  const auto degree = static_cast<std::size_t>(spline.degree);
  const int steps = degree == 1 ? 1 : steps_per_span(spline.controls.size() - degree);
  std::vector<Stroke> curves;
  for (std::size_t span = degree; span < spline.controls.size(); ++span) {
    const double low = spline.knots[span];
    const double high = spline.knots[span + 1];
    if (low == high) continue;
    if (curves.empty() || spline.knots[span + 1 - degree] == low) {
      curves.push_back(curve({evaluate(spline, span, low)}));
    }
    for (int i = 1; i <= steps; ++i) {
      curves.back().points.push_back(evaluate(spline, span, low + (high - low) * i / steps));
    }
  }
  return curves;
}

Stroke bezier(const std::vector<Vec2>& controls) {
  Spline spline{static_cast<int>(controls.size()) - 1, controls, {}, {}};
  spline.knots.assign(controls.size(), 0);
  spline.knots.resize(2 * controls.size(), 1);
  return flattened(spline)->front();
}

Stroke interpolated(std::vector<Vec2> points) {
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 3) return segment(points.front(), points.back());
  const std::vector<Vec2> second = curvatures(points);
  const int steps = steps_per_span(points.size() - 1);
  std::vector<Vec2> samples{points.front()};
  for (std::size_t i = 0; i + 1 < points.size(); ++i) {
    const double chord = distance(points[i], points[i + 1]);
    for (int step = 1; step <= steps; ++step) {
      const double t = static_cast<double>(step) / steps;
      const double s = 1 - t;
      const Vec2 bend = second[i] * (s * s * s - s) + second[i + 1] * (t * t * t - t);
      samples.push_back(points[i] * s + points[i + 1] * t + bend * (chord * chord / 6));
    }
  }
  return curve(std::move(samples));
}

}  // namespace kumiki::drawing
