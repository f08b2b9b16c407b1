#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "field/offset/progress.h"
#include "field/skin/skin.h"

namespace kumiki::field {

/// What a rolling ball makes of a shape (Tokumasu 4).
struct Shaping {
  enum class Kind {
    offset,  ///< By `distance`; inward if that is negative.
    round,   ///< The fillet (`convex`, `concave`). Without a convex radius, the pseudo-convex hull.
    shell,   ///< The wall between the shape's boundary and its offset by `distance`.
    residual,  ///< What the fillet of one radius takes away or adds.
  };

  Kind kind = Kind::offset;
  double distance = 0;
  double convex = 0;
  double concave = 0;
  /// For a fillet: only these edges, as `names_edge` reads them.
  std::optional<std::vector<std::string>> edges{};
  /// For a fillet: only within this box.
  std::optional<Box> region{};
  /// For a shell: the faces that get no wall, as `names_face` reads them.
  std::vector<std::string> open{};
  /// How far facets may lie from the true shape, in mm. Unset, the volume decides.
  std::optional<double> tolerance{};
};

/// Makes the shape to be worked on, with so many times the usual number of sides to a circle.
using OperandMaker = std::function<Skin(double refinement)>;

/// The result's volume is right to this part, unless a tolerance is given.
constexpr double kVolumeTolerance = 0.0027;

struct Shaped {
  Skin skin;
  /// Set if the limits on facets kept it from its tolerance: how far off it may be. That is in mm
  /// if a tolerance was given, and else a part of the volume.
  std::optional<double> doubt{};
};

/// Carries a shaping out, as finely as its tolerance asks, and at least at the given refinement.
Shaped shaped(const OperandMaker& operand, const Shaping& shaping, double refinement = 1,
              const Progress& progress = {});

}  // namespace kumiki::field
