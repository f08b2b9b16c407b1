#pragma once

#include <array>
#include <functional>
#include <vector>

#include "drawing/picture/tracks.h"

namespace kumiki::drawing::picture {

/// The low and the high place of a stretch of a course.
using Range = std::array<double, 2>;

/// The way out of a range at its end 0 or 1.
constexpr double outward(std::size_t end) { return end == 0 ? -1 : 1; }

/// An unbroken stretch of ink on a track.
struct Span {
  /// Where it is seen clear of other lines.
  Range own{};
  /// How far its ink goes on, which may be that of other lines.
  Range ink{};
  double width = 0;
  /// It goes all the way round a circle.
  bool closed = false;

  [[nodiscard]] double own_length() const { return own[1] - own[0] + 1; }
  [[nodiscard]] double ink_length() const { return ink[1] - ink[0]; }
  /// No other line's ink lengthens it.
  [[nodiscard]] bool is_free() const { return ink_length() < own_length() + 3; }
};

/// Looks at the ink along one track.
class Probe {
 public:
  Probe(const Track& track, const Ink& ink, const Gauge& gauge);

  /// The spans of the thick pen.
  [[nodiscard]] std::vector<Span> thick_spans() const;

  /// The spans of either pen outside the `taken` ranges.
  [[nodiscard]] std::vector<Span> spans(const std::vector<Range>& taken = {}) const;

  /// The longest stretch of bare paper between two places, and the sum of all such.
  [[nodiscard]] std::pair<double, double> blanks(double from, double to) const;

  /// How far from a place, and at most `most`, the last ink lies before a blank of `blank`.
  [[nodiscard]] double last_ink(double from, double way, double blank, double most) const;

 private:
  using Test = std::function<bool(double)>;

  [[nodiscard]] bool is_inked(double place) const;
  [[nodiscard]] bool is_thickly_inked(double place) const;
  [[nodiscard]] std::vector<Span> joined(std::vector<Span> parts, const Test& inked) const;

  const Track& track_;
  const Ink& ink_;
  const Gauge& gauge_;
  /// Half of the ink on the track's faintest piece.
  double threshold_ = 0.5;
};

/// Whether a place lies in one of the ranges, on a circle in any turn.
bool is_within(const Course& course, const std::vector<Range>& ranges, double place);

/// Sorts spans, and splits them into rows wherever one does not `lead_to` the next. A row may pass
/// a circle's place zero. One that goes all the way round ends with its first span again.
std::vector<std::vector<Span>> rows_of(
    const Course& course, std::vector<Span> spans,
    const std::function<bool(const Span&, const Span&)>& lead_to);

}  // namespace kumiki::drawing::picture
