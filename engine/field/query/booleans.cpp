#include "field/query/booleans.h"

#include <utility>

#include "field/shaping/combine.h"
#include "geometry/error.h"
#include "model/shapes/solids.h"

namespace kumiki::field {
namespace {

/// How far past a boundary a probe looks to see what lies behind it, in mm.
constexpr double kProbe = 1e-6;

class Complement : public Shape {
 public:
  explicit Complement(ShapePtr shape)
      : Shape(shape->dimension(), kEverywhere), operand(std::move(shape)) {}

  [[nodiscard]] std::optional<Likeness> likeness(const Box& window) const override {
    std::optional<Likeness> own = operand->likeness(window);
    if (!own || !is_solid(own->skin)) return std::nullopt;
    Combiner combiner;
    const Step all = combiner.operand(make_box(window.high - window.low), translation(window.low));
    own->skin = combiner.result({all, acting(combiner.operand(own->skin), Operator::subtract)});
    return own;
  }

  ShapePtr operand;

 private:
  [[nodiscard]] Sample by_rule(const Vec3& point) const override {
    Sample sample = operand->at(point);
    sample.inside = !sample.inside || (sample.nearest && sample.distance <= kOnBoundary);
    return sample;
  }
};

Box combined_bounds(Box first, Operator op, const Box& second) {
  if (op == Operator::add) first.include(second);
  for (int axis = 0; axis < 3 && op == Operator::intersect; ++axis) {
    first.low[axis] = std::max(first.low[axis], second.low[axis]);
    first.high[axis] = std::min(first.high[axis], second.high[axis]);
    if (first.low[axis] > first.high[axis]) return {};
  }
  return first;
}

class Boolean : public Shape {
 public:
  Boolean(ShapePtr first, Operator op, ShapePtr second)
      : Shape(first->dimension(), combined_bounds(first->bounds(), op, second->bounds())),
        operands_{std::move(first), std::move(second)},
        op_(op) {}

  [[nodiscard]] std::optional<Likeness> likeness(const Box& window) const override {
    const auto first = operands_[0]->likeness(window);
    const auto second = operands_[1]->likeness(window);
    if (!first || !second || !is_solid(first->skin) || !is_solid(second->skin)) return std::nullopt;
    return Likeness{combine(first->skin, op_, second->skin), std::max(first->error, second->error)};
  }

 private:
  /// Whether the operand settles the result by itself: by being inside for a union, and outside
  /// for an intersection.
  [[nodiscard]] bool settles(int operand, const Sample& sample) const {
    return sample.inside == (op_ == Operator::add || (op_ == Operator::subtract && operand == 1));
  }

  [[nodiscard]] Sample by_rule(const Vec3& point) const override {
    if (bounds().empty()) return {false, Box::kFar};
    const std::array samples{operands_[0]->at(point), operands_[1]->at(point)};
    const std::array settled{settles(0, samples[0]), settles(1, samples[1])};
    const bool inside = applied(samples[0].inside, op_, samples[1].inside);
    // The result changes where the first operand does, or else where the last that settles it does.
    const bool second_nearer = samples[1].distance < samples[0].distance;
    const int chosen =
        static_cast<int>(settled[0] != settled[1] ? settled[1] : second_nearer != settled[0]);
    const Sample& sample = samples[chosen];
    if (!sample.nearest) return {inside, sample.distance};

    // Its nearest point is the result's, unless the other operand takes over there.
    const Shape& other = *operands_[1 - chosen];
    const Sample there = other.at(*sample.nearest);
    const bool shared = there.distance < kProbe;
    const Vec3 probe = *sample.nearest +
                       normalized(*sample.nearest - point) * (settled[chosen] ? kProbe : -kProbe);
    const bool hidden = shared ? sample.distance < kProbe || settles(1 - chosen, other.at(probe))
                               : settles(1 - chosen, there);
    if (hidden) return {inside, sample.distance};
    return Sample::exactly(inside || sample.distance <= kOnBoundary, point, *sample.nearest);
  }

  std::array<ShapePtr, 2> operands_;
  Operator op_;
};

}  // namespace

ShapePtr complement(ShapePtr shape) {
  const auto* twice = dynamic_cast<const Complement*>(shape.get());
  return twice != nullptr ? twice->operand : std::make_shared<Complement>(std::move(shape));
}

ShapePtr combined(ShapePtr first, Operator op, ShapePtr second) {
  if (first->dimension() != second->dimension()) {
    throw Error("invalid-argument",
                "a field in two dimensions cannot be combined with one in three");
  }
  return std::make_shared<Boolean>(std::move(first), op, std::move(second));
}

}  // namespace kumiki::field
