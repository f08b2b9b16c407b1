#pragma once

#include <vector>

#include "sketch/span.h"

namespace kumiki::sketch {

/// A closed chain of spans.
struct Contour {
  std::vector<Span> spans;
  /// If it is not known which way it runs, what it encloses changes from in to out and back.
  bool directed = true;
};

/// One filled shape of a picture.
struct Coat {
  std::vector<Contour> contours;
  /// Otherwise all is inside that the contours wind round.
  bool even_odd = false;
  /// It takes away what earlier coats have put down.
  bool erases = false;
};

/// The border of what is left when the coats are painted in order. Places within `slack` are one.
std::vector<Span> painted_border(const std::vector<Coat>& coats, double slack);

}  // namespace kumiki::sketch
