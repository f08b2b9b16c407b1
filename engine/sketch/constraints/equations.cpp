#include "sketch/constraints/equations.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "sketch/span.h"

namespace kumiki::sketch {
namespace {

using Type = Constraint::Type;
using Formula = std::function<double(const Values&)>;

Vec3 point_at(const Values& x, int point) {
  const auto first = 2 * static_cast<std::size_t>(point);
  return {x[first], x[first + 1], 0};
}

double sign_of(double value) { return value < 0 ? -1 : 1; }

/// Two points, as a line or a direction.
struct Pair {
  int from = 0;
  int to = 0;

  [[nodiscard]] Vec3 way(const Values& x) const { return point_at(x, to) - point_at(x, from); }
  [[nodiscard]] Vec3 middle(const Values& x) const { return point_at(x, from) + way(x) / 2; }
  /// How far a point lies to its left.
  [[nodiscard]] double offset(const Values& x, int point) const {
    return cross(normalized(way(x)), point_at(x, point) - point_at(x, from)).z;
  }
};

/// An arc, which has a point on its rim, or a circle, which has an unknown for its radius.
struct Ring {
  int centre = 0;
  int rim = -1;
  int unknown = 0;

  [[nodiscard]] double radius(const Values& x) const {
    return rim < 0 ? x[unknown] : length(Pair{centre, rim}.way(x));
  }
};

/// What a constraint is put on, in the state in which it is drawn.
struct Operands {
  const Values& drawn;
  std::vector<int> points;
  std::vector<Pair> lines{};
  std::vector<Ring> rings{};
  /// The point at which its two curves end together, if they do.
  std::optional<int> joint{};

  /// The one line, or the two points.
  [[nodiscard]] Pair pair() const { return lines.empty() ? Pair{points[0], points[1]} : lines[0]; }
};

/// An end of `a` that is an end of `b` too, or is constrained to lie on it.
std::optional<int> joint_of(const Sketch& sketch, int a, int b) {
  const auto is_end = [&](int curve, int point) {
    const std::vector<int>& points = sketch.curves[curve].points;
    const int skipped = sketch.curves[curve].round() ? 1 : 0;
    return std::find(points.begin() + skipped, points.end(), point) != points.end();
  };
  for (const int point : sketch.curves[a].points) {
    if (is_end(a, point) && is_end(b, point)) return point;
  }
  for (const Constraint& other : sketch.constraints) {
    if (other.type != Type::coincident) continue;
    for (const auto& [own, beside] : {std::pair{a, b}, std::pair{b, a}}) {
      if (!is_end(own, other.points[0])) continue;
      if (other.curves.empty() ? is_end(beside, other.points[1]) : other.curves[0] == beside) {
        return other.points[0];
      }
    }
  }
  return std::nullopt;
}

Operands resolve(const Sketch& sketch, const Constraint& constraint, const Values& drawn) {
  Operands on{drawn, constraint.points};
  for (const int index : constraint.curves) {
    const Curve& curve = sketch.curves[index];
    if (!curve.round()) {
      on.lines.push_back({curve.points[0], curve.points[1]});
    } else {
      const int rim = curve.type == Curve::Type::arc ? curve.points[1] : -1;
      on.rings.push_back({curve.points[0], rim, unknowns_of(sketch, index).back()});
    }
  }
  if (constraint.type == Type::tangent) {
    on.joint = joint_of(sketch, constraint.curves[0], constraint.curves[1]);
  }
  return on;
}

/// The turn from `a` to `b` is `radians`. The error is the arc that their ends have yet to go.
Formula turned(Pair a, Pair b, double radians, const Values& drawn) {
  const double lever = std::min(length(a.way(drawn)), length(b.way(drawn)));
  return [=](const Values& x) {
    return lever * std::remainder(turn_between(a.way(x), b.way(x)) - radians, kTurn);
  };
}

/// As `turned`, but half a turn more does as well.
Formula aligned(Pair a, Pair b, double radians, const Values& drawn) {
  const double now = turn_between(a.way(drawn), b.way(drawn));
  return turned(a, b, now - std::remainder(now - radians, kTurn / 2), drawn);
}

Formula apart_along(Pair pair, int axis, double size, const Values& drawn) {
  const double wanted = size * sign_of(pair.way(drawn)[axis]);
  return [=](const Values& x) { return pair.way(x)[axis] - wanted; };
}

Formula along_axis(Pair pair, int axis, const Values& drawn) {
  const Vec3 way = pair.way(drawn);
  if (std::abs(way[axis]) >= length(way) / 2) return apart_along(pair, 1 - axis, 0, drawn);
  // Levelling a steep line's ends would shrink it to nothing, so it is turned.
  const Vec3 wanted = unit_axis(axis) * sign_of(way[axis]);
  return [=](const Values& x) { return length(way) * turn_between(wanted, pair.way(x)); };
}

Formula beside_line(Pair line, int point, double gap, const Values& drawn) {
  const double wanted = gap * sign_of(line.offset(drawn, point));
  return [=](const Values& x) { return line.offset(x, point) - wanted; };
}

std::vector<Formula> coincidence(const Operands& on) {
  if (!on.lines.empty()) return {beside_line(on.lines[0], on.points[0], 0, on.drawn)};
  if (on.rings.empty()) {
    return {apart_along(on.pair(), 0, 0, on.drawn), apart_along(on.pair(), 1, 0, on.drawn)};
  }
  const Ring ring = on.rings[0];
  const Pair spoke{ring.centre, on.points[0]};
  return {[=](const Values& x) { return length(spoke.way(x)) - ring.radius(x); }};
}

/// At a joint the distances are stationary, so there it is a matter of angles.
Formula tangency(const Operands& on) {
  const Ring ring = on.rings[0];
  if (!on.lines.empty()) {
    const Pair line = on.lines[0];
    if (on.joint) return aligned(line, {ring.centre, *on.joint}, kTurn / 4, on.drawn);
    const double side = sign_of(line.offset(on.drawn, ring.centre));
    return [=](const Values& x) { return side * line.offset(x, ring.centre) - ring.radius(x); };
  }
  const Ring other = on.rings[1];
  if (on.joint) return aligned({ring.centre, *on.joint}, {other.centre, *on.joint}, 0, on.drawn);
  const Pair centres{ring.centre, other.centre};
  const double first = ring.radius(on.drawn);
  const double second = other.radius(on.drawn);
  const bool nested = length(centres.way(on.drawn)) < std::max(first, second);
  const double outer = nested ? sign_of(first - second) : 1;
  const double inner = nested ? -outer : 1;
  return [=](const Values& x) {
    return length(centres.way(x)) - outer * ring.radius(x) - inner * other.radius(x);
  };
}

Formula equality(const Operands& on) {
  if (on.lines.empty()) {
    return
        [a = on.rings[0], b = on.rings[1]](const Values& x) { return a.radius(x) - b.radius(x); };
  }
  return [a = on.lines[0], b = on.lines[1]](const Values& x) {
    return length(a.way(x)) - length(b.way(x));
  };
}

std::vector<Formula> separation(const Operands& on, double value) {
  if (on.lines.size() == 2) {
    return {beside_line(on.lines[0], on.lines[1].from, value, on.drawn),
            aligned(on.lines[0], on.lines[1], 0, on.drawn)};
  }
  if (on.points.size() == 1) return {beside_line(on.lines[0], on.points[0], value, on.drawn)};
  return {[value, pair = on.pair()](const Values& x) { return length(pair.way(x)) - value; }};
}

/// The line, directed away from where it would meet the other.
Pair arm_of(Pair line, Pair other, const Values& drawn) {
  const bool outward =
      std::abs(other.offset(drawn, line.to)) >= std::abs(other.offset(drawn, line.from));
  return outward ? line : Pair{line.to, line.from};
}

Formula opening(const Operands& on, double degrees) {
  const Pair a = arm_of(on.lines[0], on.lines[1], on.drawn);
  const Pair b = arm_of(on.lines[1], on.lines[0], on.drawn);
  const double side = sign_of(cross(a.way(on.drawn), b.way(on.drawn)).z);
  return turned(a, b, side * degrees * kDegree, on.drawn);
}

/// The point is midway along the line if there is one, and else where it is drawn.
Formula held(const Operands& on, int axis) {
  const int point = on.points[0];
  if (on.lines.empty()) {
    return [=, at = point_at(on.drawn, point)](const Values& x) {
      return (point_at(x, point) - at)[axis];
    };
  }
  return [=, line = on.lines[0]](const Values& x) {
    return (point_at(x, point) - line.middle(x))[axis];
  };
}

std::vector<Formula> formulas_of(Type type, const Operands& on, double value) {
  switch (type) {
    case Type::coincident:
      return coincidence(on);
    case Type::horizontal:
    case Type::vertical:
      return {along_axis(on.pair(), type == Type::horizontal ? 0 : 1, on.drawn)};
    case Type::parallel:
    case Type::perpendicular:
      return {aligned(on.lines[0], on.lines[1], type == Type::parallel ? 0 : kTurn / 4, on.drawn)};
    case Type::tangent:
      return {tangency(on)};
    case Type::equal:
      return {equality(on)};
    case Type::midpoint:
    case Type::fixed:
      return {held(on, 0), held(on, 1)};
    case Type::distance:
      return separation(on, value);
    case Type::width:
    case Type::height:
      return {apart_along(on.pair(), type == Type::width ? 0 : 1, value, on.drawn)};
    case Type::radius:
      return {[value, ring = on.rings[0]](const Values& x) { return ring.radius(x) - value; }};
    case Type::angle:
      return {opening(on, value)};
  }
  return {};
}

std::vector<int> unknowns_under(const Sketch& sketch, const Constraint& constraint) {
  std::vector<int> unknowns;
  for (const int point : constraint.points)
    unknowns.insert(unknowns.end(), {2 * point, 2 * point + 1});
  for (const int curve : constraint.curves) {
    for (const int unknown : unknowns_of(sketch, curve)) {
      if (std::count(unknowns.begin(), unknowns.end(), unknown) == 0) unknowns.push_back(unknown);
    }
  }
  return unknowns;
}

}  // namespace

std::vector<Equation> equations_of(const Sketch& sketch) {
  const Values drawn = values_of(sketch);
  std::vector<Equation> equations;
  for (int i = 0; i < static_cast<int>(sketch.curves.size()); ++i) {
    if (sketch.curves[i].type != Curve::Type::arc) continue;
    const std::vector<int>& points = sketch.curves[i].points;
    const Operands spokes{drawn, {}, {{points[0], points[1]}, {points[0], points[2]}}};
    equations.push_back({equality(spokes), unknowns_of(sketch, i)});
  }
  for (int i = 0; i < static_cast<int>(sketch.constraints.size()); ++i) {
    const Constraint& constraint = sketch.constraints[i];
    const Operands on = resolve(sketch, constraint, drawn);
    for (const Formula& formula : formulas_of(constraint.type, on, constraint.value)) {
      equations.push_back({formula, unknowns_under(sketch, constraint), i});
    }
  }
  return equations;
}

}  // namespace kumiki::sketch
