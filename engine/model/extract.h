#pragma once

#include "model/expression.h"
#include "model/merged_model.h"
#include "model/selection.h"

namespace kumiki {

/// The part of the merged model that an expression stands for (Masuda 5.8). It changes nothing.
Selection extract(const MergedModel& model, const Expression& expression);

}  // namespace kumiki
