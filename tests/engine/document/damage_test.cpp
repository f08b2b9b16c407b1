#include <gtest/gtest.h>

#include <array>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <random>
#include <string>

#include "document/document.h"
#include "geometry/error.h"
#include "topology/validate.h"

namespace kumiki {
namespace {

/// Changes a byte or a run of them, or puts an awkward value in a number's place.
std::string damaged(std::string text, std::mt19937& random) {
  const std::size_t at = random() % text.size();
  const std::size_t run = 1 + random() % 30;
  switch (random() % 8) {
    case 0:
      return text.erase(at, run);
    case 1:
      return text.insert(at, text.substr(random() % text.size(), run));
    case 2:
      return text.replace(at, 1, 1, static_cast<char>(random()));
    default:
      break;
  }
  const std::array values{"0",    "-1",   "3",  "1e-9", "1e-300", "2e-7", "99999", "1e308",
                          "null", "true", "[]", "{}",   "\"\"",   "-0.0", "0.5",   "4294967296"};
  const std::size_t from = text.find_first_of("0123456789", at);
  if (from == std::string::npos) return text.substr(0, at + 1);
  const std::size_t to = text.find_first_not_of("0123456789.", from);
  return text.replace(from, to - from, values[random() % values.size()]);
}

/// KUMIKI_DAMAGE sets the number of files, for a long run.
TEST(Damage, AModelFileIsRefusedWithNothingLostOrGivesAValidComplex) {
  std::ifstream file(KUMIKI_ROOT "/tests/fixtures/models/version-1.kumiki.json");
  const std::string whole(std::istreambuf_iterator<char>(file), {});
  const char* setting = std::getenv("KUMIKI_DAMAGE");
  int refused = 0;
  int opened = 0;
  Document document;
  for (int seed = 0; seed < (setting != nullptr ? std::atoi(setting) : 600); ++seed) {
    std::mt19937 random(seed);
    const std::string text = damaged(seed % 2 == 0 ? whole : damaged(whole, random), random);
    SCOPED_TRACE("seed " + std::to_string(seed) + ": " + text);
    const std::string before = document.text();
    try {
      document.set(text);
      if (++opened % 8 == 0) {
        EXPECT_EQ(validate(document.tree().model().merged().complex()), "");
      }
    } catch (const Error& error) {
      ++refused;
      EXPECT_NE(error.code(), "internal") << error.what();
      EXPECT_EQ(document.text(), before);
    }
  }
  EXPECT_GT(refused, 0);
  EXPECT_GT(opened, 0);
}

}  // namespace
}  // namespace kumiki
