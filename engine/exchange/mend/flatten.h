#pragma once

#include <vector>

#include "exchange/part.h"

namespace kumiki::exchange {

/// Vertices that are meant to lie in one plane.
struct Flat {
  Indices faces;
  Indices vertices;
  Vec3 normal;
};

/// Moves vertices as little as it takes to make the flats plane, and by no more than `reach`.
/// A flat that is square to an axis keeps its coordinate. Drops the flats that it cannot satisfy.
void flatten(std::vector<Vec3>& vertices, std::vector<Flat>& flats, double reach);

}  // namespace kumiki::exchange
