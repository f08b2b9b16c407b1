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

// The angles about its axis over which a surface may lie. A torus in a bend or on a rounded corner
// lies within its circles.
Intervals reach_of(const Figures& figures, const Revolve& revolve, const Chords& profile) {
  Intervals angles;
  const bool torus = surface_of(revolve).kind == Surface::Kind::torus;
  for (const auto& chord : profile) {
    for (const Vec2 end : chord) {
      const auto circle = revolve.group->arcs.find(end.x);
      if (!torus || circle == revolve.group->arcs.end()) continue;
      angles.insert(angles.end(), circle->second.begin(), circle->second.end());
    }
  }
  angles = joined(angles, 0);
  double sum = 0;
  for (const Interval& part : angles) sum += part.size();
  const bool known = figures.along[revolve.axis].complete || sum < kPi / 2 + 0.01;
  return angles.empty() || !known ? Intervals{{0, kFullTurn}} : angles;
}

bool is_same_sphere(const Revolve& a, const Revolve& b, double tolerance) {
  if (!is_spherical(a.profile) || !is_spherical(b.profile)) return false;
  const Surface first = surface_of(a);
  const Surface second = surface_of(b);
  return length(first.origin - second.origin) <= tolerance &&
         std::abs(first.radius - second.radius) <= tolerance;
}

// The drill points of two opposite holes also mirror each other about the centre of their pattern.
void drop_borrowed_profiles(std::vector<Revolve>& revolves) {
  const std::set<const Stroke*> owned = silhouettes_of(revolves);
  std::erase_if(revolves, [&](const Revolve& revolve) {
    const std::vector<const Stroke*>& sources = revolve.profile.sources;
    return revolve.profile.drawn_circles == 0 &&
           revolve.profile.pieces[0].shape == Shape::kSegment &&
           std::all_of(sources.begin(), sources.end(),
                       [&](const Stroke* source) { return owned.contains(source); });
  });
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
  drop_borrowed_profiles(revolves);
  return revolves;
}

std::set<const Stroke*> silhouettes_of(const std::vector<Revolve>& revolves) {
  std::set<const Stroke*> strokes;
  for (const Revolve& revolve : revolves) {
    if (revolve.profile.drawn_circles == 0) continue;
    strokes.insert(revolve.profile.sources.begin(), revolve.profile.sources.end());
  }
  return strokes;
}

void add_revolve(const Figures& figures, const Revolve& revolve, const Faceting& faceting,
                 Sheets& sheets) {
  const Surface surface = surface_of(revolve);
  const Chords chords = surface.kind == Surface::Kind::cone
                            ? cone_chords(revolve, figures.overshoot)
                            : arc_chords(revolve, figures.tolerance);
  const Intervals angles = reach_of(figures, revolve, chords);
  sheets.begin_primitive();
  for (const auto& [from, to] :
       overshot(chords, figures.overshoot, surface.kind == Surface::Kind::cone ? 0 : kArcFlare)) {
    if (from.x < 0 || to.x < 0) continue;
    const Chords first = faceting.widened_chords(from.x, angles);
    const Chords second = faceting.widened_chords(to.x, angles);
    for (std::size_t i = 0; i < first.size(); ++i) {
      sheets.add({lift(revolve.axis, first[i][0], from.y), lift(revolve.axis, first[i][1], from.y),
                  lift(revolve.axis, second[i][1], to.y), lift(revolve.axis, second[i][0], to.y)},
                 surface);
    }
  }
}

}  // namespace kumiki::reconstruct
