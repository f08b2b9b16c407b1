#pragma once

#include <memory>
#include <string>
#include <vector>

#include "geometry/affine.h"
#include "geometry/surface.h"
#include "model/polyhedron.h"
#include "topology/complex.h"

namespace kumiki {

class Door;

/// What the merged model keeps of a primitive, beside the sources of the complex's elements.
struct PrimitiveData {
  bool solid = true;
  bool removed = false;  ///< Its elements stay in the complex until `tidy`.
  Box box;
  std::vector<Surface> surfaces;  ///< In the model's coordinates.
  std::vector<std::uint32_t> facet_surfaces;
  std::vector<std::string> facet_names;
};

/// All primitives, subtracted ones too, in one complex (Masuda 5.4). It knows no Booleans.
class MergedModel {
 public:
  MergedModel();
  MergedModel(MergedModel&&) noexcept;
  MergedModel& operator=(MergedModel&&) noexcept;
  ~MergedModel();

  /// Tidies, then embeds a primitive, at a cost in proportion to what it touches. Throws
  /// `out-of-range`, with nothing changed, if a placed corner lies beyond `kMaxCoordinate`.
  /// Precondition: indices are in range, a solid is closed, and `placement` can be inverted.
  Primitive merge(const Polyhedron& shape, const Affine& placement = {});

  /// Marks a primitive as gone, in constant time.
  void remove(Primitive primitive);

  /// Clears away what only removed primitives needed, and frees their handles. Returns whether
  /// there were any.
  bool tidy();

  [[nodiscard]] const Complex& complex() const { return complex_; }
  [[nodiscard]] const PrimitiveData& operator[](Primitive id) const { return primitives_[id]; }

  [[nodiscard]] bool all_solid() const { return thin_primitives_ == 0; }

  /// The true surface of the facet that a face's source names. `Source::part` is the index of
  /// that facet in the polyhedron.
  [[nodiscard]] const Surface& surface(const Source& source) const {
    const PrimitiveData& primitive = primitives_[source.primitive];
    return primitive.surfaces[primitive.facet_surfaces[source.part]];
  }

  /// For the one viewer of this model, which clears it.
  ChangeLog& log() { return complex_.log; }

 private:
  Complex complex_;
  Pool<Primitive, PrimitiveData> primitives_;
  std::vector<Primitive> removed_;
  std::size_t thin_primitives_ = 0;
  std::unique_ptr<Door> door_;
};

}  // namespace kumiki
