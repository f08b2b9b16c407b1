#include "sketch/edit/trim.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

#include "sketch/edit/erase.h"
#include "sketch/edit/shorten.h"
#include "sketch/span.h"

namespace kumiki::sketch {
namespace {

/// Where another curve meets the one that is trimmed.
struct Meeting {
  Vec3 at;
  int other = 0;
};

/// Where two spans cross, touch or end on each other, and other places.
std::vector<Vec3> likely_meetings(const Span& a, const Span& b) {
  std::vector<Vec3> places;
  if (!b.closed()) places = {b.from, b.to};
  for (const Vec3& at : crossings(a, b, kJoinDistance)) places.push_back(at);
  for (const auto& [own, other] : {std::pair{a, b}, std::pair{b, a}}) {
    if (other.round()) places.push_back(own.nearest(other.centre));
  }
  return places;
}

/// By the share of the way along the curve. Its own ends are not among them.
std::map<double, Meeting> meetings_along(const Sketch& sketch, int curve) {
  const std::vector<Span> spans = spans_of(sketch);
  const Span& span = spans[curve];
  std::map<double, Meeting> meetings;
  std::vector<Vec3> taken;
  if (!span.closed()) taken = {span.from, span.to};
  for (int i = 0; i < static_cast<int>(spans.size()); ++i) {
    if (i == curve || sketch.curves[i].construction) continue;
    for (const Vec3& at : likely_meetings(span, spans[i])) {
      const auto same = [&](const Vec3& other) { return length(other - at) < kLeastSize; };
      if (span.gap_to(at) + spans[i].gap_to(at) > kJoinDistance ||
          std::any_of(taken.begin(), taken.end(), same)) {
        continue;
      }
      taken.push_back(at);
      meetings[span.share_near(at)] = {at, i};
    }
  }
  return meetings;
}

/// The other curve's own point, or else a new one that is held on it.
int point_at_meeting(Sketch& sketch, const Meeting& meeting) {
  for (const int point : sketch.curves[meeting.other].points) {
    if (length(sketch.points[point] - meeting.at) <= kJoinDistance) return point;
  }
  const int point = add_point(sketch, meeting.at);
  sketch.constraints.push_back({Constraint::Type::coincident, {point}, {meeting.other}});
  return point;
}

bool ends_a_curve(const Sketch& sketch, int point) {
  return std::any_of(sketch.curves.begin(), sketch.curves.end(), [&](const Curve& curve) {
    return std::count(curve.points.begin(), curve.points.end(), point) > 0;
  });
}

/// An end that has been cut off stays, in line with the curve, only if a dimension runs to it.
void settle_old_end(Sketch& sketch, int curve, int end) {
  const auto names_it = [&](const Constraint& constraint) {
    return std::count(constraint.points.begin(), constraint.points.end(), end) > 0;
  };
  const auto measures_it = [&](const Constraint& constraint) {
    return constraint.is_dimension() && names_it(constraint);
  };
  if (ends_a_curve(sketch, end) ||
      std::any_of(sketch.constraints.begin(), sketch.constraints.end(), measures_it)) {
    sketch.constraints.push_back({Constraint::Type::coincident, {end}, {curve}});
  } else {
    std::erase_if(sketch.constraints, names_it);
  }
}

/// Leaves a gap between two points. The part after it is a new curve, held in line with the first.
void open_gap(Sketch& sketch, int curve, int from, int to) {
  using Type = Constraint::Type;
  Curve rest = sketch.curves[curve];
  const int end = rest.points.back();
  rest.points[rest.points.size() - 2] = to;
  rest.axis = false;
  const int second = add_curve(sketch, rest);
  shorten(sketch, curve, end, from);
  std::erase_if(sketch.constraints, [&](const Constraint& constraint) {
    return constraint.type == Type::coincident && constraint.points == std::vector{to} &&
           constraint.curves == std::vector{curve};
  });
  sketch.constraints.push_back(rest.round() ? Constraint{Type::equal, {}, {curve, second}}
                                            : Constraint{Type::parallel, {}, {curve, second}});
  if (!rest.round()) sketch.constraints.push_back({Type::coincident, {to}, {curve}});
}

}  // namespace

Sketch trimmed(Sketch sketch, int curve, const Vec3& near) {
  const std::map<double, Meeting> meetings = meetings_along(sketch, curve);
  const Curve whole = sketch.curves[curve];
  const bool circle = whole.type == Curve::Type::circle;
  if (meetings.size() < (circle ? 2U : 1U)) return erased(std::move(sketch), {}, {curve});

  const auto next = meetings.upper_bound(span_of(sketch, whole).share_near(near));
  const bool at_start = next == meetings.begin();
  const bool at_end = next == meetings.end();
  const Meeting& before = std::prev(at_start ? meetings.end() : next)->second;
  const Meeting& after = (at_end ? meetings.begin() : next)->second;
  if (circle) {
    const std::vector points{whole.points[0], point_at_meeting(sketch, after),
                             point_at_meeting(sketch, before)};
    sketch.curves[curve] = {Curve::Type::arc, points, 0, whole.construction};
  } else if (at_start || at_end) {
    const int end = whole.points[whole.points.size() - (at_start ? 2 : 1)];
    shorten(sketch, curve, end, point_at_meeting(sketch, at_start ? after : before));
    settle_old_end(sketch, curve, end);
  } else {
    const int from = point_at_meeting(sketch, before);
    open_gap(sketch, curve, from, point_at_meeting(sketch, after));
  }
  return erased(std::move(sketch), {}, {});
}

}  // namespace kumiki::sketch
