#pragma once

#include <string>

#include "exchange/read/soup.h"

namespace kumiki {

/// The JSON text of `{ document, notes }`: a model file with a primitive for each body, wire and
/// point of a file, and what the user should know of that. `stem` names what has no name.
/// Throws `open-mesh` as `find_bodies` does, `bad-file` if it holds nothing, or `limit-exceeded`.
std::string import_report(exchange::Soup soup, const std::string& stem, bool any_sheets);

}  // namespace kumiki
