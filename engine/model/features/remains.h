#pragma once

#include <map>
#include <optional>

#include "model/expression.h"
#include "model/features/element_names.h"
#include "model/merged_model.h"
#include "model/selection.h"

namespace kumiki {

/// A form feature (Masuda 5.7): the shape of a primitive or group, or a primitive's face or edge.
struct Feature {
  Step shape;  ///< As an operand by itself.
  bool subtractive = false;
  std::optional<ElementName> element;
};

/// What is left of a feature in the result. Sizes are volumes, areas, lengths or numbers of points.
struct Remains {
  int dimension = 0;
  double size = 0;
  /// Of a volume, the part that is still material, or still air if it is subtractive. Of anything
  /// thinner, the part that shows.
  double remaining = 0;
  /// The rest, by the primitive that buried it or cut it away. The key is unset where none did, as
  /// for the part of a hole's wall that stands out of the material.
  std::map<Primitive, double> lost;
};

Remains remains_of(const MergedModel& model, const Expression& expression, const Selection& result,
                   const Feature& feature);

}  // namespace kumiki
