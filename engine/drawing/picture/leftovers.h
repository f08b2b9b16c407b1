#pragma once

#include <vector>

#include "drawing/picture/gauge.h"
#include "drawing/sheet.h"

namespace kumiki::drawing::picture {

constexpr int kThickPen = 0;
constexpr int kThinPen = 1;

/// The stretches of the trails, on the straightened sheet, that have the width of an edge and that
/// no mark accounts for. They stand as visible curves, so a solid must explain them or be flagged.
std::vector<Stroke> leftovers(const std::vector<Trail>& trails, const Sheet& sheet,
                              const Gauge& gauge);

}  // namespace kumiki::drawing::picture
