#pragma once

#include <cstdlib>

namespace kumiki {

/// A whole number from the environment, by which a seeded test is given a long run.
inline int setting(const char* name, int usual) {
  const char* text = std::getenv(name);
  return text == nullptr ? usual : std::atoi(text);
}

/// KUMIKI_MODELS sets how many seeds are checked, and KUMIKI_SEED the first one.
template <class Check>
void for_seeds(int usual_count, const Check& check) {
  const int first = setting("KUMIKI_SEED", 1);
  const int count = setting("KUMIKI_MODELS", usual_count);
  for (int seed = first; seed < first + count; ++seed) check(seed);
}

}  // namespace kumiki
