#pragma once

#include <cstddef>
#include <string>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Thrown for a fault inside a file; the reader adds the file's name.
struct Fault {
  /// The line of a text file, or the byte of a binary one.
  std::size_t place = 0;
  std::string cause;
};

/// Throws unless a file has so few entities or elements, shown or not, that it can be held.
inline void require_few_enough(std::size_t count, std::size_t place) {
  constexpr std::size_t kMost = 2'000'000;
  if (count <= kMost) return;
  throw Fault{place, "the file has more than " + std::to_string(kMost) +
                         " items; export the views of one part only"};
}

/// Stops blocks and `use` elements from swelling a small file. A plain line costs two: one for its
/// entity and one for its stroke. What is longer costs more.
class Expansion {
 public:
  void charge(std::size_t cost, std::size_t place) {
    spent_ += cost;
    if (spent_ <= 2 * kMaxItems) return;
    throw Fault{place, "the drawing expands to more than " + std::to_string(kMaxItems) +
                           " lines; export the views of one part only"};
  }

 private:
  std::size_t spent_ = 0;
};

}  // namespace kumiki::drawing
