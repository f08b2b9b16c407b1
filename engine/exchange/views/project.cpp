#include <algorithm>
#include <cmath>

#include "exchange/brep/root.h"
#include "exchange/views/occlusion.h"
#include "exchange/views/outlines.h"
#include "exchange/views/overlay.h"

namespace kumiki::exchange::views {
namespace {

/// A piece of an outline that does not double back as it is seen.
struct Trace {
  Arc space;  ///< In the view's coordinates.
  Arc seen;   ///< Flat, and in the same direction.

  [[nodiscard]] Vec3 point_behind(double place) const {
    if (space.curve.kind == Curve::Kind::line)
      return space.at_share((place - seen.start) / (seen.end - seen.start));
    if (seen.curve.kind == Curve::Kind::spline) return space.curve.at(place);
    return space.curve.at(brep::root_between(space.start, space.end, [&](double own) {
      return seen.place_of(flat(space.curve.at(own))) - place;
    }));
  }
};

/// The ends, the places where the arc points at the viewer, and the middle if it may close.
std::vector<double> turning_places(const Arc& arc) {
  std::vector<double> cuts{arc.start};
  Vec3 heading;
  double since = arc.start;
  for (const double place : arc.places(0.1)) {
    const Vec3 own = flat(normalized(arc.curve.velocity(place)));
    if (length(own) < 1e-3) continue;
    if (dot(own, heading) < 0) {
      cuts.push_back(brep::root_between(
          since, place, [&](double at) { return dot(arc.curve.velocity(at), heading); }));
    }
    heading = own;
    since = place;
  }
  const bool closing = length(arc.at_share(1) - arc.at_share(0)) < arc.rough_length() / 2;
  if (cuts.size() == 1 && closing) cuts.push_back(arc.place(0.5));
  cuts.push_back(arc.end);
  return cuts;
}

Arc seen_arc(const Arc& space, const std::optional<Curve>& circle, double tolerance) {
  Arc shadow = cut_to_length(mapped(space, scaling({1, 1, 0})));
  const Vec3 from = shadow.at_share(0);
  const Vec3 to = shadow.at_share(1);
  const auto near_chord = [&](double share) {
    return distance_to_segment(shadow.at_share(share), from, to) < tolerance / 4;
  };
  if (near_chord(0.5) && near_chord(0.2) && near_chord(0.8)) return brep::straight_arc(from, to);
  if (!circle && !shadow.curve.periodic()) return shadow;
  Curve curve = circle ? *circle : brep::conic(shadow.curve.origin, shadow.curve.x, shadow.curve.y);
  const double start = curve.place_of(from);
  double end = start;
  for (int i = 1; i <= 8; ++i)
    end += brep::least_turn(curve.place_of(shadow.at_share(i / 8.0)) - end);
  if (end >= start) return {curve, start, end};
  curve.y = -curve.y;
  return {curve, -start, -end};
}

/// Adds the places of `arc` at which `other` crosses it or ends on it.
void add_cuts(const Arc& arc, const Arc& other, double tolerance, std::vector<double>& cuts) {
  const auto cut_at = [&](const Vec3& point) {
    if (const auto place = place_on(arc, point, 10 * tolerance)) cuts.push_back(*place);
  };
  cut_at(other.at_share(0));
  cut_at(other.at_share(1));
  // The simpler curve is the ruler against which the other one is walked.
  const Arc& ruler = arc.curve.kind < other.curve.kind ? arc : other;
  const Arc& walked = &ruler == &arc ? other : arc;
  const auto offset = [&](double place) {
    const Vec3 point = walked.curve.at(place);
    const double foot = ruler.curve.place_of(point);
    return cross(normalized(ruler.curve.velocity(foot)), point - ruler.curve.at(foot)).z;
  };
  std::vector<double> roots;
  if (walked.curve.kind != Curve::Kind::line) {
    roots = brep::roots_along(walked.places(0.05), tolerance, offset);
  } else if (const double first = offset(walked.start), last = offset(walked.end);
             first * last < 0) {
    roots.push_back(walked.place(first / (first - last)));
  }
  for (const double root : roots) {
    if (place_on(other, walked.curve.at(root), 10 * tolerance)) cut_at(walked.curve.at(root));
  }
}

class Projector {
 public:
  explicit Projector(const Scene& scene) : tolerance_(scene.tolerance()), occlusion_(scene) {
    for (const Outline& outline : outlines_of(scene)) add_traces(outline, scene.to_view);
    contours_ = overlay(contours_, {}, tolerance_);
    for (brep::Index i = 0; i < contours_.size(); ++i)
      tree_.set(i, box_of(contours_[i]).padded(10 * tolerance_));
  }

  View view() && {
    for (const Trace& trace : traces_) add_pieces(trace);
    Arcs visible = overlay(view_.visible, {}, tolerance_);
    Arcs hidden = overlay(view_.hidden, visible, tolerance_);
    return {std::move(visible), std::move(hidden), {}};
  }

 private:
  void add_traces(const Outline& outline, const Affine& to_view) {
    const Arc whole = mapped(outline.arc, to_view);
    std::optional<Curve> circle;
    if (outline.seen_as)
      circle = mapped({*outline.seen_as}, then(to_view, scaling({1, 1, 0}))).curve;
    const std::vector<double> cuts = turning_places(whole);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      const Arc space{whole.curve, cuts[i - 1], cuts[i]};
      if (length(flat(space.at_share(1) - space.at_share(0))) < tolerance_) continue;
      traces_.push_back({space, seen_arc(space, circle, tolerance_)});
      if (outline.occludes) contours_.push_back(traces_.back().seen);
    }
  }

  /// A line passes out of sight only behind a contour, so each piece between two is one or the
  /// other.
  void add_pieces(const Trace& trace) {
    const Arc& seen = trace.seen;
    const Box box = box_of(seen);
    std::vector<double> cuts{seen.end};
    tree_.for_each_overlapping(
        box, [&](brep::Index item) { add_cuts(seen, contours_[item], tolerance_, cuts); });
    std::sort(cuts.begin(), cuts.end());
    double from = seen.start;
    Arcs* last = nullptr;
    for (const double to : cuts) {
      const bool tiny = length(seen.curve.at(to) - seen.curve.at(from)) < 10 * tolerance_;
      if (tiny && to != seen.end) continue;
      const auto hides = [&](double share) {
        const double place = from + (to - from) * share;
        return occlusion_.hides(trace.point_behind(place), seen.curve.velocity(place));
      };
      // By the vote of three points, since facets may mislead near a contour.
      const bool first = hides(0.48);
      const bool hidden = hides(0.27) == first ? first : hides(0.74);
      Arcs* list = tiny && last != nullptr ? last : hidden ? &view_.hidden : &view_.visible;
      if (list != last) list->push_back({seen.curve, from, to});
      list->back().end = from = to;
      last = list;
    }
  }

  double tolerance_;
  Occlusion occlusion_;
  std::vector<Trace> traces_;
  Arcs contours_;
  BoxTree tree_;
  View view_;
};

}  // namespace

View project(const Scene& scene) { return Projector(scene).view(); }

}  // namespace kumiki::exchange::views
