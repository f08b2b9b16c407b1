#pragma once

#include <string>
#include <vector>

#include "exchange/mend/patchwork.h"

namespace kumiki::exchange {

/// A solid or a sheet of a file, fit to be a primitive.
struct Body {
  std::string name;
  Paint paint = 0;
  bool solid = true;
  Patchwork mesh;
};

/// Welds and mends a file's faces, and adds to its notes what that took. An object that is closed
/// is a solid, and so are open ones that close each other. The rest are sheets: unless
/// `any_sheets`, that throws `open-mesh` for what the file gives as a solid.
std::vector<Body> find_bodies(Soup& soup, bool any_sheets);

}  // namespace kumiki::exchange
