#include "model/merged_model.h"

#include <cmath>
#include <string>
#include <utility>

#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "model/door/door.h"
#include "model/merge/cover.h"
#include "model/merge/embed_shape.h"
#include "model/merge/withdraw.h"
#include "topology/shells.h"

namespace kumiki {
namespace {

void require_in_range(const Polyhedron& shape, const Affine& placement) {
  for (const Vec3& corner : shape.corners) {
    const Vec3 position = placement.point(corner);
    for (int axis = 0; axis < 3; ++axis) {
      if (std::abs(position[axis]) <= kMaxCoordinate + kWeldDistance) continue;
      throw Error("out-of-range", std::string("a corner's ") + "xyz"[axis] + " lies beyond ±" +
                                      std::to_string(std::lround(kMaxCoordinate)) + " mm");
    }
  }
}

}  // namespace

MergedModel::MergedModel() : door_(std::make_unique<Door>()) {}
MergedModel::MergedModel(MergedModel&&) noexcept = default;
MergedModel& MergedModel::operator=(MergedModel&&) noexcept = default;
MergedModel::~MergedModel() = default;

Primitive MergedModel::merge(const Polyhedron& shape, const Affine& placement) {
  require_in_range(shape, placement);
  tidy();
  const Primitive primitive = primitives_.make();
  PrimitiveData& data = primitives_[primitive];
  data.solid = shape.fill != Polyhedron::Fill::none;
  if (!data.solid) ++thin_primitives_;
  for (const Surface& surface : shape.surfaces) {
    data.surfaces.push_back(transformed(surface, placement));
  }
  for (const Facet& facet : shape.facets) {
    data.facet_surfaces.push_back(facet.surface);
    data.facet_names.push_back(facet.name);
  }
  if (shape.corners.empty()) return primitive;

  const ExactShape exact = door_->admit(complex_, primitive, shape, placement);
  for (const Point& corner : exact.corners) data.box.include(corner.box());
  const bool even_odd = shape.fill != Polyhedron::Fill::positive;
  embed_shape(complex_, primitive, exact, {even_odd, placement.determinant() < 0});
  update_shells(complex_);
  if (data.solid) cover_volumes(complex_, primitive, data.box, even_odd);
  return primitive;
}

void MergedModel::remove(Primitive primitive) {
  if (!std::exchange(primitives_[primitive].removed, true)) removed_.push_back(primitive);
}

bool MergedModel::tidy() {
  if (removed_.empty()) return false;
  for (const Primitive primitive : std::exchange(removed_, {})) {
    withdraw(complex_, primitive, primitives_[primitive].box);
    door_->forget(primitive);
    if (!primitives_[primitive].solid) --thin_primitives_;
    primitives_.free(primitive);
  }
  return true;
}

}  // namespace kumiki
