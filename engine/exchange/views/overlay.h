#pragma once

#include "exchange/views/view.h"
#include "geometry/box.h"

namespace kumiki::exchange::views {

/// Joins the flat arcs that lie on one curve, and takes away what lies on one of `cover`.
Arcs overlay(const Arcs& arcs, const Arcs& cover, double tolerance);

/// Contains the arc.
Box box_of(const Arc& arc);

}  // namespace kumiki::exchange::views
