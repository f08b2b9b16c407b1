#pragma once

#include <string>

#include "exchange/brep/boundary.h"
#include "exchange/part.h"

namespace kumiki::exchange {

/// An AP214 file in millimetres, with one product. `time` is as in ISO 8601.
/// With `faceted` it is a faceted B-rep, and the boundary must have only flat faces.
std::string write_step(const Part& part, const brep::Boundary& boundary, bool faceted,
                       const std::string& time);

}  // namespace kumiki::exchange
