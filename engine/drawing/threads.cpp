#include "drawing/threads.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "drawing/levels.h"
#include "drawing/neighbours.h"
#include "drawing/reconcile.h"

namespace kumiki::drawing {
namespace {

/// A thread's minor diameter lies between these shares of its major one.
constexpr double kCoarsest = 0.7;
constexpr double kFinest = 0.96;

/// A view and one of its strokes.
using Line = std::pair<std::size_t, std::size_t>;

bool is_three_quarters(const Stroke& arc) { return arc.sweep > 4.2 && arc.sweep < 5.5; }

/// Whether other lines meet both ends of a stroke, as they do at a slit or a keyway.
bool ends_on_lines(const View& view, std::size_t index, double reach) {
  const Stroke& arc = view.strokes[index];
  return std::all_of(arc.points.begin(), arc.points.end(), [&](Vec2 end) {
    return std::any_of(view.strokes.begin(), view.strokes.end(), [&](const Stroke& other) {
      return &other != &arc && distance(other, end) <= reach;
    });
  });
}

class ThreadFinder {
 public:
  ThreadFinder(const std::vector<View>& views, double reach) : views_(views), reach_(reach) {}

  /// The lines that other views have for `ring` where they run beside those for `kept`, and the
  /// lines across that end them.
  [[nodiscard]] std::vector<Line> side_lines(const View& axial, const Stroke& ring,
                                             const Stroke& kept) const {
    std::vector<Line> lines;
    for (std::size_t index = 0; index < views_.size(); ++index) {
      const View& view = views_[index];
      const int along = local_axis(view, axial.axes.sight);
      if (along < 0) continue;
      const double centre = ring.centre[local_axis(axial, along == 0 ? view.axes.v : view.axes.u)];
      for (const double side : {-1.0, 1.0}) {
        const std::vector<std::size_t> partners =
            on_level(view, 1 - along, centre + side * kept.radius);
        for (const std::size_t i : on_level(view, 1 - along, centre + side * ring.radius)) {
          const auto beside = [&](std::size_t j) { return overlap(view, i, j, along); };
          if (std::none_of(partners.begin(), partners.end(), beside)) continue;
          lines.emplace_back(index, i);
          const double widest = std::max(ring.radius, kept.radius);
          for (const std::size_t end : run_outs(view, i, along, centre, widest)) {
            lines.emplace_back(index, end);
          }
        }
      }
    }
    return lines;
  }

 private:
  [[nodiscard]] std::vector<std::size_t> on_level(const View& view, int axis, double value) const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < view.strokes.size(); ++i) {
      const Stroke& line = view.strokes[i];
      if (std::abs(line.from()[axis] - value) <= reach_ && lies_across(line, axis, reach_)) {
        found.push_back(i);
      }
    }
    return found;
  }

  /// Whether two lines share most of the shorter one's length.
  static bool overlap(const View& view, std::size_t i, std::size_t j, int along) {
    const Rect a = bounds(view.strokes[i]);
    const Rect b = bounds(view.strokes[j]);
    return std::min(a.high[along], b.high[along]) - std::max(a.low[along], b.low[along]) >
           0.5 * std::min(a.size()[along], b.size()[along]);
  }

  /// Lines across the thread at an end of its line, where its other diameter runs on.
  [[nodiscard]] std::vector<std::size_t> run_outs(const View& view, std::size_t line, int along,
                                                  double centre, double widest) const {
    std::vector<std::size_t> found;
    for (const Vec2 end : view.strokes[line].points) {
      for (const std::size_t i : on_level(view, along, end[along])) {
        const Rect box = bounds(view.strokes[i]);
        const double out = std::max(centre - box.low[1 - along], box.high[1 - along] - centre);
        if (std::abs(out - widest) <= reach_ && distance(view.strokes[i], end) <= reach_) {
          found.push_back(i);
        }
      }
    }
    return found;
  }

  const std::vector<View>& views_;
  double reach_;
};

}  // namespace

std::size_t find_threads(std::vector<View>& views, double tolerance) {
  const ThreadFinder finder(views, 2 * tolerance);
  std::set<Line> certain;
  std::set<Line> possible;
  std::size_t count = 0;
  for (std::size_t index = 0; index < views.size(); ++index) {
    const View& view = views[index];
    const auto examine = [&](std::size_t i, const Stroke& kept) {
      const Stroke& ring = view.strokes[i];
      if (!kept.is_circle() || !(ring.is_circle() || is_three_quarters(ring))) return;
      const double ratio = std::min(ring.radius / kept.radius, kept.radius / ring.radius);
      if (distance(ring.centre, kept.centre) > tolerance || ratio < kCoarsest || ratio > kFinest) {
        return;
      }
      const std::vector<Line> lines = finder.side_lines(view, ring, kept);
      // In a bore the outer diameter is the imaginary one, and on a rod the inner.
      const bool in_bore = std::all_of(lines.begin(), lines.end(), [&](const Line& line) {
        const Stroke& stroke = views[line.first].strokes[line.second];
        return stroke.hidden || views[line.first].section;
      });
      const bool open_arc = is_three_quarters(ring) && !ends_on_lines(view, i, 2 * tolerance);
      if (!open_arc && (lines.empty() || in_bore != (ring.radius > kept.radius))) return;
      count += open_arc ? 1 : 0;
      (open_arc ? certain : possible).emplace(index, i);
      for (const Line& line : lines) {
        const View& side = views[line.first];
        const int along = local_axis(side, view.axes.sight);
        const bool run_out = lies_across(side.strokes[line.second], along, tolerance);
        (open_arc && !run_out ? certain : possible).insert(line);
      }
    };
    for (const auto& [a, b] : near_pairs(view.strokes, 0)) {
      examine(a, view.strokes[b]);
      examine(b, view.strokes[a]);
    }
  }
  for (std::size_t index = 0; index < views.size(); ++index) {
    std::vector<Stroke> kept;
    for (std::size_t i = 0; i < views[index].strokes.size(); ++i) {
      if (certain.contains({index, i})) continue;
      if (possible.contains({index, i})) views[index].thread_lines.push_back(kept.size());
      kept.push_back(std::move(views[index].strokes[i]));
    }
    views[index].strokes = std::move(kept);
  }
  return count;
}

}  // namespace kumiki::drawing
