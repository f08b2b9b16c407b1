#include "model/inspect/boundary.h"

#include "model/maker.h"
#include "model/simplify.h"

namespace kumiki {

Boundary result_boundary(Model& model) {
  return [&model, &selection = model.selection()](Face face) -> std::optional<Source> {
    const int outward = facing(model.merged().complex(), selection, face);
    if (outward == 0) return {};
    return maker_of(model.merged(), model.expression(), face, outward);
  };
}

bool is_crease(const MergedModel& model, const Boundary& boundary, Edge edge) {
  const Complex& complex = model.complex();
  std::vector<std::pair<Face, const Surface*>> met;
  for (const Coedge coedge : complex[edge].radial) {
    const Face face = face_of(complex, coedge);
    if (const auto source = boundary(face)) met.emplace_back(face, &model.surface(*source));
  }
  if (met.size() != 2) return !met.empty();
  if (flat_together(complex, met[0].first, met[1].first)) return false;
  return !met[0].second->curved() || !same_surface(*met[0].second, *met[1].second);
}

bool Sight::meets(const Box& box) const {
  double entry = 0;
  double exit = Box::kFar;
  for (int axis = 0; axis < 3; ++axis) {
    if (direction[axis] == 0) {
      if (origin[axis] < box.low[axis] || origin[axis] > box.high[axis]) return false;
      continue;
    }
    const double a = (box.low[axis] - origin[axis]) / direction[axis];
    const double b = (box.high[axis] - origin[axis]) / direction[axis];
    entry = std::max(entry, std::min(a, b));
    exit = std::min(exit, std::max(a, b));
  }
  return entry <= exit;
}

}  // namespace kumiki
