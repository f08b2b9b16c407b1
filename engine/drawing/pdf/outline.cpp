#include "drawing/pdf/outline.h"

#include <optional>

#include "drawing/picture/course.h"
#include "drawing/spline.h"

namespace kumiki::drawing::pdf {
namespace {

/// Printer drivers round coordinates to a 600th of an inch, and so move a point by this many
/// points.
constexpr double kPrinterRounding = 0.09;
/// Cairo and Skia keep a 256th of a point or more.
constexpr double kFineRounding = 0.006;

std::size_t operands_of(char verb) {
  return verb == 'h' ? 0 : verb == 'c' ? 6 : verb == 'm' || verb == 'l' ? 2 : 4;
}

std::vector<Subpath> drawn_subpaths(const Path& path) {
  const Map2 map = then(path.matrix, scale_by(1, -1));
  std::vector<Subpath> subpaths(1);
  Vec2 start;
  Vec2 pen;
  const auto move = [&](Vec2 to) {
    if (!subpaths.back().empty()) subpaths.emplace_back();
    start = pen = to;
  };
  const auto draw = [&](const Stroke& stroke) {
    if (length(stroke) > 1e-6) subpaths.back().push_back(stroke);
    pen = stroke.to();
  };
  std::size_t next = 0;
  for (const char verb : path.verbs) {
    if (next + operands_of(verb) > path.numbers.size()) break;
    const auto own = [&](std::size_t i) {
      return Vec2{path.numbers[next + 2 * i], path.numbers[next + 2 * i + 1]};
    };
    const auto at = [&](std::size_t i) { return map.point(own(i)); };
    if (verb == 'm' || verb == 'r') move(at(0));
    if (verb == 'l') draw(segment(pen, at(0)));
    if (verb == 'c') draw(bezier({pen, at(0), at(1), at(2)}));
    if (verb == 'v') draw(bezier({pen, pen, at(0), at(1)}));
    if (verb == 'y') draw(bezier({pen, at(0), at(1), at(1)}));
    if (verb == 'r') {
      for (const Vec2 corner : {Vec2{own(1).x, 0}, own(1), Vec2{0, own(1).y}}) {
        draw(segment(pen, map.point(own(0) + corner)));
      }
    }
    if (verb == 'h' || verb == 'r') {
      draw(segment(pen, start));
      move(start);
    }
    next += operands_of(verb);
  }
  if (subpaths.back().empty()) subpaths.pop_back();
  return subpaths;
}

/// How far the writer's rounding may have moved the path's points on the page.
double rounding_of(const Path& path) {
  const auto on_grid = [&](double step) {
    return std::all_of(path.numbers.begin(), path.numbers.end(), [&](double number) {
      return std::abs(std::remainder(number - path.numbers[0], step)) < 0.02 * step;
    });
  };
  const double scale = path.matrix.scale();
  for (const double step : {1.0, 0.12 / scale, 0.06 / scale, 0.1, 0.01}) {
    if (on_grid(step)) return std::clamp(0.75 * step * scale, kFineRounding, kPrinterRounding);
  }
  return kFineRounding;
}

/// The arc through the points of some strokes in a row, if there is one.
std::optional<Stroke> arc_through(Subpath::const_iterator first, Subpath::const_iterator last,
                                  double rounding) {
  picture::Trail points{{first->from()}};
  for (auto stroke = first; stroke != last; ++stroke) {
    for (std::size_t i = 1; i < stroke->points.size(); ++i) points.push_back({stroke->points[i]});
  }
  const std::optional<picture::Course> ring = picture::fit_circle(points);
  if (!ring || points.size() < 6) return std::nullopt;
  const double reach = rounding + 3e-4 * std::min(ring->radius, length(*first) * 4);
  const double from = ring->place_of(first->from(), 0);
  double to = from;
  for (const picture::Section& point : points) {
    const double place = ring->place_of(point.at, to);
    const bool coarse = std::abs(place - to) > 0.34 * ring->radius;
    if (std::abs(ring->offset_of(point.at)) > reach || coarse) return std::nullopt;
    to = place;
  }
  const double sweep = (to - from) / ring->radius;
  if (sweep * sweep * ring->radius / 8 < 4 * reach) return std::nullopt;
  if (std::abs(to - from) > ring->period() - 2 * reach) return circle(ring->origin, ring->radius);
  return arc(ring->origin, ring->radius, from / ring->radius, sweep);
}

bool are_alike(const Stroke& a, const Stroke& b) {
  return a.shape == b.shape &&
         (a.shape == Shape::kCurve ||
          std::max(length(a), length(b)) < 2.5 * std::min(length(a), length(b)));
}

Subpath with_arcs(const Subpath& drawn, double rounding) {
  Subpath strokes;
  for (auto first = drawn.begin(); first != drawn.end();) {
    auto last = first + 1;
    while (last != drawn.end() && are_alike(*(last - 1), *last)) ++last;
    std::optional<Stroke> round = arc_through(first, last, rounding);
    if (!round && first->shape == Shape::kCurve) {
      // Curves of different circles follow each other. Each arc takes as many as it can.
      const auto end = last;
      round = arc_through(first, last = first + 1, rounding);
      while (round && last != end) {
        const std::optional<Stroke> longer = arc_through(first, last + 1, rounding);
        if (!longer) break;
        round = longer;
        ++last;
      }
    }
    if (round) {
      strokes.push_back(*round);
    } else {
      strokes.insert(strokes.end(), first, last);
    }
    first = last;
  }
  return strokes;
}

}  // namespace

std::vector<Subpath> outline_of(const Path& path) {
  std::vector<Subpath> subpaths = drawn_subpaths(path);
  const double rounding = rounding_of(path);
  for (Subpath& subpath : subpaths) subpath = with_arcs(subpath, rounding);
  return subpaths;
}

}  // namespace kumiki::drawing::pdf
