#include "voxel/mesh/collapse.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kumiki::voxel {
namespace {

/// Beside the swept volumes: the weights of the volume as a whole, and of staying near the edge.
constexpr double kVolumeWeight = 20;
constexpr double kAnchorWeight = 1e-3;

/// Neighbouring triangles whose normals have a lower cosine are folded onto each other.
constexpr double kFoldCosine = -0.9;

/// No triangle is made thinner than this, in voxels.
constexpr double kLeastHeight = 0.05;

/// Whether the cosine of the angle between two vectors is above `cosine`.
bool within_angle(const Vec3& a, const Vec3& b, double cosine) {
  const double product = dot(a, b);
  return product * std::abs(product) > cosine * std::abs(cosine) * dot(a, a) * dot(b, b);
}

}  // namespace

void Collapse::add_plane(const Vec3& normal, const Vec3& through) {
  const double level = dot(normal, through);
  quadric_[0] = quadric_[0] + normal * normal.x;
  quadric_[1] = quadric_[1] + normal * normal.y;
  quadric_[2] = quadric_[2] + normal * normal.z;
  pull_ = pull_ + normal * level;
  rest_ += level * level;
  normal_sum_ = normal_sum_ + normal;
  level_sum_ += level;
}

bool Collapse::take(std::uint32_t half) {
  const std::vector<Vec3>& at = skin_.positions;
  const std::uint32_t a = skin_.from(half);
  const std::uint32_t b = skin_.to(half);
  for (int axis = 0; axis < 3; ++axis) {
    if ((skin_.pins[a] & skin_.pins[b]) >> axis & 1 && at[a][axis] != at[b][axis]) return false;
  }
  half_ = half;
  middle_ = (at[a] + at[b]) * 0.5;
  quadric_ = {};
  pull_ = normal_sum_ = {};
  rest_ = level_sum_ = 0;
  blades_.clear();
  ++mark_;
  for (const std::uint32_t first : {half, skin_.twins[half]}) {
    const Vec3 hub = at[skin_.from(first)] - middle_;
    const std::uint32_t last = next_half(skin_.twins[first]);
    std::uint32_t spoke = skin_.twins[previous_half(first)];
    Vec3 left = at[skin_.to(spoke)] - middle_;
    add_plane(cross(hub * -2, left - hub), hub);
    while (spoke != last) {
      const std::uint32_t back = previous_half(spoke);
      const std::uint32_t far = skin_.from(back);
      // A vertex that comes up twice around the edge would pinch the surface.
      if (std::exchange(marks_[far], mark_) == mark_) return false;
      const Vec3 right = at[far] - middle_;
      blades_.push_back({spoke, left, right, cross(left - hub, right - hub), {}});
      add_plane(blades_.back().old_normal, hub);
      left = right;
      spoke = skin_.twins[back];
    }
  }
  return blades_.size() > 2;
}

double Collapse::place(int lean) {
  const std::uint32_t a = skin_.from(half_);
  const std::uint32_t b = skin_.to(half_);
  const Vec3 end = skin_.positions[b] - middle_;
  const double anchor = kAnchorWeight * (quadric_[0].x + quadric_[1].y + quadric_[2].z) + 1e-12;
  std::array<Vec3, 3> rows;
  Vec3 sides = pull_ + normal_sum_ * (kVolumeWeight * level_sum_) + end * (lean * anchor);
  for (int axis = 0; axis < 3; ++axis) {
    rows[axis] = quadric_[axis] + normal_sum_ * (kVolumeWeight * normal_sum_[axis]);
    rows[axis][axis] += anchor;
    if (((skin_.pins[a] | skin_.pins[b]) >> axis & 1) == 0) continue;
    rows[axis] = unit_axis(axis);
    sides[axis] = skin_.pins[b] >> axis & 1 ? end[axis] : -end[axis];
  }
  const Vec3 first = cross(rows[1], rows[2]);
  offset_ =
      (first * sides.x + cross(rows[2], rows[0]) * sides.y + cross(rows[0], rows[1]) * sides.z) *
      (1 / dot(rows[0], first));
  const Vec3 image = quadric_[0] * offset_.x + quadric_[1] * offset_.y + quadric_[2] * offset_.z;
  return std::max(0.0, dot(offset_, image - pull_ * 2) + rest_);
}

bool Collapse::sound(double least_cosine) {
  for (Blade& blade : blades_) {
    const Vec3 left = blade.left - offset_;
    const Vec3 right = blade.right - offset_;
    blade.normal = cross(left, right);
    if (!within_angle(blade.normal, blade.old_normal, least_cosine)) return false;
    const double longest =
        std::max({dot(left, left), dot(right, right), dot(left - right, left - right)});
    if (dot(blade.normal, blade.normal) < kLeastHeight * kLeastHeight * longest) return false;
  }
  const Blade* before = &blades_.back();
  for (const Blade& blade : blades_) {
    const Vec3 beyond = skin_.area_vector(skin_.corners[skin_.twins[next_half(blade.half)] / 3]);
    if (!within_angle(blade.normal, before->normal, kFoldCosine)) return false;
    if (!within_angle(blade.normal, beyond, kFoldCosine)) return false;
    before = &blade;
  }
  return true;
}

void Collapse::carry_out() {
  const std::uint32_t kept = skin_.from(half_);
  const std::uint32_t gone = skin_.to(half_);
  Vec3& position = skin_.positions[kept];
  for (int axis = 0; axis < 3; ++axis) {
    if (skin_.pins[kept] >> axis & 1) continue;
    const bool pinned = skin_.pins[gone] >> axis & 1;
    position[axis] = pinned ? skin_.positions[gone][axis] : middle_[axis] + offset_[axis];
  }
  skin_.pins[kept] |= skin_.pins[gone];
  for (const Blade& blade : blades_) skin_.corners[blade.half / 3][blade.half % 3] = kept;
  for (const std::uint32_t half : {half_, skin_.twins[half_]}) {
    skin_.pair(skin_.twins[next_half(half)], skin_.twins[previous_half(half)]);
    skin_.twins[half] = skin_.twins[next_half(half)] = skin_.twins[previous_half(half)] = kNone;
  }
}

}  // namespace kumiki::voxel
