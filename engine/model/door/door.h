#pragma once

#include <unordered_map>
#include <vector>

#include "model/door/coordinate_table.h"
#include "model/door/exact_shape.h"
#include "model/door/plane_table.h"
#include "model/polyhedron.h"
#include "topology/complex.h"

namespace kumiki {

/// Turns primitives from floating point into exact numbers, so that what the user means to touch,
/// touches. It is the only place where the kernel rounds or uses a tolerance.
class Door {
 public:
  /// Snaps the placed corners, then welds the shape to the complex. Precondition: it has a corner.
  ExactShape admit(const Complex& complex, Primitive primitive, const Polyhedron& shape,
                   const Affine& placement);

  /// Later primitives no longer snap to this one's coordinates and planes.
  void forget(Primitive primitive);

 private:
  struct Guest {
    CoordinateTable::Lease coordinates;
    std::vector<PlaneTable::Entry> planes;
  };

  CoordinateTable coordinates_;
  PlaneTable planes_;
  std::unordered_map<Primitive, Guest> guests_;
};

}  // namespace kumiki
