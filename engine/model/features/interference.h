#pragma once

#include <utility>

#include "model/extract.h"
#include "model/measure.h"
#include "topology/adjacency.h"

namespace kumiki {

/// What two shapes have in common. Each part counts once, with the most dimensions that it has.
struct Interference {
  double volume = 0;
  double area = 0;
  double length = 0;
  int points = 0;
};

/// Precondition: both steps are operands by themselves, which add.
inline Interference interference(const MergedModel& model, const Step& a, Step b) {
  // A group with nothing in it would count as absent, and leave the other shape whole.
  if (Expression({a}).primitives().empty() || Expression({b}).primitives().empty()) return {};
  b.op = Operator::intersect;
  b.keep_contact = true;
  const Complex& complex = model.complex();
  const Selection common = extract(model, Expression({a, std::move(b)}));
  Interference result{measure(complex, common).volume, 0, 0,
                      static_cast<int>(common.points.members().size())};
  for (const Face face : common.sheets) result.area += area_of(complex, face);
  for (const Edge edge : common.wires) {
    const auto [from, to] = complex[edge].ends;
    result.length += length(position_of(complex, to) - position_of(complex, from));
  }
  return result;
}

}  // namespace kumiki
