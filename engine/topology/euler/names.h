#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "topology/euler/cell.h"

namespace kumiki::euler {

/// What users call cells: "v1", "e1", "f1" and "V1". An index is used again but a name never is,
/// so the name of a killed cell cannot come to mean another.
class Names {
 public:
  /// Names the cells that are new, which it returns, and forgets those that are gone.
  std::vector<Cell> update(const Complex& complex);

  [[nodiscard]] bool has(Cell cell) const { return serial(cell) != 0; }

  /// Precondition: it has a name.
  [[nodiscard]] std::string of(Cell cell) const;

  /// For messages: "edge e7", or "a new edge".
  [[nodiscard]] std::string describe(Cell cell) const;

  /// Throws `unknown-handle` if no cell has this name now.
  [[nodiscard]] Cell find(const std::string& name) const;

  /// The oldest first.
  [[nodiscard]] std::vector<Cell> all(int dimension) const;

 private:
  [[nodiscard]] std::uint32_t serial(Cell cell) const;

  /// By dimension and index. Zero where there is no cell.
  std::array<std::vector<std::uint32_t>, 4> serials_;
  /// By dimension and serial number less one: the index that it was given to.
  std::array<std::vector<std::uint32_t>, 4> indices_;
};

}  // namespace kumiki::euler
