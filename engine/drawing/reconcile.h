#pragma once

#include <vector>

#include "drawing/reading.h"

namespace kumiki::drawing {

/// Cleans views that lie roughly in model coordinates, and makes them agree: joins their lines,
/// brings them into register, mends gaps, and snaps each axis across the views that share it.
/// Returns the tolerance of the result, in mm.
double reconcile(std::vector<View>& views);

/// How well the views agree as they lie, from 0 to 1; less than 0 where their sizes differ.
double agreement(const std::vector<View>& views);

/// The axis of the view's strokes that stands for an axis of the model, or -1 if it looks along it.
inline int local_axis(const View& view, int model_axis) {
  return view.axes.u == model_axis ? 0 : view.axes.v == model_axis ? 1 : -1;
}

/// Moves all that a view holds along one of its axes. It keeps its place in the file.
void shift_view(View& view, int axis, double by);

}  // namespace kumiki::drawing
