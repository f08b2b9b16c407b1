#pragma once

#include <optional>

#include "drawing/dxf/document.h"
#include "drawing/sheet.h"

namespace kumiki::drawing::dxf {

/// The text that a TEXT, MTEXT or ATTRIB shows.
std::string text_of(const Record& entity, const Document& document);

/// The length that a DIMENSION spans, in its block's units; 0 for angles and ordinates.
double spanned_length(const Record& dimension);

/// What a DIMENSION states: the text in its picture, else its own text, else its length times
/// DIMLFAC. `scale` is that of the block that holds it.
std::optional<Dimension> dimension_of(const Record& dimension, const Document& document,
                                      double scale);

}  // namespace kumiki::drawing::dxf
