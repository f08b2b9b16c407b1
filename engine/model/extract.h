#pragma once

#include <vector>

#include "model/cells.h"
#include "model/expression.h"
#include "model/merged_model.h"
#include "model/selection.h"

namespace kumiki {

/// The part of the merged model that an expression stands for (Masuda 5.8). It changes nothing.
/// Switched cells are then added or subtracted.
Selection extract(const MergedModel& model, const Expression& expression,
                  const std::vector<CellSwitch>& switches = {});

/// Brings a selection without switched cells up to date, when only some volumes can have changed.
void extract_within(const MergedModel& model, const Expression& expression,
                    const HandleSet<Volume>& volumes, Selection& selection);

}  // namespace kumiki
