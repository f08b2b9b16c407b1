#include "reconstruct/faults.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "reconstruct/cut_faces.h"
#include "reconstruct/cutters.h"
#include "reconstruct/figures.h"
#include "reconstruct/junctions.h"
#include "reconstruct/probes.h"
#include "reconstruct/sight.h"

namespace kumiki::reconstruct {
namespace {

/// Edges whose projections are nearer than this share one line of sight, in mm.
constexpr double kSameSight = 1e-8;
/// Assumed lines whose directions differ by less than this, in radians, are parallel.
constexpr double kSameDirection = 1e-3;

class ViewCheck {
 public:
  ViewCheck(const Boundary& boundary, const drawing::Reading& reading, std::size_t view,
            const FaultOptions& options, std::vector<Fault>& faults)
      : boundary_(boundary),
        circuit_(boundary.circuit()),
        view_(reading.views[view]),
        view_index_(view),
        sight_(view_.axes.sight),
        tolerance_(tolerance_of(reading)),
        options_(options),
        strokes_(view_.strokes, tolerance_),
        faults_(faults) {}

  /// Where a rib is left unhatched, the lines around it are edges of the `whole` solid.
  void allow_ribs(const Boundary& whole, Literal has_rib) {
    around_ribs_ = trace_edges(whole, sight_, strokes_, tolerance_).by_stroke;
    for (std::vector<Trace>& traces : around_ribs_) {
      for (Trace& trace : traces)
        trace.showing = {kFalse, circuit_.both(has_rib, trace.showing.may)};
    }
  }

  void run() {
    Traces traces = trace_edges(boundary_, sight_, strokes_, tolerance_);
    for (std::size_t stroke = 0; stroke < around_ribs_.size(); ++stroke) {
      std::vector<Trace>& own = traces.by_stroke[stroke];
      own.insert(own.end(), around_ribs_[stroke].begin(), around_ribs_[stroke].end());
    }
    for (std::size_t stroke = 0; stroke < strokes_.size(); ++stroke) {
      const double whole = length(strokes_[stroke]);
      for (const Probe& probe : probes_of(whole, traces.by_stroke[stroke], tolerance_)) {
        check_drawn(stroke, probe, point_at(strokes_[stroke], probe.part.middle() / whole));
      }
    }
    // A section leaves out what is cut away, so its gaps say nothing unless the cut is known.
    if (is_cut_somewhere()) return;
    for (const Trace& trace : traces.undrawn) check_undrawn(trace);
  }

 private:
  [[nodiscard]] bool is_cut_somewhere() const { return view_.section && view_.cut.empty(); }

  // No line is drawn where a cutting plane steps, or ends in the middle of a half section.
  [[nodiscard]] bool is_on_seam(const std::array<Vec2, 2>& ends) const {
    return std::any_of(view_.cut.begin(), view_.cut.end(), [&](const drawing::Slice& slice) {
      const Rect inside = slice.area.padded(-tolerance_);
      const Vec2 middle = (ends[0] + ends[1]) / 2;
      return !inside.contains(middle) && slice.area.padded(tolerance_).contains(middle);
    });
  }

  void report(Fault fault) {
    fault.view = view_index_;
    if (fault.when != kFalse) faults_.push_back(fault);
  }

  void check_drawn(std::size_t stroke, const Probe& probe, Vec2 point) {
    std::vector<Literal> showing;
    for (const Trace* trace : probe.traces) showing.push_back(trace->showing.may);
    const Literal explained = circuit_.any(std::move(showing));
    const bool thread =
        std::binary_search(view_.thread_lines.begin(), view_.thread_lines.end(), stroke);
    const Fault::Kind kind = thread ? Fault::Kind::thread : Fault::Kind::unexplained;
    report({kind, ~explained, 0, stroke, probe.part, {}});
    if (!options_.line_kinds || is_cut_somewhere() || explained == kFalse) return;
    if (is_crowded(stroke, probe, point)) return;
    if (!strokes_[stroke].hidden && length(strokes_[stroke]) <= view_.longest_lone_dash) return;

    const bool dashed = strokes_[stroke].hidden;
    std::vector<Literal> in_sight;
    for (const Trace* trace : probe.traces) {
      const Literal shows = dashed ? trace->showing.must : trace->showing.may;
      if (shows != kFalse) in_sight.push_back(circuit_.both(shows, ~hidden(*trace, point)));
    }
    const Literal seen = circuit_.any(std::move(in_sight));
    const Literal wrong = dashed ? seen : circuit_.both(explained, ~seen);
    report({thread ? kind : Fault::Kind::wrong_kind, wrong, 0, stroke, probe.part, {}});
  }

  // So near another stroke, errors and facets decide which is in front.
  [[nodiscard]] bool is_crowded(std::size_t stroke, const Probe& probe, Vec2 point) const {
    double reach = 0;
    for (const Trace* trace : probe.traces) reach = std::max(reach, trace->slack);
    reach += 3 * tolerance_;
    const std::vector<std::size_t> near = strokes_.strokes_near(Rect{point, point}.padded(reach));
    return std::any_of(near.begin(), near.end(), [&](std::size_t other) {
      return other != stroke && distance(strokes_[other], point) <= reach;
    });
  }

  // Whether the trace is hidden at its nearest point to `near`.
  Literal hidden(const Trace& trace, Vec2 near) {
    const Vec2 from = flatten(sight_, trace.from);
    const Vec2 step = flatten(sight_, trace.to) - from;
    const double inset = std::min(0.5, tolerance_ / length(step));
    const double share = std::clamp(dot(near - from, step) / dot(step, step), inset, 1 - inset);
    const Vec3 point = trace.from + (trace.to - trace.from) * share;
    if (!last_sight_ || distance(last_sight_->point(), flatten(sight_, point)) > kSameSight) {
      last_sight_.emplace(boundary_, view_.axes, flatten(sight_, point), step);
    }
    return last_sight_->hidden(point[sight_]);
  }

  void check_undrawn(const Trace& trace) {
    const std::array<Vec2, 2> ends{flatten(sight_, trace.from), flatten(sight_, trace.to)};
    const Literal shows = trace.showing.must;
    if (is_on_seam(ends)) return;
    if (!options_.weighed && !view_.section) {
      report({Fault::Kind::assumed_visible, shows, 0, 0, {}, ends});
      return;
    }
    const std::size_t line = line_of(trace, ends);
    const std::vector<Vec2> stops = stops_at_outlines(ends, 2 * tolerance_ + trace.slack);
    for (std::size_t i = 1; i < stops.size(); ++i) {
      const std::array<Vec2, 2> piece{stops[i - 1], stops[i]};
      const Literal behind = hidden(trace, (piece[0] + piece[1]) / 2);
      report({Fault::Kind::assumed_visible, circuit_.both(shows, ~behind), 0, line, {}, piece});
      if (view_.section) continue;
      report({Fault::Kind::assumed_hidden, circuit_.both(shows, behind), 0, line, {}, piece});
    }
  }

  // A segment's ends, and between them the points at which it may pass behind something.
  [[nodiscard]] std::vector<Vec2> stops_at_outlines(const std::array<Vec2, 2>& ends,
                                                    double least) const {
    const Stroke segment = drawing::segment(ends[0], ends[1]);
    std::map<double, Vec2> by_place;
    for (const std::size_t other : strokes_.strokes_near(bounds(segment).padded(tolerance_))) {
      if (strokes_[other].hidden) continue;
      for (const Vec2 point : crossings(segment, strokes_[other], tolerance_)) {
        by_place[distance(ends[0], point)] = nearest_point(segment, point);
      }
    }
    std::vector<Vec2> stops{ends[0]};
    for (const auto& [place, point] : by_place) {
      if (distance(stops.back(), point) > least && distance(point, ends[1]) > least) {
        stops.push_back(point);
      }
    }
    stops.push_back(ends[1]);
    return stops;
  }

  // Straight pieces are one line if they are in line, and curved ones if they lie on one surface.
  std::size_t line_of(const Trace& trace, const std::array<Vec2, 2>& ends) {
    Vec2 along = normalized(ends[1] - ends[0]);
    const bool level = std::min(std::abs(along.x), std::abs(along.y)) < kSameDirection;
    std::vector<std::int64_t> key;
    for (const Wing& wing : boundary_.cells().edges[trace.edge].wings) {
      if (!level && boundary_.cells().surfaces[wing.surface].curved()) key.push_back(wing.surface);
    }
    std::sort(key.begin(), key.end());
    key.erase(std::unique(key.begin(), key.end()), key.end());
    if (key.empty()) {
      if (dot(along, {1, kPi}) < 0) along = -along;
      key = {-1, std::llround(angle_of(along) / kSameDirection),
             std::llround(cross(along, ends[0]) / (2 * tolerance_))};
    }
    return lines_.try_emplace(std::move(key), lines_.size()).first->second;
  }

  const Boundary& boundary_;
  Circuit& circuit_;
  const drawing::View& view_;
  std::size_t view_index_;
  int sight_;
  double tolerance_;
  FaultOptions options_;
  StrokeIndex strokes_;
  std::vector<Fault>& faults_;
  std::vector<std::vector<Trace>> around_ribs_;
  std::optional<LineOfSight> last_sight_;
  std::map<std::vector<std::int64_t>, std::size_t> lines_;
};

// A section is an ordinary view of the solid less what is cut away, and has hatching besides.
void check_section(const Boundary& whole, const drawing::Reading& reading, std::size_t view,
                   const FaultOptions& options, std::vector<Fault>& faults) {
  const Cells& cells = whole.cells();
  std::vector<Literal> left(cells.complex().volumes.capacity(), kFalse);
  for (const Volume cell : cells.complex().volumes) {
    if (!is_cut_away(cells, view, cell)) left[cell.index] = whole.material(cell);
  }
  std::vector<Literal> ribs;
  for (const Fault& fault : hatching_faults(whole, reading, view)) {
    faults.push_back(fault);
    if (fault.kind == Fault::Kind::rib) ribs.push_back(fault.when);
  }
  const Boundary opened(cells, std::move(left), whole.circuit());
  ViewCheck check(opened, reading, view, options, faults);
  if (options.weighed && !ribs.empty()) check.allow_ribs(whole, whole.circuit().any(ribs));
  check.run();
}

}  // namespace

std::vector<Fault> find_faults(const Boundary& boundary, const drawing::Reading& reading,
                               const FaultOptions& options) {
  std::vector<Fault> faults;
  for (std::size_t view = 0; view < reading.views.size(); ++view) {
    if (reading.views[view].cut.empty()) {
      ViewCheck(boundary, reading, view, options, faults).run();
    } else {
      check_section(boundary, reading, view, options, faults);
    }
  }
  return faults;
}

}  // namespace kumiki::reconstruct
