#include "sketch/profile/from_profile.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "geometry/error.h"
#include "sketch/profile/enclosure.h"
#include "sketch/profile/network.h"

namespace kumiki::sketch {
namespace {

/// Sides that turn by less than this at a corner are tangent, in radians.
constexpr double kSmoothTurn = 1e-8;

/// A loop of more sides is a traced outline, on which constraints would only be in the way.
constexpr std::size_t kMostSidesConstrained = 60;

std::vector<Span> sides_of(const std::vector<ProfilePoint>& loop) {
  std::vector<Span> sides;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const ProfilePoint& next = loop[(i + 1) % loop.size()];
    const Span side = bulged_span({loop[i].x, loop[i].y, 0}, {next.x, next.y, 0}, loop[i].bulge);
    if (length(side.to - side.from) > kJoinDistance) sides.push_back(side);
  }
  return sides;
}

bool continues_arc(const Span& a, const Span& b) {
  return a.sweep * b.sweep > 0 && length(a.centre - b.centre) <= kJoinDistance;
}

/// Joins neighbouring arcs of one circle.
std::vector<Span> whole_arcs(const std::vector<Span>& sides) {
  const auto joined = [](const Span& a, const Span& b) {
    return Span{a.from, b.to, a.centre, a.sweep + b.sweep};
  };
  std::vector<Span> whole;
  for (const Span& side : sides) {
    if (!whole.empty() && continues_arc(whole.back(), side)) {
      whole.back() = joined(whole.back(), side);
    } else {
      whole.push_back(side);
    }
  }
  if (whole.size() > 1 && continues_arc(whole.back(), whole.front())) {
    whole.front() = joined(whole.back(), whole.front());
    whole.pop_back();
  }
  return whole;
}

void constrain_sides(Sketch& sketch, const std::vector<Span>& sides) {
  using Type = Constraint::Type;
  const auto count = static_cast<int>(sides.size());
  const int first = static_cast<int>(sketch.curves.size()) - count;
  for (int i = 0; i < count; ++i) {
    const Span& side = sides[i];
    if (!side.round() && (side.from.x == side.to.x || side.from.y == side.to.y)) {
      const Type type = side.from.x == side.to.x ? Type::vertical : Type::horizontal;
      sketch.constraints.push_back({type, {}, {first + i}});
    }
    const int next = (i + 1) % count;
    const double turn = turn_between(side.direction_at(1), sides[next].direction_at(0));
    if ((side.round() || sides[next].round()) && std::abs(turn) < kSmoothTurn) {
      sketch.constraints.push_back({Type::tangent, {}, {first + i, first + next}});
    }
  }
}

void add_loop(Sketch& sketch, const std::vector<Span>& sides) {
  if (sides.size() == 1) {
    const int centre = add_point(sketch, sides[0].centre);
    sketch.curves.push_back({Curve::Type::circle, {centre}, tidied(sides[0].radius())});
    return;
  }
  const auto count = static_cast<int>(sides.size());
  const auto first = static_cast<int>(sketch.points.size());
  for (const Span& side : sides) add_point(sketch, side.from);
  for (int i = 0; i < count; ++i) {
    std::vector<int> points{first + i, first + (i + 1) % count};
    if (sides[i].sweep < 0) std::swap(points[0], points[1]);
    if (sides[i].round()) points.insert(points.begin(), add_point(sketch, sides[i].centre));
    sketch.curves.push_back({sides[i].round() ? Curve::Type::arc : Curve::Type::line, points});
  }
  if (sides.size() <= kMostSidesConstrained) constrain_sides(sketch, sides);
}

}  // namespace

Sketch sketch_of(const Profile& profile) {
  Sketch sketch;
  for (const auto& loop : profile) add_loop(sketch, whole_arcs(sides_of(loop)));
  if (sketch.curves.size() > kMaxCurves) {
    throw Error("limit-exceeded", "a sketch holds " + std::to_string(kMaxCurves) +
                                      " curves at most, and this profile has " +
                                      std::to_string(sketch.curves.size()));
  }
  return sketch;
}

bool draws(const Sketch& sketch, const Profile& profile) {
  std::vector<Span> both;
  for (const Profile& loops : {profile, enclosure_of(sketch).profile}) {
    for (const auto& loop : loops) {
      for (const Span& side : sides_of(loop)) both.push_back(side);
    }
  }
  // Under the even-odd rule, two profiles agree if together they run an even number of times
  // along every piece.
  const std::vector<Piece> pieces = network_of(both, 10 * kJoinDistance).pieces;
  return std::all_of(pieces.begin(), pieces.end(),
                     [](const Piece& piece) { return piece.owners.size() % 2 == 0; });
}

}  // namespace kumiki::sketch
