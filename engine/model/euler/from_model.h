#pragma once

#include "model/euler/editor.h"
#include "model/model.h"

/// Editable copies that share nothing with their model. A facet that the door had to bend stays in
/// triangles.
namespace kumiki::euler {

/// The cells that `Model::result_counts` counts.
Editor copy_result(Model& model);

/// The cells that `Model::merged_counts` counts. Tidies the model.
Editor copy_merged(Model& model);

}  // namespace kumiki::euler
