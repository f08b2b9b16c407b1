#pragma once

#include <string>

#include "document/exchange/part_of.h"

namespace kumiki::exchange {

/// From the entries of a model file's list of primitives.
inline Part part_from(const std::string& primitives) {
  Document document;
  document.set(R"({"kumiki":1,"primitives":[)" + primitives + "]}");
  return part_of(document, {{"red", kPainted | 0xFF0000U}}, "part");
}

}  // namespace kumiki::exchange
