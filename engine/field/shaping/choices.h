#pragma once

#include <map>
#include <string>
#include <vector>

#include "field/skin/skin.h"

namespace kumiki::field {

/// What a shell can leave open and a fillet can be limited to, by name.
struct Choices {
  /// Three corners for each triangle.
  std::map<std::string, std::vector<Vec3>> faces;
  /// Both ends of each straight piece.
  std::map<std::string, std::vector<Vec3>> edges;
};

Choices choices_of(const Skin& skin);

}  // namespace kumiki::field
