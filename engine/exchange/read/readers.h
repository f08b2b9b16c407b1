#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "exchange/read/soup.h"

/// The readers of mesh formats. They give millimetres with Z up, and throw `bad-file` with the
/// place of a fault, `unsupported-format`, `out-of-range` or `limit-exceeded`.
namespace kumiki::exchange {

/// Millimetres in one unit of the file's numbers, in place of what the file or its format says.
using Unit = std::optional<double>;

/// Text or binary, as the content shows.
Soup read_stl(std::string_view bytes, Unit unit);

/// `materials` is the content of its MTL file, if there is one.
Soup read_obj(std::string_view bytes, std::string_view materials, Unit unit);

/// From the parts of the package, unpacked, by their names in lower case without a leading slash.
Soup read_3mf(const std::map<std::string, std::string>& parts, Unit unit);

Soup read_vrml(std::string_view bytes, Unit unit);

/// Flat faces with straight edges only. Throws `curved-step` for any other.
Soup read_step(std::string_view bytes, Unit unit);

}  // namespace kumiki::exchange
