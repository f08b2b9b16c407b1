#pragma once

#include <memory>
#include <optional>

#include "model/step.h"
#include "voxel/history/part.h"
#include "voxel/shapes.h"

namespace kumiki::voxel {

/// One step of a history: a Boolean with a placed tool, or a transform of the body itself.
struct Action {
  /// Unset for a transform.
  std::optional<Operator> op;
  /// The tool, unless there is a part.
  Shape shape;
  std::shared_ptr<Part> part;
  Affine placement;

  bool operator==(const Action&) const = default;
};

/// Throws `limit-exceeded`.
std::shared_ptr<const Body> perform(const Action& action, const Body& body);

}  // namespace kumiki::voxel
