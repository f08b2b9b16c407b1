#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kumiki {

using Words = std::vector<std::string_view>;

/// "; did you mean ...?" if `word` looks like a slip for one of `known`.
std::optional<std::string> suggest(std::string_view word, const Words& known);

/// The words with commas between them.
std::string listed(const Words& words);

}  // namespace kumiki
