#pragma once

#include <cstddef>
#include <vector>

#include "drawing/reading.h"

namespace kumiki::drawing {

constexpr const char* kThreadRemark = "screw threads were taken as plain bores and rods";

/// A screw thread is drawn as two diameters, of which the solid has one. Where the other is three
/// quarters of a circle, its lines are removed from all views. Where it is a whole circle, it may
/// be a thin tube as well, so its lines become `thread_lines`. Returns how many were removed.
/// Precondition: the views are reconciled.
std::size_t find_threads(std::vector<View>& views, double tolerance);

}  // namespace kumiki::drawing
