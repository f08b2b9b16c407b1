#pragma once

#include <cstdint>

#include "topology/complex.h"

namespace kumiki {

template <class Id>
inline constexpr int kDimension = -1;
template <>
inline constexpr int kDimension<Vertex> = 0;
template <>
inline constexpr int kDimension<Edge> = 1;
template <>
inline constexpr int kDimension<Face> = 2;
template <>
inline constexpr int kDimension<Volume> = 3;

/// A vertex, edge, face or volume.
struct Cell {
  template <class Tag>
  Cell(Handle<Tag> id) : dimension(kDimension<Handle<Tag>>), index(id.index) {}
  Cell(int dimension, std::uint32_t index) : dimension(dimension), index(index) {}

  /// Unset if the cell is of another kind.
  template <class Id>
  [[nodiscard]] Id as() const {
    return dimension == kDimension<Id> ? Id{index} : Id{};
  }

  bool operator==(const Cell&) const = default;
  bool operator<(const Cell& other) const {
    return dimension != other.dimension ? dimension < other.dimension : index < other.index;
  }

  int dimension;
  std::uint32_t index;
};

/// The paper's volumes are the covered ones. The others are the air, and no cells of the shape.
inline bool is_solid(const Complex& complex, Volume volume) {
  return !complex[volume].cover.empty();
}

inline void set_solid(Complex& complex, Volume volume, bool solid) {
  complex[volume].cover.assign(solid ? 1 : 0, Primitive{0});
}

}  // namespace kumiki
