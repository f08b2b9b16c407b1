#pragma once

#include <unordered_map>

#include "exchange/part.h"

namespace kumiki::exchange {

/// Numbers some vertices from zero, as they come.
class Numbering {
 public:
  Index operator()(Index vertex) {
    const auto [entry, added] = numbers_.try_emplace(vertex, vertices_.size());
    if (added) vertices_.push_back(vertex);
    return entry->second;
  }

  [[nodiscard]] const Indices& vertices() const { return vertices_; }

 private:
  std::unordered_map<Index, Index> numbers_;
  Indices vertices_;
};

}  // namespace kumiki::exchange
