#pragma once

#include <memory>
#include <optional>

#include "field/skin/skin.h"
#include "field/skin/skin_index.h"

namespace kumiki::field {

/// What a field says of one point (Tokumasu 2.1).
struct Sample {
  bool inside = false;
  /// To the boundary. Without `nearest`, it is only a lower bound.
  double distance = 0;
  std::optional<Vec3> nearest{};
  /// What the distance is known not to exceed.
  double at_most = Box::kFar;

  static Sample exactly(bool inside, const Vec3& point, const Vec3& nearest) {
    const double distance = length(nearest - point);
    return {inside, distance, nearest, distance};
  }

  /// Where there is no boundary at all, the distance is exactly infinite.
  [[nodiscard]] bool exact() const { return nearest || distance == Box::kFar; }
};

/// A solid of flat faces that stands for a shape.
struct Likeness {
  Skin skin;
  /// How far its boundary may lie from the shape's, in mm.
  double error = 0;
};

/// Positions nearer than this to a boundary are on it, and so inside, in mm.
constexpr double kOnBoundary = 1e-9;

constexpr Box kEverywhere{{-Box::kFar, -Box::kFar, -Box::kFar}, {Box::kFar, Box::kFar, Box::kFar}};

inline bool is_finite(const Box& box) {
  return box.empty() || std::max(max_norm(box.low), max_norm(box.high)) < Box::kFar;
}

/// A point set that is known by its distance field. One in two dimensions lies in the plane z = 0,
/// and is asked about no other points.
class Shape {
 public:
  Shape(int dimension, const Box& bounds) : dimension_(dimension), bounds_(bounds) {}
  Shape(const Shape&) = delete;
  Shape& operator=(const Shape&) = delete;
  virtual ~Shape() = default;

  [[nodiscard]] int dimension() const { return dimension_; }

  /// A box that holds it.
  [[nodiscard]] const Box& bounds() const { return bounds_; }

  /// Where its own rule gives only a bound, the distance to its likeness tightens that.
  [[nodiscard]] Sample at(const Vec3& point) const;

  /// It need only be right within `window`. In two dimensions it is a prism along Z. Nothing if
  /// the shape has no rule for one.
  [[nodiscard]] virtual std::optional<Likeness> likeness(const Box& window) const = 0;

 protected:
  [[nodiscard]] virtual Sample by_rule(const Vec3& point) const = 0;

  /// The answer of its likeness, which is made on first use. Nothing if it is unbounded or has
  /// none.
  [[nodiscard]] std::optional<Sample> by_likeness(const Vec3& point) const;

 private:
  struct Indexed {
    explicit Indexed(Likeness made) : likeness(std::move(made)), index(likeness.skin) {}
    Likeness likeness;
    SkinIndex index;
  };

  int dimension_;
  Box bounds_;
  mutable bool tried_ = false;
  mutable std::unique_ptr<Indexed> indexed_;
};

using ShapePtr = std::shared_ptr<const Shape>;

/// The exact answer for the shape that an index is of.
Sample sample_of(const SkinIndex& index, const Vec3& point);

}  // namespace kumiki::field
