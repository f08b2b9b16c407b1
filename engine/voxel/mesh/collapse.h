#pragma once

#include <cstdint>
#include <vector>

#include "voxel/mesh/skin.h"

namespace kumiki::voxel {

/// The joining of an edge's two ends into one vertex, while it is being weighed.
class Collapse {
 public:
  /// One of the triangles that remain around the new vertex.
  struct Blade {
    /// The half-edge that leaves the old vertex.
    std::uint32_t half;
    /// The far corners, from the middle of the edge.
    Vec3 left;
    Vec3 right;
    /// Normal to it and twice its area: before, and after `place`.
    Vec3 old_normal;
    Vec3 normal;
  };

  explicit Collapse(Skin& skin) : skin_(skin), marks_(skin.positions.size()) {}

  /// Takes up an edge. Returns whether joining its ends would keep the topology and the pins.
  bool take(std::uint32_t half);

  /// Puts the new vertex where it keeps the volume and sweeps the least (Lindstrom and Turk). Where
  /// that leaves a choice, it stays near the edge's middle, or with `lean` ±1 near one end.
  /// Returns the sum of the squares of the swept volumes.
  double place(int lean = 0);

  /// Whether no triangle would turn by more than the angle of this cosine, fold over or vanish.
  [[nodiscard]] bool sound(double least_cosine);

  void carry_out();

  [[nodiscard]] const std::vector<Blade>& blades() const { return blades_; }
  [[nodiscard]] const Vec3& middle() const { return middle_; }
  /// The new vertex, from the middle of the edge.
  [[nodiscard]] const Vec3& offset() const { return offset_; }

 private:
  void add_plane(const Vec3& normal, const Vec3& through);

  Skin& skin_;
  std::uint32_t half_ = 0;
  /// In their order around the new vertex.
  std::vector<Blade> blades_;
  std::vector<std::uint32_t> marks_;
  std::uint32_t mark_ = 0;
  Vec3 middle_;
  Vec3 offset_;
  /// Over the old triangles' planes `n·x = d`, the sums of `n nᵀ`, `n d`, `d²`, `n` and `d`.
  std::array<Vec3, 3> quadric_;
  Vec3 pull_;
  double rest_ = 0;
  Vec3 normal_sum_;
  double level_sum_ = 0;
};

}  // namespace kumiki::voxel
