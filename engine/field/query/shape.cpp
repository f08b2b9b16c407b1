#include "field/query/shape.h"

namespace kumiki::field {

Sample sample_of(const SkinIndex& index, const Vec3& point) {
  const auto foot = index.nearest(point);
  if (!foot) return {index.contains(point), Box::kFar};
  return Sample::exactly(foot->distance <= kOnBoundary || index.contains(point), point,
                         foot->position);
}

std::optional<Sample> Shape::by_likeness(const Vec3& point) const {
  if (!tried_ && is_finite(bounds_) && !bounds_.empty()) {
    // The margin keeps the window's own faces, and the ends of a prism, from ever being nearest.
    auto made = likeness(bounds_.padded(max_norm(bounds_.high - bounds_.low)));
    if (made) indexed_ = std::make_unique<Indexed>(std::move(*made));
  }
  tried_ = true;
  if (!indexed_) return std::nullopt;
  const Sample sample = sample_of(indexed_->index, point);
  const double error = indexed_->likeness.error;
  if (error == 0) return sample;
  return Sample{sample.inside, std::max(0.0, sample.distance - error), {}, sample.distance + error};
}

Sample Shape::at(const Vec3& point) const {
  const Sample ruled = by_rule(point);
  if (ruled.exact()) return ruled;
  const std::optional<Sample> like = by_likeness(point);
  if (!like) return ruled;
  if (like->exact()) return *like;
  if (like->distance > ruled.distance) return *like;
  return {ruled.inside,
          ruled.distance,
          {},
          std::max(ruled.distance, std::min(ruled.at_most, like->at_most))};
}

}  // namespace kumiki::field
