#pragma once

#include <gtest/gtest.h>

#include <array>
#include <fstream>
#include <iterator>
#include <random>
#include <string>

#include "geometry/error.h"
#include "setting.h"

namespace kumiki {

inline std::string fixture(const std::string& name) {
  std::ifstream file(KUMIKI_ROOT "/tests/fixtures/" + name, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

/// Changes a byte or a run of them, or puts an awkward value in a number's place.
inline std::string damaged(std::string text, std::mt19937& random) {
  if (text.empty()) return text;
  const std::size_t at = random() % text.size();
  const std::size_t run = 1 + random() % 40;
  const std::size_t from = text.find_first_of("0123456789", at);
  const std::array values{"0",      "-1",   "3",     "7",          "0.5", "-0.0", "1e-9",
                          "1e-300", "2e-7", "99999", "4294967296", "1e9", "1e30", "1e308",
                          "nan",    "inf",  "null",  "true",       "[]",  "{}",   "\"\"",
                          "(",      ")",    "#1",    "'",          "<",   "$",    "\n"};
  switch (from == std::string::npos ? random() % 3 : random() % 9) {
    case 0:
      return text.erase(at, run);
    case 1:
      return text.insert(at, text.substr(random() % text.size(), run));
    case 2:
      return text.replace(at, 1, 1, static_cast<char>(random()));
    case 3:
    case 4:
      return text.replace(from, 1, 1, static_cast<char>('0' + random() % 10));
    default:
      return text.replace(from, text.find_first_not_of("0123456789.", from) - from,
                          values[random() % values.size()]);
  }
}

/// Gives `read` damaged copies of a sound file. It must take some, and refuse the others with an
/// `Error` that blames the file. KUMIKI_DAMAGE multiplies their number, and KUMIKI_SEED is the
/// first.
template <class Read>
void expect_taken_or_refused(const std::string& sound, int copies, const Read& read) {
  ASSERT_NO_THROW(read(sound));
  int taken = 0;
  int refused = 0;
  for (int i = 0; i < copies * setting("KUMIKI_DAMAGE", 1); ++i) {
    const int seed = setting("KUMIKI_SEED", 1) + i;
    SCOPED_TRACE("seed " + std::to_string(seed));
    std::mt19937 random(seed);
    std::string text = sound;
    for (int changes = seed % 3; changes >= 0; --changes) text = damaged(text, random);
    try {
      read(text);
      ++taken;
    } catch (const Error& error) {
      EXPECT_NE(error.code(), "internal") << error.what() << "\n" << text;
      ++refused;
    }
  }
  EXPECT_GT(taken, 0);
  EXPECT_GT(refused, 0);
}

}  // namespace kumiki
