#pragma once

#include <cstdlib>

namespace kumiki {

/// A whole number from the environment, by which a seeded test is given a long run.
inline int setting(const char* name, int usual) {
  const char* text = std::getenv(name);
  return text == nullptr ? usual : std::atoi(text);
}

}  // namespace kumiki
