#include "exchange/step/instances.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

namespace kumiki::exchange::step {
namespace {

/// Smaller numbers are what rounding has left of zero.
constexpr double kNoise = 1e-13;

constexpr std::size_t kItemsPerLine = 8;

std::string reals(const Vec3& v) { return fill("(%,%,%)", {real(v.x), real(v.y), real(v.z)}); }

}  // namespace

std::string real(double value) {
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.15G", std::abs(value) < kNoise ? 0.0 : value);
  std::string text = digits.data();
  if (text.find('.') == std::string::npos) text.insert(std::min(text.find('E'), text.size()), ".");
  return text;
}

std::string string_of(std::string_view text) {
  std::string quoted = "'";
  for (const char32_t c : characters(text)) {
    if (c > 0xFFFF) {
      quoted += fill(R"(\X4\%\X0\)", {hexadecimal(c, 8)});
    } else if (c > '~') {
      quoted += fill(R"(\X2\%\X0\)", {hexadecimal(c, 4)});
    } else if (c == '\'') {
      // Some readers end a string at a doubled quote that stands before a bracket or a comma.
      quoted += R"(\X\27)";
    } else {
      quoted.append(c == '\\' ? 2 : 1, static_cast<char>(c));
    }
  }
  return quoted + "'";
}

std::string list_of(const std::vector<std::string>& items) {
  std::string text = "(";
  for (std::size_t i = 0; i < items.size(); ++i) {
    text.append(i == 0 ? "" : i % kItemsPerLine == 0 ? ",\n  " : ",").append(items[i]);
  }
  return text + ")";
}

Ref Instances::add(std::string_view pattern, std::initializer_list<Word> words) {
  Ref own = "#" + std::to_string(++count_);
  text_.append(own).append("=").append(fill(pattern, words)).append(";\n");
  return own;
}

Ref Instances::point(const Vec3& position) {
  return add("CARTESIAN_POINT('',%)", {reals(position)});
}

Ref Instances::direction(const Vec3& unit) {
  const auto [entry, added] = directions_.try_emplace(reals(unit));
  if (added) entry->second = add("DIRECTION('',%)", {entry->first});
  return entry->second;
}

Ref Instances::placement(const Vec3& origin, const Vec3& z, const Vec3& x) {
  return add("AXIS2_PLACEMENT_3D('',%,%,%)", {point(origin), direction(z), direction(x)});
}

Ref Instances::curve(const brep::Curve& curve) {
  using Kind = brep::Curve::Kind;
  if (curve.kind == Kind::spline) return spline(curve);
  if (curve.kind == Kind::line) {
    return add("LINE('',%,%)", {point(curve.origin), add("VECTOR('',%,1.)", {direction(curve.x)})});
  }
  const Ref frame =
      placement(curve.origin, normalized(cross(curve.x, curve.y)), normalized(curve.x));
  if (curve.kind == Kind::circle) return add("CIRCLE('',%,%)", {frame, real(length(curve.x))});
  return add("ELLIPSE('',%,%,%)", {frame, real(length(curve.x)), real(length(curve.y))});
}

Ref Instances::spline(const brep::Curve& curve) {
  std::vector<Ref> points;
  std::vector<std::string> places;
  for (const Vec3& control : control_points(curve)) points.push_back(point(control));
  for (const brep::Knot& knot : curve.knots) places.push_back(real(knot.place));
  std::vector<std::string> counts(places.size(), "1");
  counts.front() = counts.back() = "4";
  return add("B_SPLINE_CURVE_WITH_KNOTS('',3,%,.UNSPECIFIED.,%,.F.,\n  %,\n  %,.UNSPECIFIED.)",
             {list_of(points),
              logical(length(curve.knots.front().point - curve.knots.back().point) < 1e-9),
              list_of(counts), list_of(places)});
}

Ref Instances::surface(const brep::BoundaryFace& face, const Vec3& on) {
  const brep::TrueSurface& surface = face.surface;
  const auto frame = [&](const Vec3& origin) { return placement(origin, surface.axis, face.seam); };
  switch (surface.kind) {
    case Surface::Kind::plane:
      return add("PLANE('',%)", {frame(surface.origin)});
    case Surface::Kind::cylinder:
      return add("CYLINDRICAL_SURFACE('',%,%)",
                 {frame(on - surface.radial(on)), real(surface.radius)});
    case Surface::Kind::cone:
      return add(
          "CONICAL_SURFACE('',%,%,%)",
          {frame(on - surface.radial(on)), real(surface.height(on) * surface.sine / surface.cosine),
           real(std::atan2(surface.sine, surface.cosine))});
    case Surface::Kind::sphere:
      return add("SPHERICAL_SURFACE('',%,%)", {frame(surface.origin), real(surface.radius)});
    case Surface::Kind::torus:
      break;
  }
  return torus(face);
}

Ref Instances::torus(const brep::BoundaryFace& face) {
  const brep::TrueSurface& torus = face.surface;
  const std::string tube = real(torus.tube_radius);
  if (torus.radius > 0) {
    const bool spindle = torus.radius < torus.tube_radius - 1e-9;
    return add(spindle ? "DEGENERATE_TOROIDAL_SURFACE('',%,%,%,.T.)" : "TOROIDAL_SURFACE('',%,%,%)",
               {placement(torus.origin, torus.axis, face.seam), real(torus.radius), tube});
  }
  // Readers disagree on the inner part of a torus, so a barrel is its arc, turned.
  const Ref circle = add("CIRCLE('',%,%)", {placement(torus.origin + face.seam * torus.radius,
                                                      cross(face.seam, torus.axis), -face.seam),
                                            tube});
  const double half = std::acos(-torus.radius / torus.tube_radius);
  const Ref arc =
      add("TRIMMED_CURVE('',%,(PARAMETER_VALUE(%)),(PARAMETER_VALUE(%)),.T.,.PARAMETER.)",
          {circle, real(brep::kHalfTurn - half), real(brep::kHalfTurn + half)});
  return add("SURFACE_OF_REVOLUTION('',%,%)",
             {arc, add("AXIS1_PLACEMENT('',%,%)", {point(torus.origin), direction(torus.axis)})});
}

}  // namespace kumiki::exchange::step
