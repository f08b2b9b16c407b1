#pragma once

#include <map>
#include <string>
#include <vector>

#include "document/document.h"
#include "exchange/part.h"

namespace kumiki {

/// What the texts of `color` keys stand for. One that is missing is no colour.
using Paints = std::map<std::string, exchange::Paint>;

/// The different texts of the primitives' `color` keys.
std::vector<std::string> color_texts(Document& document);

/// The result with its names and colours. A face has the colour of the primitive that made it, or
/// of the nearest group around that; a cut without a colour shows the material's. `name` is for a
/// model that has none.
exchange::Part part_of(Document& document, const Paints& paints, const std::string& name);

}  // namespace kumiki
