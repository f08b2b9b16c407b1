#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "drawing/reading.h"

namespace kumiki::drawing {

constexpr double kMillimetresPerInch = 25.4;

/// A file may expand to no more strokes, texts and references than this.
constexpr std::size_t kMaxItems = 300000;

/// Blocks and elements may nest no deeper than this.
constexpr int kMaxNesting = 100;

/// No coordinate may be larger, in the file's units.
constexpr double kMaxFileCoordinate = 1e12;

/// A stroke of a sheet, with the role that its style suggests.
struct Mark {
  Stroke stroke;
  Role role = Role::kVisible;
  /// Marks of one layer, colour and width share a pen.
  int pen = 0;
};

/// A text, in UTF-8.
struct Label {
  Vec2 at;
  double height = 0;
  std::string text;
};

/// A filled arrowhead, which points along the unit vector `direction`.
struct Arrow {
  Vec2 tip;
  Vec2 direction;
  double size = 0;
};

/// A length as it is drawn, in the file's units, and as its dimension states it.
struct Dimension {
  double drawn = 0;
  double stated = 0;
  /// How far rounding may have moved the stated value.
  double rounding = 0;
  /// The unit that the text names, in mm.
  std::optional<double> unit;
};

/// A shape that is filled with one colour.
struct Fill {
  std::vector<Stroke> outline;
  bool white = false;
  /// The subpaths of one element share this number, and its fill rule.
  std::size_t shape = 0;
  bool even_odd = false;
};

/// All that a file shows, in the file's units, with y pointing up the page.
struct Sheet {
  std::string name;
  std::vector<Mark> marks;
  std::vector<Label> labels;
  std::vector<Arrow> arrows;
  std::vector<Dimension> dimensions;
  /// The outline of each subpath that is filled with a colour and is not among the marks.
  std::vector<Fill> fills;
  /// As in `View`.
  double longest_lone_dash = 0;
  /// The size of a pixel, where the lines were traced from a picture. It is 0 for other files.
  double grain = 0;
  /// Nothing in the file gives a size, so `unit` is a mere guess.
  bool needs_length = false;
  /// The file's unit in mm, where it declares one.
  std::optional<double> unit;
  /// The file is set up for inches, though it may declare no unit.
  bool imperial = false;
  /// The coordinates are those of the printed page, not of the part.
  bool on_paper = false;
  /// The file's own y is the negative of the sheet's.
  bool y_down = false;
  std::vector<std::string> warnings;
};

inline bool is_edge(Role role) { return role == Role::kVisible || role == Role::kHidden; }

/// The arrowhead with these corners, if they form a slim isosceles triangle.
std::optional<Arrow> arrow_from(Vec2 a, Vec2 b, Vec2 c);

/// Adds a mark, as a segment or an arc where a curve is one. Marks of no length are dropped.
void add_mark(Sheet& sheet, const Stroke& stroke, Role role, int pen);

/// Throws the `bad-drawing` error. `file` names the place.
[[noreturn]] void reject(const std::string& file, const std::string& cause);

}  // namespace kumiki::drawing
