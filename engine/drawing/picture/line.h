#pragma once

#include <optional>

#include "drawing/picture/dashing.h"
#include "drawing/reading.h"

namespace kumiki::drawing::picture {

/// Where one line ends on another.
struct Joint {
  std::size_t line = 0;
  /// The two touch there, and do not cross.
  bool tangent = false;
};

/// One line of the drawing, solid or dashed.
struct Line {
  std::size_t track = 0;
  Course course;
  /// From its first dash to its last.
  Span span;
  Role role = Role::kVisible;
  /// How far past its ink each end may lie: in a gap, for a dashed line.
  Range slack{};
  /// Where it ends, which is where its ink does until a joint is found.
  Range ends = span.ink;
  std::array<std::optional<Joint>, 2> joints{};

  [[nodiscard]] bool is_open(std::size_t end) const { return !span.closed && !joints.at(end); }
  [[nodiscard]] int open_ends() const { return (is_open(0) ? 1 : 0) + (is_open(1) ? 1 : 0); }
  [[nodiscard]] double length() const { return ends[1] - ends[0]; }
  [[nodiscard]] Vec2 end_point(std::size_t end) const { return course.point(ends.at(end)); }
  [[nodiscard]] Stroke stroke() const { return course.stroke(ends[0], ends[1]); }
};

}  // namespace kumiki::drawing::picture
