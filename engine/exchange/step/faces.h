#pragma once

#include "exchange/step/instances.h"

namespace kumiki::exchange::step {

/// Writes faces, and each of their edges and vertices once.
class FaceWriter {
 public:
  /// With `faceted`, loops are lists of points, as in Yamanouchi's L<V>.
  FaceWriter(Instances& out, const brep::Boundary& boundary, const brep::Skin& skin, bool faceted);

  /// STEP wants the faces of a cavity `reversed`, as those of the solid that would fill it.
  Ref face(brep::Index id, bool reversed);

 private:
  Ref vertex(brep::Index id);
  Ref edge(brep::Index id);
  Ref loop(const std::vector<brep::EdgeUse>& uses);

  Instances& out_;
  const brep::Boundary& boundary_;
  const brep::Skin& skin_;
  bool faceted_;
  std::vector<Ref> vertices_;
  std::vector<Ref> edges_;
};

}  // namespace kumiki::exchange::step
