#pragma once

#include <optional>

#include "exchange/views/view.h"

namespace kumiki::exchange::views {

/// A curve in the model that a view draws.
struct Outline {
  Arc arc;
  bool occludes = false;  ///< Whether other lines may pass out of sight behind it.
  /// The circle that it is seen as, if it lies on a cylinder that points at the viewer.
  std::optional<Curve> seen_as{};
};

std::vector<Outline> outlines_of(const Scene& scene);

}  // namespace kumiki::exchange::views
