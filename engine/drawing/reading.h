#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing {

enum class Projection { kFirst, kThird };
enum class ViewName { kFront, kTop, kRight, kLeft, kBottom, kBack };

/// How a view looks at the model, whose axes are numbered X = 0, Y = 1, Z = 2.
struct ViewAxes {
  int u = 0;           ///< The model axis of a stroke's x. Always less than `v`.
  int v = 2;           ///< The model axis of a stroke's y.
  int sight = 1;       ///< The model axis that the view looks along.
  int sight_sign = 1;  ///< +1 where the eye is at the low end of that axis, else -1.
};

/// Front looks along +Y, top along -Z and right along -X.
ViewAxes axes_of(ViewName name);

/// A section shows this area of its view without what lies before this coordinate along its sight.
struct Slice {
  Rect area;
  double depth = 0;
};

/// One orthographic view. A point (x, y) of a stroke stands for the model points whose coordinate
/// on `axes.u` is x and on `axes.v` is y, in mm, so opposite views share their coordinates.
struct View {
  ViewName name = ViewName::kFront;
  ViewAxes axes;
  /// No two strokes overlap, and each is as long as it can be: they are not split at junctions.
  /// A coordinate that occurs twice, in this view or another, is the same double both times.
  std::vector<Stroke> strokes;
  /// Where the file draws each dash by itself, a short hidden line is one dash and looks solid. A
  /// solid stroke up to this long, in mm, may then be hidden. It is 0 for other files.
  double longest_lone_dash = 0;
  /// The size of a pixel in mm, where the strokes were traced from a picture. Otherwise 0.
  double grain = 0;
  /// Hints of axes and symmetry. They are no edges.
  std::vector<Stroke> centre_lines;
  /// The view shows the part cut open, wholly or by half. Its solid lines may lie behind material,
  /// its hidden lines are left out, and `hatching` lies on the material in the cutting plane. A
  /// section that is known by its caption alone has no hatching.
  bool section = false;
  std::vector<Stroke> hatching;
  /// Where the section is cut. It is empty if that is not known.
  std::vector<Slice> cut;
  /// The strokes, in order, that may only stand for a screw thread.
  std::vector<std::size_t> thread_lines;
  /// The file that holds the view, and the map from the view's coordinates to that file's own.
  int file = 0;
  Map2 to_file;
};

/// What a line of the sheet was taken for.
enum class Role { kVisible, kHidden, kCentre, kDimension, kHatch, kFrame, kPictorial, kOther };

/// A line as the file has it, in the file's own coordinates.
struct SheetLine {
  Stroke stroke;
  Role role = Role::kOther;
  int file = 0;
  /// The view that it is an edge of, if any.
  std::optional<ViewName> view;
};

/// A closed outline that is a view or might be one, in the file's own coordinates.
struct SheetOutline {
  Rect area;
  int file = 0;
  std::optional<ViewName> view;
};

/// One way to understand a drawing. The part's low corner is at the origin, and Z is up.
struct Reading {
  Projection projection = Projection::kThird;
  double millimetres_per_unit = 1;
  /// How far a drawn line may lie from where it was meant, in mm. Snapping makes coordinates along
  /// the axes equal, but a point on a slope or a curve may still be off it by this much.
  double tolerance = 0;
  /// Two or more, in the order of `ViewName`, along two different axes at least.
  std::vector<View> views;
  /// Every line of the files, for display. All readings list the same lines in the same order.
  std::vector<SheetLine> sheet;
  std::vector<SheetOutline> outlines;
  /// Whether the file's y axis points down the page, as in SVG.
  bool y_down = false;
  std::vector<std::string> warnings;
};

/// The names that results use: "first", "front", "hidden", and so on.
const char* to_string(Projection projection);
const char* to_string(ViewName name);
const char* to_string(Role role);

}  // namespace kumiki::drawing
