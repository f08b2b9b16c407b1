#include "drawing/sections.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "drawing/levels.h"
#include "drawing/marks.h"
#include "drawing/reconcile.h"
#include "drawing/tolerances.h"

namespace kumiki::drawing {
namespace {

/// A cut reaches past its view by this share of the view's diagonal.
constexpr double kCutMargin = 0.0313;
/// What a step of the cutting plane costs, where each wall that it meets gains one.
constexpr double kStepCost = 0.9;
/// The gains of a plane that runs along a centre line, through a centre, or through the middle.
constexpr double kOnCentreLine = 0.2;
constexpr double kOnCentre = 0.4;
constexpr double kInMiddle = 0.1;

std::size_t hatch_ends_on(const Stroke& stroke, const View& view, double reach) {
  return std::count_if(view.hatching.begin(), view.hatching.end(), [&](const Stroke& line) {
    return std::min(distance(stroke, line.from()), distance(stroke, line.to())) <= reach;
  });
}

/// Whether a curve turns to both sides by more than a tenth of a radian. No plane cuts a cylinder,
/// cone or sphere in such a line.
bool is_wavy(const Stroke& curve) {
  double left = 0;
  double right = 0;
  for (std::size_t i = 2; i < curve.points.size(); ++i) {
    const Vec2 before = curve.points[i - 1] - curve.points[i - 2];
    const Vec2 after = curve.points[i] - curve.points[i - 1];
    const double turn = std::atan2(cross(before, after), dot(before, after));
    (turn > 0 ? left : right) += std::abs(turn);
  }
  return std::min(left, right) > 0.1;
}

/// The freehand lines on which the hatching ends.
std::vector<std::size_t> break_lines(const View& view, double reach) {
  std::vector<std::size_t> lines;
  for (std::size_t i = 0; i < view.strokes.size(); ++i) {
    if (is_wavy(view.strokes[i]) && hatch_ends_on(view.strokes[i], view, reach) > 1)
      lines.push_back(i);
  }
  return lines;
}

/// Where a half section may have its seam: at the widest circle of another view, or the middle.
double seam_of(const View& section, int slot, const std::vector<View>& views) {
  const Rect box = bounds(section.strokes);
  double seam = box.middle()[slot];
  double widest = 0.3 * box.size()[slot];
  for (const View& other : views) {
    const int own = local_axis(other, slot == 0 ? section.axes.u : section.axes.v);
    if (own < 0 || other.axes.sight == section.axes.sight) continue;
    for (const Stroke& stroke : other.strokes) {
      if (stroke.shape != Shape::kArc || stroke.sweep < kPi || stroke.radius < widest) continue;
      widest = stroke.radius;
      seam = stroke.centre[own];
    }
  }
  return seam;
}

/// The whole view, or the half that holds all the hatching.
Rect opened_area(const View& section, const std::vector<View>& views, double reach) {
  const Rect box = bounds(section.strokes);
  const Rect hatched = bounds(section.hatching);
  Rect area = box.padded(kCutMargin * box.diagonal());
  const int first = hatched.size().x / box.size().x < hatched.size().y / box.size().y ? 0 : 1;
  for (const int slot : {first, 1 - first}) {
    const double seam = seam_of(section, slot, views);
    if (hatched.low[slot] < seam - reach && hatched.high[slot] > seam + reach) continue;
    (hatched.middle()[slot] > seam ? area.low : area.high)[slot] = seam;
    break;
  }
  return area;
}

/// Compares a section with the lines that cutting planes cross in a view that sees them edge-on.
class Witness {
 public:
  Witness(const View& section, const View& other, const Rect& area, double reach)
      : other_(other),
        area_(area),
        reach_(reach),
        deep_(local_axis(other, section.axes.sight)),
        slot_(local_axis(section, deep_ == 0 ? other.axes.v : other.axes.u)),
        corners_(levels_of(section.strokes, slot_).all) {
    for (const Stroke& stroke : section.strokes) {
      if (lies_across(stroke, slot_, reach) && hatch_ends_on(stroke, section, reach) > 0) {
        walls_.push_back(stroke.from()[slot_]);
      }
    }
    std::sort(walls_.begin(), walls_.end());
    find_planes();
  }

  /// The cut that gains most, and its gain.
  [[nodiscard]] std::pair<std::vector<Slice>, double> best_cut() const {
    std::map<double, std::vector<std::pair<std::size_t, double>>> crossings;
    std::vector<Course> courses;
    for (const Level& plane : planes_) {
      for (const double place : crossed_by(plane.depth)) {
        crossings[place].emplace_back(courses.size(), gain_at(place));
      }
      courses.push_back({{{area_, plane.depth}}, plane.gain});
    }
    double last = area_.low[slot_];
    for (const auto& [place, gains] : crossings) {
      if (place - last > 2 * reach_) allow_steps(courses, (last + place) / 2);
      for (const auto& [plane, gain] : gains) courses[plane].gain += gain;
      last = place;
    }
    const Course& best = *std::max_element(courses.begin(), courses.end());
    return {best.slices, best.gain};
  }

 private:
  struct Level {
    double depth = 0;
    double gain = 0;
    bool has_bore = false;
  };

  /// The best cut so far that ends in one of the planes.
  struct Course {
    std::vector<Slice> slices;
    double gain = 0;

    bool operator<(const Course& other) const { return gain < other.gain; }
  };

  Level& plane_at(double depth) {
    const auto same = std::find_if(planes_.begin(), planes_.end(), [&](const Level& plane) {
      return std::abs(plane.depth - depth) <= reach_;
    });
    return same != planes_.end() ? *same : planes_.emplace_back(Level{depth});
  }

  void find_planes() {
    const Rect box = bounds(other_.strokes);
    const auto inside = [&](double depth) {
      return depth > box.low[deep_] + reach_ && depth < box.high[deep_] - reach_;
    };
    for (const Stroke& arc : other_.strokes) {
      if (arc.shape != Shape::kArc || !inside(arc.centre[deep_])) continue;
      Level& plane = plane_at(arc.centre[deep_]);
      plane.gain = std::max(plane.gain, kOnCentre * std::min(1.0, length(arc) / max_side(box)));
      plane.has_bore = plane.has_bore || arc.sweep > 3;
    }
    plane_at(box.middle()[deep_]).gain += kInMiddle;
    const std::vector<double> levels = levels_of(other_.strokes, deep_).firm;
    for (const Stroke& line : other_.centre_lines) {
      if (!lies_across(line, deep_, reach_) || !inside(line.from()[deep_])) continue;
      plane_at(line.from()[deep_]).gain += kOnCentreLine * length(line) / box.diagonal();
    }
    for (std::size_t i = 1; i < levels.size(); ++i) {
      if (levels[i] - levels[i - 1] > 4 * reach_) plane_at((levels[i - 1] + levels[i]) / 2);
    }
    for (Level& plane : planes_) {
      for (const Stroke& line : other_.strokes) {
        const bool in_face =
            lies_across(line, deep_, reach_) && std::abs(line.from()[deep_] - plane.depth) < reach_;
        plane.gain -= in_face ? 1 : 0;
      }
    }
  }

  /// The places, each once, at which the other view's lines cross a plane within the area.
  [[nodiscard]] std::vector<double> crossed_by(double depth) const {
    std::vector<double> places;
    for (const Stroke& stroke : other_.strokes) {
      const Rect box = bounds(stroke);
      if (box.low[deep_] > depth || box.high[deep_] < depth || box.size()[deep_] < reach_) continue;
      const std::vector<Vec2> points = polyline(stroke);
      for (std::size_t i = 1; i < points.size(); ++i) {
        const double before = points[i - 1][deep_] - depth;
        const double after = points[i][deep_] - depth;
        if (before * after > 0 || before == after) continue;
        const Vec2 point =
            points[i - 1] + (points[i] - points[i - 1]) * (before / (before - after));
        places.push_back(nearest_point(stroke, point)[1 - deep_]);
      }
    }
    std::erase_if(places, [&](double x) { return x < area_.low[slot_] || x > area_.high[slot_]; });
    std::sort(places.begin(), places.end());
    const auto same = [&](double a, double b) { return b - a <= reach_; };
    places.erase(std::unique(places.begin(), places.end(), same), places.end());
    return places;
  }

  [[nodiscard]] double gain_at(double place) const {
    const auto among = [&](const std::vector<double>& levels) {
      return !levels.empty() && std::abs(step_to_nearest(levels, place)) <= reach_;
    };
    return among(walls_) ? 1 : among(corners_) ? 0.2 : -1;
  }

  void allow_steps(std::vector<Course>& courses, double place) const {
    Course best{{}, -Rect::kFar};
    for (std::size_t i = 0; i < courses.size(); ++i) {
      if (planes_[i].has_bore) best = std::max(best, courses[i]);
    }
    for (std::size_t i = 0; i < courses.size(); ++i) {
      if (!planes_[i].has_bore || best.gain - kStepCost <= courses[i].gain) continue;
      courses[i] = {best.slices, best.gain - kStepCost};
      courses[i].slices.back().area.high[slot_] = place;
      courses[i].slices.push_back({area_, planes_[i].depth});
      courses[i].slices.back().area.low[slot_] = place;
    }
  }

  const View& other_;
  Rect area_;
  double reach_;
  /// The other view's axis along the section's line of sight, and the section's shared axis.
  int deep_;
  int slot_;
  std::vector<double> corners_;
  std::vector<double> walls_;
  std::vector<Level> planes_;
};

}  // namespace

void locate_cuts(std::vector<View>& views, double tolerance) {
  for (View& section : views) {
    if (section.hatching.empty()) continue;
    const double reach = 2 * tolerance + kCurveShare * bounds(section.strokes).diagonal();
    const std::vector<std::size_t> breaks = break_lines(section, reach);
    for (auto line = breaks.rbegin(); line != breaks.rend(); ++line) {
      section.strokes.erase(section.strokes.begin() + static_cast<std::ptrdiff_t>(*line));
    }
    if (!breaks.empty()) continue;
    const Rect area = opened_area(section, views, reach);
    double most = -Rect::kFar;
    for (const View& other : views) {
      if (other.axes.sight == section.axes.sight) continue;
      auto [cut, gain] = Witness(section, other, area, reach).best_cut();
      if (gain > most) section.cut = std::move(cut);
      most = std::max(most, gain);
    }
  }
}

}  // namespace kumiki::drawing
