#pragma once

#include <span>
#include <vector>

#include "drawing/dxf/records.h"
#include "drawing/stroke.h"
#include "geometry/affine.h"

namespace kumiki::drawing::dxf {

/// A corner of a polyline, with the bulge of the piece that leaves it.
struct Corner {
  Vec2 at;
  double bulge = 0;
};

std::vector<Stroke> polyline_strokes(const std::vector<Corner>& corners, bool closed);

/// The entity's object coordinate system, by the arbitrary axis algorithm.
Affine object_frame(const Record& entity);

/// How the plane z = `elevation` of `frame` looks from above.
Map2 seen_from_above(const Affine& frame, double elevation);

/// The strokes of a line, arc, circle, ellipse, polyline or spline placed by `frame`, as seen from
/// above; none for other types. `vertices` holds the records that follow a POLYLINE.
std::vector<Stroke> strokes_of(const Record& entity, std::span<const Record> vertices,
                               const Affine& frame);

}  // namespace kumiki::drawing::dxf
