#pragma once

#include <cstddef>
#include <string>

#include "geometry/error.h"

namespace kumiki {

/// The most facets that one primitive may have.
constexpr std::size_t kMaxFacets = 500'000;

/// Refuses a shape before its facets are made. In floating point, so a product cannot overflow.
inline void require_facets_within_limit(double facets) {
  if (facets <= kMaxFacets) return;
  throw Error("limit-exceeded", "it would have more than " + std::to_string(kMaxFacets) +
                                    " facets; use fewer segments, points or faces");
}

}  // namespace kumiki
