#pragma once

#include <string>
#include <string_view>

#include "exchange/part.h"

/// A part as bytes, for its way from the module that holds the model to the one that has the
/// writers. The layout is that of one build's memory, and is never stored.
namespace kumiki::exchange {

std::string packed(Part part);

/// Precondition: the bytes are from `packed`.
Part unpacked(std::string_view bytes);

}  // namespace kumiki::exchange
