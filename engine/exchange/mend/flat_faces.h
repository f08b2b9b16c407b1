#pragma once

#include "exchange/mend/patchwork.h"

namespace kumiki::exchange {

/// Finds the faces that lay in one plane before a file rounded each coordinate by up to `error`,
/// and puts them back in it. They become one polygon, unless they have rings: the model then joins
/// them. The faces lose their sources.
void restore_flat_faces(Patchwork& mesh, double error);

}  // namespace kumiki::exchange
