#include "document/spelling.h"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <utility>

#include "document/json.h"

namespace kumiki {
namespace {

/// Longer words are not compared, since the work grows with the square.
constexpr std::size_t kLongestWord = 64;

/// The Levenshtein distance, with upper and lower case alike.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  const auto lower = [](char letter) { return std::tolower(static_cast<unsigned char>(letter)); };
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (lower(letter) == lower(b[j - 1]) ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::optional<std::string> suggest(std::string_view word, const Words& known) {
  std::optional<std::string> best;
  std::size_t allowed = std::min(word.size() / 2, std::size_t{2}) + 1;
  for (const std::string_view candidate : known) {
    if (std::max(word.size(), candidate.size()) > kLongestWord) continue;
    if (const std::size_t distance = edit_distance(word, candidate); distance < allowed) {
      allowed = distance;
      best = "; did you mean " + json_string(candidate) + "?";
    }
  }
  return best;
}

std::string listed(const Words& words) {
  std::string out;
  for (const std::string_view word : words) out.append(out.empty() ? "" : ", ").append(word);
  return out;
}

}  // namespace kumiki
