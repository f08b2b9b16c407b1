#pragma once

#include <optional>
#include <vector>

#include "model/inspect/boundary.h"

namespace kumiki {

struct Circle {
  Vec3 centre;
  double radius = 0;
};

/// An edge of the result as a user sees it: creases or wires, end to end, from corner to corner.
struct Run {
  std::vector<Vertex> vertices;  ///< A closed run ends with its first.
  std::optional<Circle> circle;  ///< If it is an arc of one.
  bool straight = true;
  double length = 0;  ///< Along the true circle, if it has one.

  [[nodiscard]] bool closed() const { return vertices.front() == vertices.back(); }
};

/// Whether an edge of the complex shows in the result, as a crease or a wire.
bool shows(Model& model, Edge edge);

/// Precondition: the edge shows.
Run run_through(Model& model, Edge edge);

}  // namespace kumiki
