#pragma once

#include <gtest/gtest.h>

#include <string>

#include "geometry/error.h"

namespace kumiki {

/// Whether `work` throws an Error with this code, and a message that holds `words`.
template <typename Work>
testing::AssertionResult refuses(Work work, const std::string& code, const std::string& words) {
  try {
    work();
  } catch (const Error& error) {
    const std::string message = error.what();
    if (error.code() == code && message.find(words) != std::string::npos) {
      return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "threw " << error.code() << ": " << message;
  }
  return testing::AssertionFailure() << "threw nothing";
}

}  // namespace kumiki
