#include "field/query/primitives.h"

#include <numbers>
#include <utility>

#include "field/offset/ring.h"
#include "field/query/profile_distance.h"
#include "field/shaping/combine.h"
#include "field/shaping/faceting_error.h"
#include "model/shapes/solids.h"
#include "model/shapes/sweep.h"

namespace kumiki::field {
namespace {

/// The sides of a circle in a likeness.
constexpr int kLikenessSegments = 96;

Likeness likeness_of(const Polyhedron& shape, const Affine& placement = {}) {
  Skin skin = skin_of(shape, placement);
  // The middle of a triangle sags by a third more than the middles of its sides, at most.
  const double error = faceting_error(skin).deepest * 4 / 3;
  return {std::move(skin), error};
}

Sample nearer(bool inside, const Vec3& point, std::initializer_list<Vec3> feet) {
  const Vec3 foot =
      std::min(feet, [&](auto& a, auto& b) { return length(a - point) < length(b - point); });
  return Sample::exactly(inside || length(foot - point) <= kOnBoundary, point, foot);
}

class Faceted : public Shape {
 public:
  Faceted(Skin skin, int dimension)
      : Shape(dimension, bounds_of(skin)), skin_(std::move(skin)), index_(skin_) {}

  [[nodiscard]] std::optional<Likeness> likeness(const Box&) const override {
    return dimension() == 3 ? std::optional(Likeness{skin_}) : std::nullopt;
  }

 private:
  [[nodiscard]] Sample by_rule(const Vec3& point) const override {
    return sample_of(index_, point);
  }

  Skin skin_;
  SkinIndex index_;
};

Box bounds_of(const HalfSpace& plane) {
  Box box = kEverywhere;
  const int axis = dominant_axis(plane.normal);
  if (sum_norm(plane.normal) > std::abs(plane.normal[axis])) return box;
  (plane.normal[axis] > 0 ? box.high : box.low)[axis] = plane.offset * plane.normal[axis];
  return box;
}

class Half : public Shape {
 public:
  Half(const HalfSpace& plane, int dimension) : Shape(dimension, bounds_of(plane)), plane_(plane) {}

  [[nodiscard]] std::optional<Likeness> likeness(const Box& window) const override {
    const Vec3 centre = (window.low + window.high) / 2;
    const double reach = length(window.high - window.low);
    const double rise = std::min(-plane_.height(centre), reach);
    const Vec3 u = across(plane_.normal);
    const Affine frame{{u, cross(plane_.normal, u), plane_.normal}, centre};
    const Vec3 corner{-reach, -reach, rise - 2 * reach};
    return Likeness{skin_of(make_box(Vec3{2, 2, 2} * reach), then(translation(corner), frame))};
  }

 private:
  [[nodiscard]] Sample by_rule(const Vec3& point) const override {
    const double height = plane_.height(point);
    return nearer(height < 0, point, {point - plane_.normal * height});
  }

  HalfSpace plane_;
};

Box raised(Box box, double height) {
  box.high.z = height;
  return box;
}

/// Without a height, it is the profile itself.
class Extruded : public Shape {
 public:
  Extruded(const Profile& profile, double height)
      : Shape(height > 0 ? 3 : 2, raised(ProfileDistance(profile).bounds(), height)),
        profile_(profile),
        distance_(profile),
        height_(height) {}

  [[nodiscard]] std::optional<Likeness> likeness(const Box& window) const override {
    const Outline outline = facet_profile(profile_, kLikenessSegments);
    if (dimension() == 3) return likeness_of(extrude(outline, height_));
    return likeness_of(extrude(outline, window.high.z - window.low.z),
                       translation({0, 0, window.low.z}));
  }

 private:
  [[nodiscard]] Sample by_rule(const Vec3& point) const override {
    const Vec3 flat{point.x, point.y, 0};
    const bool within = distance_.contains(flat);
    const Vec3 rim = distance_.nearest(flat);
    if (dimension() == 2) return nearer(within, point, {rim});
    const double level = std::clamp(point.z, 0.0, height_);
    const Vec3 on_end = (within ? flat : rim) + Vec3{0, 0, point.z < height_ / 2 ? 0 : height_};
    return nearer(within && level == point.z, point, {rim + Vec3{0, 0, level}, on_end});
  }

  Profile profile_;
  ProfileDistance distance_;
  double height_;
};

Box turned(const Box& box) {
  return {{-box.high.x, -box.high.x, box.low.y}, {box.high.x, box.high.x, box.high.y}};
}

class Revolved : public Shape {
 public:
  Revolved(const Profile& profile, double degrees)
      : Shape(3, turned(ProfileDistance(profile).bounds())),
        profile_(profile),
        distance_(profile),
        degrees_(degrees) {}

  [[nodiscard]] std::optional<Likeness> likeness(const Box&) const override {
    return likeness_of(
        revolve(facet_profile(profile_, kLikenessSegments), degrees_, kLikenessSegments));
  }

 private:
  [[nodiscard]] Sample by_rule(const Vec3& point) const override {
    const auto in_plane = [&](const Vec3& spoke) { return Vec3{dot(point, spoke), point.z, 0}; };
    const auto in_space = [](const Vec3& spoke, const Vec3& flat) {
      return spoke * flat.x + Vec3{0, 0, flat.y};
    };
    const auto on_end = [&](double degrees) {
      const Vec3 spoke = unit_circle(degrees);
      return in_space(spoke, distance_.nearest_within(in_plane(spoke)));
    };
    const double angle = std::atan2(point.y, point.x) * 180 / std::numbers::pi;
    if (angle + (angle < 0 ? 360 : 0) > degrees_)
      return nearer(false, point, {on_end(0), on_end(degrees_)});
    const Vec3 spoke = unit_circle(angle);
    const bool within = distance_.contains(in_plane(spoke));
    const Vec3 on_side = in_space(spoke, distance_.nearest(in_plane(spoke), true));
    if (degrees_ == 360) return nearer(within, point, {on_side});
    return nearer(within, point, {on_side, on_end(0), on_end(degrees_)});
  }

  Profile profile_;
  ProfileDistance distance_;
  double degrees_;
};

Box placed_bounds(const Box& box, const Affine& placement) {
  Box placed;
  for (unsigned corner = 0; corner < 8; ++corner) {
    const auto pick = [&](int axis) {
      return ((corner >> axis & 1U) != 0 ? box.high : box.low)[axis];
    };
    placed.include(placement.point({pick(0), pick(1), pick(2)}));
  }
  return placed;
}

/// No length grows by more under the map. It is the least such factor if the columns are square
/// to each other, as they are after a scale and then a turn.
double greatest_stretch(const Affine& map) {
  double greatest = 0;
  for (const Vec3& column : map.columns) {
    double sum = 0;
    for (const Vec3& other : map.columns) sum += std::abs(dot(column, other));
    greatest = std::max(greatest, sum);
  }
  return std::sqrt(greatest);
}

class Placed : public Shape {
 public:
  Placed(ShapePtr shape, const Affine& placement)
      : Shape(3, placed_bounds(shape->bounds(), placement)),
        shape_(std::move(shape)),
        placement_(placement),
        back_(inverse(placement)),
        least_stretch_(1 / greatest_stretch(back_)) {}

  [[nodiscard]] std::optional<Likeness> likeness(const Box& window) const override {
    const auto own = shape_->likeness(placed_bounds(window, back_));
    if (!own) return std::nullopt;
    return Likeness{skin_of(polyhedron_of(own->skin), placement_),
                    own->error * greatest_stretch(placement_)};
  }

 private:
  [[nodiscard]] Sample by_rule(const Vec3& point) const override {
    const Sample own = shape_->at(back_.point(point));
    const double bound = own.distance * least_stretch_;
    if (!own.nearest) return {own.inside, bound};
    const Sample sample = Sample::exactly(own.inside, point, placement_.point(*own.nearest));
    return sample.distance <= bound + kOnBoundary ? sample
                                                  : Sample{own.inside, bound, {}, sample.distance};
  }

  ShapePtr shape_;
  Affine placement_;
  Affine back_;
  double least_stretch_;
};

}  // namespace

Skin skin_of(const Polyhedron& shape, const Affine& placement) {
  Combiner combiner;
  return combiner.result({combiner.operand(shape, placement)});
}

ShapePtr faceted_shape(Skin skin, int dimension) {
  return std::make_shared<Faceted>(std::move(skin), dimension);
}

ShapePtr half_space(const HalfSpace& plane, int dimension) {
  return std::make_shared<Half>(plane, dimension);
}

ShapePtr profile_shape(const Profile& profile) { return std::make_shared<Extruded>(profile, 0); }

ShapePtr extruded_shape(const Profile& profile, double height) {
  return std::make_shared<Extruded>(profile, height);
}

ShapePtr revolved_shape(const Profile& profile, double degrees) {
  return std::make_shared<Revolved>(profile, degrees);
}

ShapePtr placed(ShapePtr shape, const Affine& placement) {
  return placement == Affine{} ? shape : std::make_shared<Placed>(std::move(shape), placement);
}

}  // namespace kumiki::field
