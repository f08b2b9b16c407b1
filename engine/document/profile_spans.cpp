#include "document/profile_spans.h"

#include <algorithm>
#include <cstddef>

#include "drawing/fit.h"
#include "sketch/profile/fit_spans.h"
#include "sketch/profile/painting.h"

namespace kumiki {
namespace {

using drawing::Stroke;
using sketch::Span;

/// Arcs follow a spline to this share of the profile's size.
constexpr double kSplineShare = 1e-4;

std::vector<Span> spans_of_stroke(const Stroke& drawn, const ProfileScale& scale) {
  const auto scaled = [&](drawing::Vec2 at) { return Vec3{at.x, at.y, 0} * scale.unit; };
  const Stroke stroke = simplest(drawn, 0);
  if (stroke.shape != drawing::Shape::kCurve) {
    const Vec3 to = scaled(stroke.is_circle() ? stroke.from() : stroke.to());
    return {{scaled(stroke.from()), to, scaled(stroke.centre), stroke.sweep}};
  }
  std::vector<Vec3> points(stroke.points.size());
  std::transform(stroke.points.begin(), stroke.points.end(), points.begin(), scaled);
  return sketch::fit_spans(points, kSplineShare * scale.size);
}

void turn_round(std::vector<Span>& spans) {
  std::reverse(spans.begin(), spans.end());
  for (Span& span : spans) span = span.reversed();
}

double gap_to_ends(const Vec3& at, const std::vector<Span>& spans) {
  return std::min(length(spans.front().from - at), length(spans.back().to - at));
}

/// An arc has forgotten which way it was drawn, so each stroke is turned to follow on from the one
/// before. A fill closes its subpath by itself.
sketch::Contour contour_of_fill(const drawing::Fill& fill, const ProfileScale& scale) {
  std::vector<std::vector<Span>> strokes;
  for (const Stroke& stroke : fill.outline) {
    if (length(stroke) * scale.unit > sketch::kJoinDistance) {
      strokes.push_back(spans_of_stroke(stroke, scale));
    }
  }
  sketch::Contour contour{{}, strokes.size() > 2};
  std::vector<Span>& spans = contour.spans;
  for (std::vector<Span>& stroke : strokes) {
    const Vec3& from = stroke.front().from;
    const Vec3& to = stroke.back().to;
    const bool backward =
        spans.empty()
            ? strokes.size() > 1 && gap_to_ends(from, strokes[1]) < gap_to_ends(to, strokes[1])
            : length(to - spans.back().to) < length(from - spans.back().to);
    if (backward) turn_round(stroke);
    spans.insert(spans.end(), stroke.begin(), stroke.end());
  }
  if (!spans.empty() && length(spans.back().to - spans.front().from) > sketch::kJoinDistance) {
    spans.push_back({spans.back().to, spans.front().from});
  }
  return contour;
}

}  // namespace

std::vector<Span> spans_of_strokes(const std::vector<Stroke>& strokes, const ProfileScale& scale) {
  std::vector<Span> spans;
  for (const Stroke& stroke : strokes) {
    for (const Span& span : spans_of_stroke(stroke, scale)) spans.push_back(span);
  }
  return spans;
}

std::vector<Span> outlines_of_fills(const std::vector<drawing::Fill>& fills,
                                    const ProfileScale& scale) {
  std::vector<Span> spans;
  for (const drawing::Fill& fill : fills) {
    for (const Span& span : contour_of_fill(fill, scale).spans) spans.push_back(span);
  }
  return spans;
}

std::vector<Span> border_of_fills(const std::vector<drawing::Fill>& fills,
                                  const ProfileScale& scale, double slack) {
  const bool all_white =
      std::all_of(fills.begin(), fills.end(), [](const drawing::Fill& fill) { return fill.white; });
  std::vector<sketch::Coat> coats;
  for (std::size_t i = 0; i < fills.size(); ++i) {
    if (i == 0 || fills[i].shape != fills[i - 1].shape) {
      coats.push_back({{}, fills[i].even_odd, fills[i].white && !all_white});
    }
    coats.back().contours.push_back(contour_of_fill(fills[i], scale));
  }
  return painted_border(coats, slack);
}

}  // namespace kumiki
