#include "sketch/profile/fit_spans.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>

namespace kumiki::sketch {
namespace {

/// Arcs lie on one circle to this share of its radius.
constexpr double kCircleShare = 1e-3;

/// An arc takes the place of chords that turn by less than this at each point, in radians. A
/// sharper turn is a corner.
constexpr double kSharpTurn = 25 * kDegree;

bool follows(const Span& span, std::span<const Vec3> points, double slack) {
  return std::all_of(points.begin(), points.end(),
                     [&](const Vec3& at) { return span.gap_to(at) <= slack; });
}

std::optional<Span> one_span_along(std::span<const Vec3> points, double slack) {
  const Span chord{points.front(), points.back()};
  if (points.size() == 2 || follows(chord, points, slack)) return chord;
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    const double turn = turn_between(points[i] - points[i - 1], points[i + 1] - points[i]);
    if (std::abs(turn) > kSharpTurn) return std::nullopt;
  }
  const Vec3& middle = points[points.size() / 2];
  const double half_sweep = turn_between(middle - chord.from, chord.to - middle);
  if (std::abs(half_sweep) > kTurn / 4) return std::nullopt;
  const Span arc = bulged_span(chord.from, chord.to, std::tan(half_sweep / 2));
  return follows(arc, points, slack) ? std::optional(arc) : std::nullopt;
}

void add_fitted(std::vector<Span>& spans, std::span<const Vec3> points, double slack) {
  if (const std::optional<Span> span = one_span_along(points, slack)) {
    spans.push_back(*span);
    return;
  }
  const std::size_t half = points.size() / 2;
  add_fitted(spans, points.first(half + 1), slack);
  add_fitted(spans, points.subspan(half), slack);
}

std::optional<Span> circle_along(const std::vector<ProfilePoint>& loop) {
  std::vector<Vec3> points;
  Box box;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const ProfilePoint& next = loop[(i + 1) % loop.size()];
    const Span side = bulged_span({loop[i].x, loop[i].y, 0}, {next.x, next.y, 0}, loop[i].bulge);
    if (!side.round()) return std::nullopt;
    points.insert(points.end(), {side.from, side.at(0.5)});
    box.include(side.box());
  }
  const Vec3 centre = (box.low + box.high) / 2;
  const Vec3 rim{box.high.x, centre.y, 0};
  const Span circle{rim, rim, centre, kTurn};
  if (!follows(circle, points, kCircleShare * circle.radius())) return std::nullopt;
  return circle;
}

}  // namespace

std::vector<Span> fit_spans(const std::vector<Vec3>& points, double slack) {
  std::vector<Span> spans;
  if (points.size() >= 2) add_fitted(spans, points, slack);
  return spans;
}

Profile with_true_circles(Profile profile) {
  for (std::vector<ProfilePoint>& loop : profile) {
    const std::optional<Span> circle = circle_along(loop);
    if (!circle) continue;
    const Vec3 right = tidied(circle->from);
    const Vec3 left = tidied(circle->centre * 2 - circle->from);
    loop = {{right.x, right.y, 1}, {left.x, left.y, 1}};
  }
  return profile;
}

}  // namespace kumiki::sketch
