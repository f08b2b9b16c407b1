#pragma once

#include <string>
#include <vector>

#include "drawing/picture/bitmap.h"

/// One page of a PDF file as a decoder lists it. Each `matrix` leads to the page as it is shown,
/// in points from its top left corner.
namespace kumiki::drawing::pdf {

constexpr double kPointsPerInch = 72;

/// What a path is painted with, if not a colour.
constexpr int kNoPaint = -1;
constexpr int kPattern = -2;

struct Path {
  Map2 matrix;
  /// The operators that build it: m, l, c, v, y, h, and r for a rectangle. Each takes its operands
  /// from `numbers` in turn.
  std::string verbs;
  std::vector<double> numbers;
  /// Colours, as 0xRRGGBB.
  int stroke = 0;
  int fill = kNoPaint;
  double width = 1;
  std::vector<double> dashes;
  std::string layer;
  /// The earlier path that clips this one, or -1.
  int clip = -1;
};

/// A text that begins at the origin of `matrix`, whose unit is the font's size.
struct Text {
  std::string text;
  Map2 matrix;
  /// On the page.
  double width = 0;
};

/// A picture that fills the unit square of `matrix`, with its first row at y = 1.
struct Picture {
  picture::Bitmap grey;
  Map2 matrix;
};

struct Page {
  Vec2 size;
  std::vector<Path> paths;
  std::vector<Text> texts;
  std::vector<Picture> pictures;
};

}  // namespace kumiki::drawing::pdf
