#include "topology/euler/names.h"

#include <cstdlib>
#include <string_view>

#include "geometry/error.h"

namespace kumiki::euler {
namespace {

constexpr std::string_view kLetters = "vefV";
constexpr std::array kKinds{"vertex", "edge", "face", "volume"};

bool exists(const Complex& complex, Cell cell) {
  const auto volume = cell.as<Volume>();
  return complex.vertices.contains(cell.as<Vertex>()) || complex.edges.contains(cell.as<Edge>()) ||
         complex.faces.contains(cell.as<Face>()) ||
         (complex.volumes.contains(volume) && is_solid(complex, volume));
}

}  // namespace

std::vector<Cell> Names::update(const Complex& complex) {
  const std::array capacities{complex.vertices.capacity(), complex.edges.capacity(),
                              complex.faces.capacity(), complex.volumes.capacity()};
  std::vector<Cell> added;
  for (int dimension = 0; dimension < 4; ++dimension) {
    std::vector<std::uint32_t>& serials = serials_[dimension];
    serials.resize(capacities[dimension]);
    for (std::uint32_t index = 0; index < serials.size(); ++index) {
      if (!exists(complex, {dimension, index})) {
        serials[index] = 0;
      } else if (serials[index] == 0) {
        indices_[dimension].push_back(index);
        serials[index] = indices_[dimension].size();
        added.emplace_back(dimension, index);
      }
    }
  }
  return added;
}

std::uint32_t Names::serial(Cell cell) const {
  const std::vector<std::uint32_t>& serials = serials_[cell.dimension];
  return cell.index < serials.size() ? serials[cell.index] : 0;
}

std::string Names::of(Cell cell) const {
  return kLetters[cell.dimension] + std::to_string(serial(cell));
}

std::string Names::describe(Cell cell) const {
  const std::string kind = kKinds[cell.dimension];
  return has(cell) ? kind + " " + of(cell) : "a new " + kind;
}

Cell Names::find(const std::string& name) const {
  const std::size_t dimension = kLetters.find(name[0]);
  if (dimension != std::string_view::npos) {
    const auto number = std::strtoull(name.c_str() + 1, nullptr, 10);
    if (number >= 1 && number <= indices_[dimension].size()) {
      const Cell cell(static_cast<int>(dimension), indices_[dimension][number - 1]);
      if (of(cell) == name) return cell;
      if (serial(cell) != number) throw Error("unknown-handle", name + " has been killed");
    }
  }
  throw Error("unknown-handle", "this complex has no " + name);
}

std::vector<Cell> Names::all(int dimension) const {
  std::vector<Cell> cells;
  for (std::size_t i = 0; i < indices_[dimension].size(); ++i) {
    const Cell cell(dimension, indices_[dimension][i]);
    if (serial(cell) == i + 1) cells.push_back(cell);
  }
  return cells;
}

}  // namespace kumiki::euler
