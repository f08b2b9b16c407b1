#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "geometry/vec3.h"

namespace kumiki::voxel {

/// Throws `bad-history`.
[[noreturn]] void refuse_line(const std::string& reason);

/// A word for a message: in quotes, and cut short if it is long.
std::string quoted_word(std::string_view word);

/// The words of one line of a history, taken from the left. A `#` starts a comment. Each method
/// throws `bad-history` if the next word is not what it asks for.
class Line {
 public:
  explicit Line(std::string_view text);

  [[nodiscard]] bool at_end() const { return rest_.empty(); }

  /// Takes the next word if it is this keyword, in any case.
  bool take(std::string_view keyword);

  /// `what` names it in a refusal.
  std::string_view word(const char* what);

  /// The index of the next word among some keywords.
  int choice(const char* what, std::initializer_list<std::string_view> keywords);

  /// For the keyword that was taken last.
  double number();
  Vec3 triple();

  /// Refuses the next word. `expected` says what could stand there.
  [[noreturn]] void refuse(const std::string& expected) const;

 private:
  [[nodiscard]] std::string_view next() const;
  void skip(std::size_t letters);

  std::string_view rest_;
  std::string_view keyword_;
};

}  // namespace kumiki::voxel
