#pragma once

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "geometry/vec3.h"

namespace kumiki::sketch {

/// Numbers the places of a plane, so that those within `slack` of an earlier one get its number.
class Places {
 public:
  explicit Places(double slack) : slack_(slack) {}

  int number(const Vec3& position);
  [[nodiscard]] const std::vector<Vec3>& all() const { return positions_; }

 private:
  double slack_;
  std::vector<Vec3> positions_;
  std::multimap<std::pair<std::int64_t, std::int64_t>, int> cells_;
};

}  // namespace kumiki::sketch
