#pragma once

#include <vector>

#include "drawing/picture/spans.h"

namespace kumiki::drawing::picture {

/// The lengths of the dashes and gaps of hidden lines, in pixels.
struct Dashing {
  double dash = 0;
  double gap = 0;
  /// They are drawn with the pen of the visible lines.
  bool thick = false;

  [[nodiscard]] double period() const { return dash + gap; }
  /// No bare stretch of a hidden line is longer.
  [[nodiscard]] double widest_blank() const { return 1.2 * gap + 1.5; }
  [[nodiscard]] bool is_long(const Span& span) const { return span.own_length() > 1.45 * dash + 2; }
  [[nodiscard]] bool is_short(const Span& span) const {
    return span.is_free() && span.ink_length() < 0.8 * dash;
  }
};

/// The spans of one line, in order.
using Row = std::vector<Span>;

enum class Pattern {
  kUnbroken,
  kDashed,
  /// A short chain line, or a hidden line whose dashes begin anew or overlap those of another.
  kUneven,
  kChain,
};

/// The pattern that rows of equal dashes show, or else the standard one for the picture's pens.
Dashing find_dashing(const std::vector<Track>& tracks, const Ink& ink, const Gauge& gauge);

Pattern pattern_of(const Row& row, const Dashing& dashing);

/// The stretches of even dashes in a row, where a hidden line goes on from a centre line or an
/// extension line.
std::vector<Row> dashed_parts(const Row& row, const Dashing& dashing);

}  // namespace kumiki::drawing::picture
