#pragma once

#include <string>
#include <vector>

#include "exchange/brep/boundary.h"
#include "exchange/part.h"

namespace kumiki::exchange {

struct DrawingOptions {
  bool dxf = false;  ///< Or else SVG.
  bool first_angle = false;
};

/// A sheet with the front, top and right views. Adds to `notes` what it leaves out.
std::string write_drawing(const Part& part, const brep::Boundary& boundary,
                          const DrawingOptions& options, std::vector<std::string>& notes);

}  // namespace kumiki::exchange
