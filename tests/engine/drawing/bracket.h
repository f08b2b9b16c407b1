#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "drawing/dxf_text.h"
#include "drawing/read_drawing.h"

/// The part that most tests draw: a base of 60 by 40 by 10 with a hole of radius 6 at (42, 14), and
/// a post of 20 by 15 at its back left corner that rises to 30. It has no symmetry.
namespace kumiki::drawing {

using Strokes = std::vector<Stroke>;

inline Strokes operator+(Strokes a, const Strokes& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

inline Strokes chain(const std::vector<Vec2>& corners, bool hidden = false) {
  Strokes strokes;
  for (std::size_t i = 1; i < corners.size(); ++i) {
    strokes.push_back(segment(corners[i - 1], corners[i]));
    strokes.back().hidden = hidden;
  }
  return strokes;
}

inline Strokes rectangle(Vec2 low, Vec2 high) {
  return chain({low, {high.x, low.y}, high, {low.x, high.y}, low});
}

inline Strokes mapped(Strokes strokes, const Map2& map) {
  for (Stroke& stroke : strokes) stroke = mapped(stroke, map);
  return strokes;
}

inline Strokes moved(const Strokes& strokes, Vec2 by) { return mapped(strokes, shift_by(by)); }

/// A view in model coordinates.
inline Strokes bracket(ViewName name) {
  const auto bore = [](double at) {
    return chain({{at - 6, 0}, {at - 6, 10}}, true) + chain({{at + 6, 0}, {at + 6, 10}}, true);
  };
  if (name == ViewName::kFront) {
    return chain({{0, 0}, {60, 0}, {60, 10}, {0, 10}}) +
           chain({{0, 0}, {0, 30}, {20, 30}, {20, 10}}) + bore(42);
  }
  if (name == ViewName::kTop) {
    return rectangle({0, 0}, {60, 40}) + chain({{0, 25}, {20, 25}, {20, 40}}) +
           Strokes{circle({42, 14}, 6)};
  }
  const Strokes side = chain({{0, 10}, {0, 0}, {40, 0}, {40, 30}, {25, 30}, {25, 10}}) + bore(14);
  if (name == ViewName::kRight) return side + chain({{0, 10}, {40, 10}});
  return side + chain({{0, 10}, {25, 10}}) + chain({{25, 10}, {40, 10}}, true);
}

/// A view the usual way up, with its low corner at `at`.
inline Strokes drawn(ViewName name, Vec2 at) {
  const Map2 mirror{{-1, 0}, {0, 1}, {40, 0}};
  return moved(name == ViewName::kLeft ? mapped(bracket(name), mirror) : bracket(name), at);
}

/// The front view at (100, 100), the plan above it and the right view to its right.
inline Strokes third_angle_sheet() {
  return drawn(ViewName::kFront, {100, 100}) + drawn(ViewName::kTop, {100, 160}) +
         drawn(ViewName::kRight, {190, 100});
}

inline std::vector<Reading> read_text(const std::string& text, const Corrections& options = {}) {
  return read_drawing({{"part.dxf", text}}, options);
}

inline Reading first_reading(const Strokes& strokes, const std::string& more_entities = "") {
  return read_text(dxf_file(entities(strokes) + more_entities)).front();
}

/// Whether the two lists hold the same strokes, in any order and direction.
inline testing::AssertionResult same_strokes(const Strokes& found, const Strokes& expected,
                                             double tolerance = 1e-9) {
  for (const Stroke& wanted : expected) {
    const bool present = std::any_of(found.begin(), found.end(), [&](const Stroke& stroke) {
      return stroke.shape == wanted.shape && stroke.hidden == wanted.hidden &&
             std::abs(length(stroke) - length(wanted)) <= 8 * tolerance &&
             distance(stroke, wanted.from()) <= tolerance &&
             distance(stroke, point_at(wanted, 0.5)) <= tolerance &&
             distance(stroke, wanted.to()) <= tolerance;
    });
    if (!present) {
      return testing::AssertionFailure()
             << "no stroke from " << wanted.from().x << ", " << wanted.from().y << " to "
             << wanted.to().x << ", " << wanted.to().y;
    }
  }
  if (found.size() == expected.size()) return testing::AssertionSuccess();
  return testing::AssertionFailure() << found.size() << " strokes, not " << expected.size();
}

/// Whether the reading has these views of the bracket, exactly, and no others.
inline testing::AssertionResult shows_bracket(const Reading& reading,
                                              const std::vector<ViewName>& names = {
                                                  ViewName::kFront, ViewName::kTop,
                                                  ViewName::kRight}) {
  if (reading.views.size() != names.size()) {
    return testing::AssertionFailure() << reading.views.size() << " views";
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    const View& view = reading.views[i];
    if (view.name != names[i]) return testing::AssertionFailure() << "has " << to_string(view.name);
    testing::AssertionResult same = same_strokes(view.strokes, bracket(names[i]));
    if (!same) return same << " in the " << to_string(view.name) << " view";
  }
  return testing::AssertionSuccess();
}

inline bool warns(const std::vector<std::string>& warnings, const std::string& words) {
  return std::any_of(warnings.begin(), warnings.end(), [&](const std::string& warning) {
    return warning.find(words) != std::string::npos;
  });
}

}  // namespace kumiki::drawing
