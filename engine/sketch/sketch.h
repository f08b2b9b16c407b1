#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "geometry/vec3.h"

namespace kumiki::sketch {

/// Places in a sketch that are nearer than this are one place, in mm.
constexpr double kJoinDistance = 1e-6;

/// No line is shorter and no radius smaller, in mm.
constexpr double kLeastSize = 1e-4;

/// A sketch holds no more curves than this, and four times as many points and constraints.
constexpr std::size_t kMaxCurves = 20'000;

struct Curve {
  enum class Type : std::uint8_t { line, arc, circle };

  Type type = Type::line;
  /// A line's ends; an arc's centre and its ends, anticlockwise; a circle's centre.
  std::vector<int> points;
  double radius = 0;  ///< Of a circle.
  /// It guides other curves, and is no part of the profile.
  bool construction = false;
  /// It is the line that the profile is revolved about.
  bool axis = false;

  [[nodiscard]] bool round() const { return type != Type::line; }
};

struct Constraint {
  enum class Type : std::uint8_t {
    coincident,
    horizontal,
    vertical,
    parallel,
    perpendicular,
    tangent,
    equal,
    midpoint,
    fixed,
    distance,
    width,   ///< A distance along X.
    height,  ///< A distance along Y.
    radius,
    angle,
  };

  Type type = Type::coincident;
  std::vector<int> points{};
  std::vector<int> curves{};
  double value = 0;  ///< Of a dimension, in mm or degrees.
  /// Where a dimension is written, from the middle of what it measures.
  std::optional<Vec3> label{};

  [[nodiscard]] bool is_dimension() const { return type >= Type::distance; }
};

/// Curves in the XY plane, and what must hold between them. Curves that share a point are joined.
struct Sketch {
  std::vector<Vec3> points;
  std::vector<Curve> curves;
  std::vector<Constraint> constraints;
};

/// Each gives the index of what it has added.
int add_point(Sketch& sketch, const Vec3& at);
int add_curve(Sketch& sketch, Curve curve);

/// What a constraint is put on, a letter each: `p` for a point, `l` for a line, `r` for an arc or a
/// circle. Points come first, then lines.
std::string operands_of(const Sketch& sketch, const Constraint& constraint);

/// The values of `operands_of` that a type accepts.
std::vector<std::string> operands_for(Constraint::Type type);

/// To nine decimals, which turns 29.999999999999996 into 30 and parts nothing that touches.
double tidied(double millimetres);
Vec3 tidied(const Vec3& position);

}  // namespace kumiki::sketch
