#pragma once

#include <vector>

#include "drawing/svg/path.h"
#include "drawing/svg/xml.h"

namespace kumiki::drawing::svg {

/// A pair of length attributes, which are zero where missing. Percentages are of the `viewport`.
Vec2 lengths_of(const Element& element, const char* x, const char* y, Vec2 viewport);

/// The outline of a path or a basic shape, in its own user units; none for other elements.
std::vector<Subpath> outline_of(const Element& element, Vec2 viewport);

}  // namespace kumiki::drawing::svg
