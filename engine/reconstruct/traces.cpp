#include "reconstruct/traces.h"

#include <algorithm>
#include <cmath>

#include "reconstruct/slack.h"

namespace kumiki::reconstruct {
namespace {

/// A file holds the curve in which two surfaces cross only roughly: to this share of its length.
constexpr double kFreeCurveError = 0.004;

class Tracer {
 public:
  Tracer(const Boundary& boundary, int sight, const StrokeIndex& strokes, double tolerance)
      : boundary_(boundary), sight_(sight), strokes_(strokes), tolerance_(tolerance) {
    traces_.by_stroke.resize(strokes.size());
    for (std::size_t i = 0; i < strokes.size(); ++i) {
      lengths_.push_back(length(strokes[i]));
      errors_.push_back(strokes[i].shape == Shape::kCurve ? kFreeCurveError * lengths_[i] : 0);
      worst_error_ = std::max(worst_error_, errors_[i]);
    }
  }

  Traces run() && {
    for (std::size_t edge = 0; edge < boundary_.cells().edges.size(); ++edge) trace(edge);
    return std::move(traces_);
  }

 private:
  void trace(std::size_t index) {
    const CellEdge& edge = boundary_.cells().edges[index];
    if (boundary_.joints(index).empty()) return;
    if (length(flatten(sight_, edge.to - edge.from)) <= tolerance_ / 4) return;
    const Showing showing = boundary_.showing(index, sight_);
    if (showing.may == kFalse) return;

    const double reach = tolerance_ + std::max({slack_at(edge, edge.from), slack_at(edge, edge.to),
                                                slack_at(edge, (edge.from + edge.to) / 2)});
    Rect area;
    area.include(flatten(sight_, edge.from));
    area.include(flatten(sight_, edge.to));
    const std::vector<std::size_t> near = strokes_.strokes_near(area.padded(reach + worst_error_));
    const std::vector<Vec3> stops = stops_along(edge, area.padded(reach), reach);
    for (std::size_t i = 1; i < stops.size(); ++i) {
      const double slack = std::max({edge.slack[0], edge.slack[1], reach - tolerance_});
      file({index, showing, stops[i - 1], stops[i], slack, {}}, near);
    }
  }

  [[nodiscard]] double slack_at(const CellEdge& edge, const Vec3& point) const {
    const bool is_cut = std::any_of(edge.wings.begin(), edge.wings.end(), [&](const Wing& wing) {
      return wing.surface != edge.wings[0].surface;
    });
    double slack = 0;
    for (const Wing& wing : edge.wings) {
      const Surface& surface = boundary_.cells().surfaces[wing.surface];
      slack = std::max(slack, facet_slack(surface, point));
      if (is_cut) slack = std::max(slack, cut_slack(surface, edge.from, edge.to));
    }
    return slack;
  }

  // The edge's ends, and between them the points at which it passes a junction.
  [[nodiscard]] std::vector<Vec3> stops_along(const CellEdge& edge, const Rect& area,
                                              double reach) const {
    const Vec2 from = flatten(sight_, edge.from);
    const Vec2 step = flatten(sight_, edge.to) - from;
    const double size = length(step);
    std::vector<double> places;
    for (const Vec2 junction : strokes_.junctions_in(area)) {
      if (std::abs(cross(step, junction - from)) > reach * size) continue;
      places.push_back(dot(step, junction - from) / size);
    }
    std::sort(places.begin(), places.end());
    std::vector<Vec3> stops{edge.from};
    double last = 0;
    for (const double place : places) {
      if (place < last + tolerance_ || place > size - tolerance_) continue;
      stops.push_back(edge.from + (edge.to - edge.from) * (place / size));
      last = place;
    }
    stops.push_back(edge.to);
    return stops;
  }

  void file(const Trace& trace, const std::vector<std::size_t>& near) {
    const CellEdge& edge = boundary_.cells().edges[trace.edge];
    const std::array<Vec3, 3> samples{trace.from, trace.to, (trace.from + trace.to) / 2};
    const std::array<double, 3> slacks{slack_at(edge, samples[0]), slack_at(edge, samples[1]),
                                       slack_at(edge, samples[2])};
    double ignored = 2 * tolerance_ + trace.slack;
    bool drawn = false;
    for (const std::size_t index : near) {
      std::array<bool, 3> on{};
      for (int i = 0; i < 3; ++i) {
        on[i] = distance(strokes_[index], flatten(sight_, samples[i])) <=
                tolerance_ + slacks[i] + errors_[index];
      }
      if (on[0] || on[1]) ignored = std::max(ignored, 2 * tolerance_ + errors_[index]);
      if (!on[0] || !on[1] || !on[2]) continue;
      cover(index, trace);
      drawn = true;
    }
    if (!drawn && trace.showing.must != kFalse &&
        length(flatten(sight_, trace.to - trace.from)) > ignored) {
      traces_.undrawn.push_back(trace);
    }
  }

  void cover(std::size_t index, Trace trace) {
    const Stroke& stroke = strokes_[index];
    const double whole = lengths_[index];
    const Interval part = between(place_on(stroke, flatten(sight_, trace.from)),
                                  place_on(stroke, flatten(sight_, trace.to)));
    trace.slack += errors_[index];
    const double chord = length(flatten(sight_, trace.to - trace.from));
    const bool passes_start = part.size() > whole / 2 && part.size() > 2 * (chord + trace.slack);
    for (const Interval& piece :
         passes_start ? Intervals{{0, part.low}, {part.high, whole}} : Intervals{part}) {
      trace.part = piece;
      traces_.by_stroke[index].push_back(trace);
    }
  }

  const Boundary& boundary_;
  int sight_;
  const StrokeIndex& strokes_;
  double tolerance_;
  std::vector<double> lengths_;
  std::vector<double> errors_;
  double worst_error_ = 0;
  Traces traces_;
};

}  // namespace

Traces trace_edges(const Boundary& boundary, int sight, const StrokeIndex& strokes,
                   double tolerance) {
  return Tracer(boundary, sight, strokes, tolerance).run();
}

}  // namespace kumiki::reconstruct
