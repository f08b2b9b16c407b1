#include "reconstruct/profiles.h"

#include <algorithm>
#include <bitset>
#include <cmath>
#include <set>

namespace kumiki::reconstruct {
namespace {

using drawing::Map2;

// The parts of an arc about the origin's vertical that lie to the right of that line.
std::vector<Stroke> right_parts(const Stroke& arc, double tolerance) {
  std::vector<Stroke> parts;
  const double start = arc.is_circle() ? -kPi / 2 : arc.start;
  for (const double turn : {0.0, kFullTurn, 2 * kFullTurn}) {
    const double from = std::max(start, turn - kPi / 2);
    const double to = std::min(start + arc.sweep, turn + kPi / 2);
    if ((to - from) * arc.radius <= tolerance) continue;
    parts.push_back(drawing::arc({0, arc.centre.y}, arc.radius, from, to - from));
    for (Vec2& end : parts.back().points) {
      for (const Vec2 drawn : arc.points) end = distance(end, drawn) <= tolerance ? drawn : end;
    }
  }
  return parts;
}

// What a stroke gives on the positive side of the axis, once that is the line x = 0.
std::vector<Stroke> fold(const Stroke& stroke, const Map2& map, double tolerance) {
  Stroke image = mapped(stroke, map);
  if (image.shape == Shape::kArc) {
    for (Vec2& end : image.points) {
      for (const Vec2 drawn : stroke.points) {
        if (distance(end, map.point(drawn)) <= tolerance) end = map.point(drawn);
      }
    }
    if (std::abs(image.centre.x) <= tolerance) return right_parts(image, tolerance);
  }
  if (bounds(image).low.x < -tolerance) return {};
  return {image};
}

bool may_be_profile(const Stroke& stroke, double tolerance) {
  const Vec2 step = stroke.to() - stroke.from();
  return stroke.shape == Shape::kArc || (stroke.shape == Shape::kSegment &&
                                         std::min(std::abs(step.x), std::abs(step.y)) > tolerance);
}

// Takes in a piece that lies on the profile's line or circle.
bool absorb(Profile& profile, const Stroke& piece, double tolerance) {
  Stroke& first = profile.pieces[0];
  if (first.shape != piece.shape) return false;
  if (piece.shape == Shape::kArc) {
    if (distance(first.centre, piece.centre) > tolerance) return false;
    if (std::abs(first.radius - piece.radius) > tolerance) return false;
    profile.pieces.push_back(piece);
    return true;
  }
  const Slope line{first.from(), normalized(first.to() - first.from()), {}};
  for (const Vec2 end : piece.points) {
    if (std::abs(line.offset_of(end)) > 2 * tolerance) return false;
  }
  for (const Vec2 end : piece.points) {
    if (line.place_of(end) < line.place_of(first.from()) - tolerance) first.points[0] = end;
    if (line.place_of(end) > line.place_of(first.to()) + tolerance) first.points[1] = end;
  }
  return true;
}

void file_piece(std::vector<Profile>& profiles, const Stroke& piece, const Stroke& source, int side,
                double tolerance) {
  auto home = std::find_if(profiles.begin(), profiles.end(),
                           [&](Profile& profile) { return absorb(profile, piece, tolerance); });
  if (home == profiles.end()) home = profiles.insert(home, {{piece}, {}});
  home->sources.push_back(&source);
  home->sides |= 1U << side;
}

void meet_circles(Profile& profile, const ArcGroup& group, double tolerance) {
  std::set<double> met;
  for (Stroke& piece : profile.pieces) {
    for (const double radius : {bounds(piece).low.x, bounds(piece).high.x}) {
      if (const auto drawn = key_near(group.arcs, radius, tolerance)) met.insert(*drawn);
    }
    for (Vec2& end : piece.points) {
      if (end.x <= tolerance) end.x = 0;
      if (const auto drawn = key_near(group.arcs, end.x, tolerance)) {
        met.insert(end.x = *drawn);
      }
    }
  }
  profile.drawn_circles = static_cast<int>(met.size());
}

// Where an arc is nearest to the axis or farthest from it, its surface has a silhouette.
bool lacks_a_silhouette(const Profile& profile, const ArcGroup& group, double tolerance) {
  for (const Stroke& piece : profile.pieces) {
    const Interval ends = between(piece.from().x, piece.to().x);
    for (const double radius : {bounds(piece).low.x, bounds(piece).high.x}) {
      const bool is_end = !piece.is_circle() && covers({ends}, {radius, radius}, tolerance);
      if (!is_end && !key_near(group.arcs, radius, tolerance)) return true;
    }
  }
  return false;
}

// A view without hidden lines does not draw what another shows dashed or in a section.
int views_that_should_show(const Figures& figures, int axis, Vec2 centre, const Profile& profile) {
  const bool dashed = std::all_of(profile.sources.begin(), profile.sources.end(),
                                  [](const Stroke* stroke) { return stroke->hidden; });
  const auto shown = [&](int slot) { return (profile.sides & (3U << (2 * slot))) != 0; };
  int views = 0;
  for (const int slot : {0, 1}) {
    const Figure& figure = figures.along[axes_across(axis)[1 - slot]];
    const bool inner = dashed || (shown(1 - slot) &&
                                  figures.is_cut_through(axes_across(axis)[slot], axis, centre));
    views +=
        shown(slot) || figure.complete || (figure.drawn() && !figure.section && !inner) ? 1 : 0;
  }
  return views;
}

// Flats and keyways may cut a profile away on some sides, and a tangent edge leaves no circle, so
// either kind of evidence may be incomplete.
bool is_likely(const Profile& profile, int side_views) {
  const auto sides = static_cast<int>(std::bitset<4>(profile.sides).count());
  const int views = ((profile.sides & 3U) != 0 ? 1 : 0) + ((profile.sides & 12U) != 0 ? 1 : 0);
  if (is_spherical(profile) && views < side_views) return false;
  return sides + profile.drawn_circles >= 3 || sides == 2 * side_views;
}

}  // namespace

std::vector<Profile> profiles_about(const Figures& figures, int axis, const ArcGroup& group) {
  std::vector<Profile> profiles;
  for (int slot = 0; slot < 2; ++slot) {
    const int across = axes_across(axis)[slot];
    const int sight = third_axis(axis, across);
    for (const int side : {0, 1}) {
      const double sign = side == 0 ? 1 : -1;
      Map2 map{{sign, 0}, {0, 1}, {-sign * group.centre[slot], 0}};
      if (slot_of(sight, across) == 1) std::swap(map.x, map.y);
      for (const Stroke& stroke : figures.along[sight].strokes) {
        if (!may_be_profile(stroke, figures.tolerance)) continue;
        for (const Stroke& piece : fold(stroke, map, figures.tolerance)) {
          file_piece(profiles, piece, stroke, 2 * slot + side, figures.tolerance);
        }
      }
    }
  }
  for (Profile& profile : profiles) meet_circles(profile, group, figures.tolerance);
  std::erase_if(profiles, [&](const Profile& profile) {
    const bool may_be_left_out =
        !figures.along[axis].complete && !is_spherical(profile) && !profile.pieces[0].is_circle();
    return !is_likely(profile, views_that_should_show(figures, axis, group.centre, profile)) ||
           (!may_be_left_out && lacks_a_silhouette(profile, group, figures.tolerance));
  });
  return profiles;
}

}  // namespace kumiki::reconstruct
