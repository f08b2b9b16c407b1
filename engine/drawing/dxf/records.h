#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "drawing/fault.h"
#include "drawing/vec2.h"
#include "geometry/vec3.h"

namespace kumiki::drawing::dxf {

/// A group code with its value. `text` points into the file's bytes.
struct Group {
  int code = 0;
  std::string_view text;
  /// Not a number where the code holds text, or the text is no number.
  double number = 0;
  /// The line of a text file, or the byte of a binary one.
  std::size_t place = 0;
};

/// The group's number. Throws `Fault` where it has none.
double number_of(const Group& group);

/// The groups from one code 0 to the next: an entity, a table entry or a section's head.
struct Record {
  std::string type;  ///< In lower case.
  std::size_t place = 0;
  std::vector<Group> groups;

  [[nodiscard]] const Group* find(int code) const;
  [[nodiscard]] std::string_view text(int code) const;
  [[nodiscard]] double number(int code, double otherwise = 0) const;
  [[nodiscard]] int integer(int code, int otherwise = 0) const;
  [[nodiscard]] bool flag(int code, unsigned bit) const;
  /// The point whose x has this code; y and z follow at steps of ten.
  [[nodiscard]] Vec2 point(int code) const;
  [[nodiscard]] Vec3 point3(int code) const;
  [[nodiscard]] std::vector<double> numbers(int code) const;
  [[nodiscard]] std::vector<Vec2> points(int code) const;
};

bool is_binary(std::string_view bytes);

/// Splits a text or binary DXF file into records, as far as EOF or the last whole group.
std::vector<Record> read_records(std::string_view bytes);

}  // namespace kumiki::drawing::dxf
