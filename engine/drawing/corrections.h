#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Whatever is drawn along one line, arc or curve has this role. An edge is added if none is drawn.
struct LineCorrection {
  std::vector<Vec2> points;
  Role role = Role::kOther;
  std::size_t file = 0;
};

/// The edges within an area are this view.
struct ViewCorrection {
  ViewName name = ViewName::kFront;
  Rect area;
  std::size_t file = 0;
};

/// The part's overall length along an axis of the model, or else its greatest along any.
struct KnownLength {
  double millimetres = 0;
  std::optional<int> axis;
};

/// What the user knows better than the sheet. Places are in the files' own coordinates.
struct Corrections {
  std::optional<Projection> projection;
  std::optional<double> millimetres_per_unit;
  std::optional<KnownLength> length{};
  /// All the views, or none to have them found.
  std::vector<ViewCorrection> views{};
  /// A later one overrules an earlier.
  std::vector<LineCorrection> lines{};
};

/// The pen of corrected lines, which are never set aside with the others of a pen.
constexpr int kUsersPen = -1;

/// The map from a sheet's coordinates to its file's own.
inline Map2 sheet_to_file(const Sheet& sheet) { return scale_by(1, sheet.y_down ? -1 : 1); }

/// Applies corrections to the marks that lie within `reach` of them. A mark that runs on beyond a
/// correction is split.
void correct_lines(Sheet& sheet, const std::vector<LineCorrection>& lines, double reach);

}  // namespace kumiki::drawing
