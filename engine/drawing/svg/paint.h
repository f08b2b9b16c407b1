#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "drawing/sheet.h"
#include "drawing/svg/path.h"
#include "drawing/svg/style.h"

namespace kumiki::drawing::svg {

/// How a shape is painted.
struct Paint {
  const Style& style;
  /// The size of a user unit on the sheet.
  double scale = 1;
  /// What the name of its layer says.
  std::optional<Role> named_role;
  /// Its fill is a pattern.
  bool patterned = false;
};

/// Puts shapes on a sheet: strokes as marks, slim filled triangles and markers as arrowheads, and
/// pattern fills as hatching. Other fills, text turned into paths among them, are left out.
class Painter {
 public:
  explicit Painter(Sheet& sheet) : sheet_(sheet) {}

  /// `subpaths` are in the sheet's coordinates.
  void paint(const std::vector<Subpath>& subpaths, const Paint& paint);

 private:
  bool paint_arrow(const Subpath& subpath);
  void paint_markers(const Subpath& subpath, const Paint& paint);

  Sheet& sheet_;
  std::map<std::string, int> pens_;
};

}  // namespace kumiki::drawing::svg
