#include "exchange/brep/intersections.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "exchange/brep/tolerances.h"

namespace kumiki::brep {
namespace {

using Curves = std::vector<Curve>;
using SurfaceKind = Surface::Kind;

/// A conic that is longer than this many times its width is left to a spline.
constexpr double kLongestEllipse = 1e3;

bool parallel(const Vec3& a, const Vec3& b) { return length(cross(a, b)) < kParallel; }

/// A circle in the XY plane, or without a radius, a line.
struct Profile2 {
  Vec3 point;
  Vec3 direction;
  double radius = 0;
};

Vec3 left_normal(const Vec3& v) { return {-v.y, v.x, 0}; }

/// Where a circle meets a line, or the line on which it meets another circle. `overlap` is how
/// deeply they cut each other.
std::vector<Vec3> on_chord(const Profile2& circle, const Vec3& middle, const Vec3& direction,
                           double overlap) {
  if (overlap < -kWidestGap) return {};
  if (overlap < kTouch) return {middle};
  const Vec3 offset = middle - circle.point;
  const Vec3 half = direction * std::sqrt(circle.radius * circle.radius - dot(offset, offset));
  return {middle + half, middle - half};
}

std::vector<Vec3> meetings(const Profile2& a, const Profile2& b) {
  if (a.radius == 0 && b.radius > 0) return meetings(b, a);
  const Vec3 apart = b.point - a.point;
  if (a.radius == 0) {
    const double sine = cross(a.direction, b.direction).z;
    if (std::abs(sine) < kParallel) return {};
    return {a.point + a.direction * (cross(apart, b.direction).z / sine)};
  }
  if (b.radius == 0) {
    const Vec3 middle = b.point - b.direction * dot(apart, b.direction);
    return on_chord(a, middle, b.direction, a.radius - length(middle - a.point));
  }
  const double distance = length(apart);
  if (distance < kSamePlace) return {};
  const double overlap =
      std::min(a.radius + b.radius - distance, distance - std::abs(a.radius - b.radius));
  double along = (distance + (a.radius * a.radius - b.radius * b.radius) / distance) / 2;
  if (overlap < kTouch) along = std::copysign(a.radius, along);
  return on_chord(a, a.point + apart * (along / distance), left_normal(apart / distance), overlap);
}

/// As (radius, height), if the surface is one of revolution about the axis of `frame`.
std::optional<Profile2> meridian_of(const TrueSurface& surface, const TrueSurface& frame) {
  const double height = frame.height(surface.origin);
  if (surface.kind != SurfaceKind::sphere && !parallel(surface.axis, frame.axis)) return {};
  if (!surface.curved()) return Profile2{{0, height, 0}, {1, 0, 0}};
  if (length(frame.radial(surface.origin)) > kSamePlace) return {};
  if (surface.kind == SurfaceKind::sphere) return Profile2{{0, height, 0}, {}, surface.radius};
  if (surface.kind == SurfaceKind::torus) {
    return Profile2{{surface.radius, height, 0}, {}, surface.tube_radius};
  }
  return Profile2{{surface.kind == SurfaceKind::cone ? 0 : surface.radius, height, 0},
                  {surface.sine, surface.cosine * dot(surface.axis, frame.axis), 0}};
}

std::optional<Curves> coaxial_circles(const TrueSurface& a, const TrueSurface& b) {
  const auto has_axis = [](const TrueSurface& s) {
    return s.curved() && s.kind != SurfaceKind::sphere;
  };
  TrueSurface frame = has_axis(a) ? a : b;
  if (!has_axis(frame)) frame.axis = a.curved() ? normalized(a.origin - b.origin) : a.axis;
  if (frame.axis == Vec3{}) return {};
  const std::optional<Profile2> first = meridian_of(a, frame);
  const std::optional<Profile2> second = meridian_of(b, frame);
  if (!first || !second) return {};
  Curves circles;
  for (const Vec3& at : meetings(*first, *second)) {
    if (at.x < kSamePlace) continue;
    circles.push_back(circle_about(frame.origin + frame.axis * at.y, frame.axis, at.x));
  }
  return circles;
}

/// `a` is a plane or a cylinder along the cylinder `b`.
Curves parallel_lines(const TrueSurface& a, const TrueSurface& b) {
  const Vec3 x = across_axis(b.axis);
  const Vec3 y = cross(b.axis, x);
  const auto flat = [&](const Vec3& v) { return Vec3{dot(v, x), dot(v, y), 0}; };
  const Profile2 other{flat(a.origin - b.origin), left_normal(flat(a.axis)), a.radius};
  Curves lines;
  for (const Vec3& at : meetings(other, {{}, {}, b.radius})) {
    lines.push_back(line_along(b.origin + x * at.x + y * at.y, b.axis));
  }
  return lines;
}

Curves cylinder_section(const TrueSurface& plane, const TrueSurface& cylinder) {
  const double slope = dot(plane.axis, cylinder.axis);
  if (std::abs(slope) < 1 / kLongestEllipse) return {};
  const auto lifted = [&](const Vec3& v) {
    return v - cylinder.axis * (dot(v, plane.axis) / slope);
  };
  const Vec3 x = across_axis(cylinder.axis) * cylinder.radius;
  return {conic(plane.origin + lifted(cylinder.origin - plane.origin), lifted(x),
                lifted(cross(cylinder.axis, x)))};
}

Curves cone_section(const TrueSurface& plane, const TrueSurface& cone) {
  const double slope = dot(plane.axis, cone.axis);
  const Vec3 x = normalized(plane.axis - cone.axis * slope);
  const Vec3 y = cross(cone.axis, x);
  const auto ruling = [&](const Vec3& outward) {
    return cone.axis * cone.cosine + outward * cone.sine;
  };
  const double depth = -plane.height(cone.origin);
  if (std::abs(depth) < kSamePlace) {
    const double c = -slope * cone.cosine / (dot(plane.axis, x) * cone.sine);
    if (std::abs(c) > 1 + kSamePlace) return {};
    const double s = std::abs(c) > 1 - kParallel ? 0 : std::sqrt(1 - c * c);
    return {line_along(cone.origin, ruling(x * c + y * s)),
            line_along(cone.origin, ruling(x * c - y * s))};
  }
  const double near = depth / dot(plane.axis, ruling(x));
  const double far = depth / dot(plane.axis, ruling(-x));
  if (!(std::min(near, far) * kLongestEllipse > std::max(near, far) && near > 0)) return {};
  const Vec3 centre = cone.origin + (ruling(x) * near + ruling(-x) * far) / 2;
  return {conic(centre, cone.origin + ruling(x) * near - centre,
                y * (cone.sine * std::sqrt(near * far)))};
}

Curve tube_circle(const TrueSurface& torus, const Vec3& outward) {
  return circle_about(torus.origin + outward * torus.radius, cross(torus.axis, outward),
                      torus.tube_radius);
}

/// Equal cylinders whose axes cross meet in the two planes that halve the angles between those.
Curves mitres(const TrueSurface& a, const TrueSurface& b) {
  const Vec3 square = cross(a.axis, b.axis);
  const Vec3 apart = b.origin - a.origin;
  if (std::abs(a.radius - b.radius) > kSamePlace) return {};
  if (std::abs(dot(apart, normalized(square))) > kSamePlace) return {};
  const Vec3 centre = a.origin + a.axis * (dot(cross(apart, b.axis), square) / dot(square, square));
  Curves both;
  for (const Vec3& normal : {a.axis + b.axis, a.axis - b.axis}) {
    const Curves one = cylinder_section({SurfaceKind::plane, centre, normalized(normal)}, a);
    both.insert(both.end(), one.begin(), one.end());
  }
  return both;
}

/// The plane of three points of the path that lie far apart, if they span one.
std::optional<TrueSurface> plane_of(const std::vector<Vec3>& path) {
  Vec3 longest;
  Vec3 normal;
  for (const Vec3& point : path) {
    if (length(point - path[0]) > length(longest)) longest = point - path[0];
  }
  for (const Vec3& point : path) {
    const Vec3 own = cross(normalized(longest), point - path[0]);
    if (length(own) > length(normal)) normal = own;
  }
  if (length(normal) < kSamePlace) return {};
  return TrueSurface{SurfaceKind::plane, path[0], normalized(normal)};
}

}  // namespace

Curves intersections(const TrueSurface& a, const TrueSurface& b) {
  if (a.kind > b.kind) return intersections(b, a);
  if (std::optional<Curves> circles = coaxial_circles(a, b)) return *circles;
  if (b.kind == SurfaceKind::cylinder) {
    if (a.curved()) return parallel(a.axis, b.axis) ? parallel_lines(a, b) : mitres(a, b);
    return std::abs(dot(a.axis, b.axis)) < kParallel ? parallel_lines(a, b)
                                                     : cylinder_section(a, b);
  }
  if (a.curved()) return {};
  if (b.kind == SurfaceKind::cone) return cone_section(a, b);
  if (b.kind != SurfaceKind::torus || std::abs(dot(a.axis, b.axis)) > kParallel ||
      std::abs(a.height(b.origin)) > kSamePlace) {
    return {};
  }
  const Vec3 outward = cross(a.axis, b.axis);
  return {tube_circle(b, outward), tube_circle(b, -outward)};
}

Curves guessed_intersections(const TrueSurface& a, const TrueSurface& b,
                             const std::vector<Vec3>& path, double reach) {
  Curves guesses;
  const Vec3 chord = path.back() - path[0];
  const Vec3 middle = (path[0] + path.back()) / 2;
  if (length(chord) > kSamePlace) guesses.push_back(line_along(middle, chord));
  const std::optional<TrueSurface> plane = plane_of(path);
  for (const auto& [own, other] : {std::pair{&a, &b}, {&b, &a}}) {
    if (own->kind == SurfaceKind::torus) {
      const Vec3 toward = own->radial(path[0]);
      for (const Vec3& way : {cross(own->axis, other->axis), own->radial(other->origin), toward}) {
        if (length(way) < kSamePlace) continue;
        guesses.push_back(tube_circle(*own, normalized(dot(way, toward) < 0 ? -way : way)));
      }
    }
    if (own->kind == SurfaceKind::cone) {
      guesses.push_back(line_along(own->origin, own->nearest(middle) - own->origin));
    }
    if (!own->curved()) continue;
    for (const TrueSurface& cut :
         {plane.value_or(TrueSurface{}), {SurfaceKind::plane, path[0], own->axis}}) {
      for (const Curve& section : intersections(cut, *own)) guesses.push_back(section);
    }
  }
  const auto fits = [&](const Curve& curve) {
    const auto near = [&](const Vec3& point) { return curve.distance(point) < reach; };
    for (int i = -3; i <= 3; ++i) {
      const double half = std::max(length(chord), reach) / 2;
      const Vec3 point = curve.at(curve.periodic() ? i : curve.place_of(middle) + half * i / 3);
      const double off = std::abs(a.foot(point).distance) + std::abs(b.foot(point).distance);
      if (!(off < kSamePlace)) return false;
    }
    return std::all_of(path.begin(), path.end(), near);
  };
  const auto found = std::find_if(guesses.begin(), guesses.end(), fits);
  return found == guesses.end() ? Curves{} : Curves{*found};
}

}  // namespace kumiki::brep
