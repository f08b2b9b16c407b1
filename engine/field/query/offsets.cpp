#include "field/query/offsets.h"

#include <numbers>
#include <utility>

#include "field/offset/grow.h"
#include "field/query/ball_search.h"
#include "field/query/booleans.h"
#include "field/shaping/operations.h"

namespace kumiki::field {
namespace {

/// The angle between the planes that stand for a ball in a likeness.
constexpr double kLikenessStep = std::numbers::pi / 36;

/// A shape in two dimensions stays in its plane.
Box widened(const Shape& shape, double margin) {
  if (shape.bounds().empty()) return {};
  Box box = shape.bounds().padded(margin);
  if (shape.dimension() == 2) box.low.z = box.high.z = 0;
  return box;
}

std::optional<Likeness> shaped_likeness(const Shape& operand, const Shaping& shaping,
                                        const Box& window) {
  const double ball = std::abs(shaping.distance) + shaping.convex + shaping.concave;
  std::optional<Likeness> own = operand.likeness(window.padded(2.5 * ball));
  if (!own) return std::nullopt;
  own->skin = operate(own->skin, shaping, kLikenessStep, {});
  const auto curved = [](const Skin::Patch& patch) { return patch.rolled; };
  if (shaping.kind != Shaping::Kind::offset ||
      std::any_of(own->skin.patches.begin(), own->skin.patches.end(), curved)) {
    own->error += deviation(ball, kLikenessStep);
  }
  return own;
}

Figure ball_figure(double radius) {
  return {[radius](const Vec3& point, const Vec3& seat) { return length(point - seat) - radius; },
          1, radius, radius};
}

/// The procedure of Tokumasu 3.2. An inward offset is that of the complement, turned back.
class BallOffset : public Shape {
 public:
  BallOffset(const ShapePtr& shape, double distance)
      : Shape(shape->dimension(), widened(*shape, std::max(distance, 0.0))),
        shape_(shape),
        grown_(distance > 0 ? shape : complement(shape)),
        distance_(distance),
        radius_(std::abs(distance)) {}

  [[nodiscard]] std::optional<Likeness> likeness(const Box& window) const override {
    return shaped_likeness(*shape_, {Shaping::Kind::offset, distance_}, window);
  }

 private:
  [[nodiscard]] Sample by_rule(const Vec3& point) const override {
    Sample sample = grown_at(point);
    if (distance_ < 0) sample.inside = !sample.inside;
    sample.inside = sample.inside || (sample.nearest && sample.distance <= kOnBoundary);
    return sample;
  }

  [[nodiscard]] Sample grown_at(const Vec3& point) const {
    const Sample own = grown_->at(point);
    const double height = own.inside ? -own.distance : own.distance;
    if (own.nearest && own.distance > kOnBoundary) {
      const Vec3 foot = *own.nearest + (point - *own.nearest) * (radius_ / height);
      if (height >= radius_) return Sample::exactly(false, point, foot);
      // The ball on the nearest point may be buried there by another.
      const Sample there = grown_->at(foot);
      if (!there.inside && there.distance >= radius_ - kOnBoundary)
        return Sample::exactly(true, point, foot);
    }
    if (own.inside || own.exact() || height >= radius_)
      return {height < radius_, std::abs(height - radius_)};
    if (own.at_most < radius_) return {true, radius_ - own.at_most};
    return ball_test(*grown_, ball_figure(radius_), point);
  }

  ShapePtr shape_;
  ShapePtr grown_;
  double distance_;
  double radius_;
};

class GenericOffset : public Shape {
 public:
  GenericOffset(ShapePtr shape, Figure figure)
      : Shape(shape->dimension(), widened(*shape, figure.outer)),
        shape_(std::move(shape)),
        figure_(std::move(figure)) {}

  [[nodiscard]] std::optional<Likeness> likeness(const Box&) const override { return std::nullopt; }

 private:
  [[nodiscard]] Sample by_rule(const Vec3& point) const override {
    const Sample own = shape_->at(point);
    if (own.inside)
      return {true, std::max(own.distance + figure_.inner, -figure_.excess(point, point))};
    if (own.distance >= 2 * figure_.outer) return {false, own.distance - figure_.outer};
    return ball_test(*shape_, figure_, point);
  }

  ShapePtr shape_;
  Figure figure_;
};

/// Where the shape has a likeness, that of the fillet answers: each ball test of a chain would ask
/// for many more.
class Fillet : public Shape {
 public:
  Fillet(const ShapePtr& shape, double convex, double concave)
      : Shape(shape->dimension(), widened(*shape, 0)),
        shape_(shape),
        chain_(offset(offset(offset(shape, concave), -convex - concave), convex)),
        shaping_{Shaping::Kind::round, 0, convex, concave} {}

  [[nodiscard]] std::optional<Likeness> likeness(const Box& window) const override {
    return shaped_likeness(*shape_, shaping_, window);
  }

 private:
  [[nodiscard]] Sample by_rule(const Vec3& point) const override {
    const std::optional<Sample> like = by_likeness(point);
    return like ? *like : chain_->at(point);
  }

  ShapePtr shape_;
  ShapePtr chain_;
  Shaping shaping_;
};

/// In two dimensions the third reach takes no part.
Vec3 in_space_of(const Shape& shape, Vec3 reach) {
  if (shape.dimension() == 2) reach.z = std::min(reach.x, reach.y);
  return reach;
}

}  // namespace

ShapePtr offset(const ShapePtr& shape, double distance) {
  return distance == 0 ? shape : std::make_shared<BallOffset>(shape, distance);
}

ShapePtr offset_by_box(ShapePtr shape, const Vec3& half_size) {
  const Vec3 half = in_space_of(*shape, half_size);
  const auto excess = [half](const Vec3& point, const Vec3& seat) {
    const Vec3 way = point - seat;
    const Vec3 past = Vec3{std::abs(way.x), std::abs(way.y), std::abs(way.z)} - half;
    return std::sqrt(square_distance({-half, half}, way)) +
           std::min(0.0, std::max({past.x, past.y, past.z}));
  };
  return std::make_shared<GenericOffset>(
      std::move(shape), Figure{excess, 1, std::min({half.x, half.y, half.z}), length(half)});
}

ShapePtr offset_by_ellipsoid(ShapePtr shape, const Vec3& radii) {
  const Vec3 reach = in_space_of(*shape, radii);
  const double least = std::min({reach.x, reach.y, reach.z});
  const auto excess = [reach, least](const Vec3& point, const Vec3& seat) {
    const Vec3 way = point - seat;
    return (length({way.x / reach.x, way.y / reach.y, way.z / reach.z}) - 1) * least;
  };
  return std::make_shared<GenericOffset>(std::move(shape),
                                         Figure{excess, 1, least, max_norm(reach)});
}

ShapePtr offset_by_ball(ShapePtr shape, VaryingRadius radius) {
  const auto excess = [at = std::move(radius.at)](const Vec3& point, const Vec3& seat) {
    return length(point - seat) - at(seat);
  };
  return std::make_shared<GenericOffset>(std::move(shape),
                                         Figure{excess, 1 + radius.slope, 0, radius.most});
}

ShapePtr fillet(const ShapePtr& shape, double convex, double concave) {
  return convex + concave == 0 ? shape : std::make_shared<Fillet>(shape, convex, concave);
}

ShapePtr skin(const ShapePtr& shape, double thickness) {
  return combined(offset(shape, thickness), Operator::subtract, shape);
}

ShapePtr convex_residual(const ShapePtr& shape, double radius) {
  return combined(shape, Operator::subtract, fillet(shape, radius, 0));
}

ShapePtr concave_residual(const ShapePtr& shape, double radius) {
  return combined(fillet(shape, 0, radius), Operator::subtract, shape);
}

}  // namespace kumiki::field
