#pragma once

#include <optional>
#include <vector>

#include "drawing/picture/sections.h"
#include "drawing/stroke.h"

namespace kumiki::drawing::picture {

/// An endless straight line or a whole circle. A place on it is a length: from `origin` on a line,
/// and anticlockwise from the direction `along` on a circle.
struct Course {
  Vec2 origin;  ///< A point of the line, or the centre of the circle.
  Vec2 along{1, 0};
  double radius = 0;

  [[nodiscard]] bool is_round() const { return radius > 0; }
  [[nodiscard]] bool is_level() const { return !is_round() && (along.x == 0 || along.y == 0); }
  [[nodiscard]] double period() const { return kFullTurn * radius; }

  [[nodiscard]] Vec2 point(double place) const;
  [[nodiscard]] Vec2 direction(double place) const;
  /// On a circle, of the places of a point, the one that is nearest to `near`.
  [[nodiscard]] double place_of(Vec2 point, double near) const;
  /// How far a point lies beside the course, with a sign.
  [[nodiscard]] double offset_of(Vec2 point) const;
  [[nodiscard]] Stroke stroke(double from, double to) const;
};

/// The least-squares line. Precondition: two different points or more.
Course fit_line(const Trail& sections);

/// The least-squares line along the nearer axis of the sheet.
Course fit_level_line(const Trail& sections);

/// The circle by Taubin's method, which has little bias on short arcs. Nothing for straight points.
std::optional<Course> fit_circle(const Trail& sections);

/// The least-squares circle near `start` that touches each of the other courses.
Course fit_touching_circle(const Trail& sections, Course start, const std::vector<Course>& touched);

/// The root mean square of the sections' offsets.
double scatter_about(const Course& course, const Trail& sections);

/// Where two courses cross or touch.
struct Meeting {
  Vec2 at;
  /// Where they touch, the radius of a circle that parts from a line as fast as they part. Else 0.
  double touching_radius = 0;
};

/// Courses that come within `slack` of touching meet once.
std::vector<Meeting> meetings(const Course& a, const Course& b, double slack);

}  // namespace kumiki::drawing::picture
