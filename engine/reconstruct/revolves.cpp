#include "reconstruct/revolves.h"

#include <algorithm>
#include <cmath>

namespace kumiki::reconstruct {
namespace {

/// How far a cone is drawn out past an end that has no circle, as a share of its profile. Such an
/// end is cut by other faces, which may reach farther between the silhouettes than on them.
constexpr double kOpenEndReach = 0.31;

Surface surface_of(const Revolve& revolve) {
  const Stroke& piece = revolve.profile.pieces[0];
  Surface surface;
  surface.axis = unit_axis(revolve.axis);
  double height = piece.centre.y;
  if (piece.shape == Shape::kSegment) {
    const Vec2 step = piece.to() - piece.from();
    surface.kind = Surface::Kind::cone;
    surface.half_angle = std::atan(std::abs(step.x / step.y)) * 180 / kPi;
    if (step.x * step.y < 0) surface.axis = -surface.axis;
    height = piece.from().y - piece.from().x * step.y / step.x;
  } else if (is_spherical(revolve.profile)) {
    surface.kind = Surface::Kind::sphere;
    surface.radius = piece.radius;
  } else {
    surface.kind = Surface::Kind::torus;
    surface.radius = piece.centre.x;
    surface.tube_radius = piece.radius;
  }
  surface.origin = lift(revolve.axis, revolve.group->centre, height);
  return surface;
}

Chords cone_chords(const Revolve& revolve, double overshoot) {
  std::array<Vec2, 2> ends{revolve.profile.pieces[0].from(), revolve.profile.pieces[0].to()};
  if (ends[1].x < ends[0].x) std::swap(ends[0], ends[1]);
  const Vec2 step = ends[1] - ends[0];
  const Vec2 beyond = step * kOpenEndReach + normalized(step) * overshoot;
  const auto is_open = [&](Vec2 end) { return end.x > 0 && !revolve.group->arcs.contains(end.x); };
  Chords chords{ends};
  if (is_open(ends[1])) chords.push_back({ends[1], ends[1] + beyond});
  if (is_open(ends[0])) {
    const Vec2 apex{0, ends[0].y - ends[0].x * step.y / step.x};
    chords.push_back({ends[0].x > beyond.x + overshoot ? ends[0] - beyond : apex, ends[0]});
  }
  return chords;
}

Chords arc_chords(const Revolve& revolve, double tolerance) {
  const Stroke& first = revolve.profile.pieces[0];
  std::vector<Pin> pins;
  Intervals angles;
  for (const Stroke& piece : revolve.profile.pieces) {
    for (const Vec2 end : piece.points) pins.push_back({first.radius, end});
    for (const Interval& part : angles_of(piece)) angles.push_back(part);
  }
  Chords chords = Faceting(first.centre, pins, tolerance).chords(first.radius, angles);
  for (auto& chord : chords) {
    for (Vec2& end : chord) {
      // Where the arc is nearest to the axis or farthest from it, it meets a drawn circle.
      if (end.y != first.centre.y) continue;
      end.x = key_near(revolve.group->arcs, end.x, tolerance).value_or(end.x);
    }
  }
  return chords;
}

bool is_same_sphere(const Revolve& a, const Revolve& b, double tolerance) {
  if (!is_spherical(a.profile) || !is_spherical(b.profile)) return false;
  const Surface first = surface_of(a);
  const Surface second = surface_of(b);
  return length(first.origin - second.origin) <= tolerance &&
         std::abs(first.radius - second.radius) <= tolerance;
}

}  // namespace

std::vector<Revolve> find_revolves(const Figures& figures) {
  std::vector<Revolve> revolves;
  for (int axis = 2; axis >= 0; --axis) {
    for (const ArcGroup& group : figures.along[axis].arc_groups) {
      for (Profile& profile : profiles_about(figures, axis, group)) {
        Revolve next{axis, &group, std::move(profile)};
        const auto same = std::find_if(revolves.begin(), revolves.end(), [&](const Revolve& other) {
          return is_same_sphere(other, next, figures.tolerance);
        });
        if (same == revolves.end()) {
          revolves.push_back(std::move(next));
        } else if (group.arcs.size() > same->group->arcs.size()) {
          *same = std::move(next);
        }
      }
    }
  }
  return revolves;
}

void add_revolve(const Figures& figures, const Revolve& revolve, const Faceting& faceting,
                 Sheets& sheets) {
  const Surface surface = surface_of(revolve);
  const Chords chords = surface.kind == Surface::Kind::cone
                            ? cone_chords(revolve, figures.overshoot)
                            : arc_chords(revolve, figures.tolerance);
  sheets.begin_primitive();
  for (const auto& [from, to] : overshot(chords, figures.overshoot)) {
    if (from.x < 0 || to.x < 0) continue;
    const std::vector<Vec2> first = faceting.ring(from.x);
    const std::vector<Vec2> second = faceting.ring(to.x);
    for (std::size_t i = 0; i < first.size(); ++i) {
      const std::size_t next = (i + 1) % first.size();
      sheets.add({lift(revolve.axis, first[i], from.y), lift(revolve.axis, first[next], from.y),
                  lift(revolve.axis, second[next], to.y), lift(revolve.axis, second[i], to.y)},
                 surface);
    }
  }
}

}  // namespace kumiki::reconstruct
