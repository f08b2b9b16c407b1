#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/error.h"
#include "voxel/history/action.h"

/// The text of a history, which docs/voxels.md describes.
namespace kumiki::voxel {

constexpr std::size_t kMaxActions = 100'000;

struct NamedPart {
  std::string name;
  std::shared_ptr<Part> part;
};

using Parts = std::vector<NamedPart>;

/// Null if there is none of that name.
const NamedPart* find_part(const Parts& parts, std::string_view name);

struct Script {
  Grid grid;
  std::vector<Action> actions;
  /// The number of each action's line.
  std::vector<int> lines;
  /// Those that the text defines, and the known ones that it does not define anew.
  Parts parts;
  /// As it was written, but without the parts, and with a line feed after each line.
  std::string text;
};

/// Throws `bad-history`, `unsupported-version`, `out-of-range` or `limit-exceeded`, with the
/// number of the line. It makes no voxels but those of parts.
Script read_script(std::string_view text, const Parts& known = {});

void append_definition(const NamedPart& named, std::string& text);

/// Throws `limit-exceeded` if a history has no room for another action.
void require_room(std::size_t actions);

Error on_line(int number, const Error& error);

}  // namespace kumiki::voxel
