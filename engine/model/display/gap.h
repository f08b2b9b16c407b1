#pragma once

#include <array>
#include <vector>

#include "topology/complex.h"
#include "topology/locate.h"

namespace kumiki {

/// The part of a face that is left open when the old triangles near a change are taken out.
///
/// Away from the change, it is bounded by the sides of those triangles. Near it, every side that
/// lay within the face has lost both its triangles, so only the face's present edges bound it
/// there.
class Gap {
 public:
  /// Precondition: outside `changed`, the face has the shape and vertices of its old triangles.
  Gap(const Complex& complex, Face face, const FewBoxes& changed);

  [[nodiscard]] bool near(const Box& box) const { return changed_.overlaps(box); }

  /// Takes in an old triangle if it is near the change, and says whether it did. Each must be
  /// offered, unless it lies in a box that is not near.
  bool swallow(const std::array<Vertex, 3>& corners, const std::array<Vec3, 3>& positions);

  /// Triangles that fill it.
  FaceTriangles fill() &&;

 private:
  [[nodiscard]] bool near(const Vec3& from, const Vec3& to) const;
  void drop_inner_sides();
  void add_present_boundary(const Box& box);

  const Complex& complex_;
  Face face_;
  FewBoxes changed_;
  std::vector<Vertex> vertices_;
  std::vector<std::array<Vertex, 2>> sides_;
};

}  // namespace kumiki
