#include "model/display/scene.h"

#include "model/maker.h"
#include "model/simplify.h"
#include "topology/adjacency.h"

namespace kumiki {

Look look_of(const MergedModel& model, const Expression& expression, const Selection& selection,
             Face face) {
  const Complex& complex = model.complex();
  const int outward = complex.faces.contains(face) ? facing(complex, selection, face) : 0;
  return outward == 0 ? Look{} : Look{outward, maker_of(model, expression, face, outward)};
}

Vec3 outward_normal(const Complex& complex, const Scene& scene, Face face) {
  return complex[face].plane.normal() * scene.looks[face.index].facing;
}

bool blends(const MergedModel& model, const Scene& scene, Face a, Face b) {
  constexpr double kLeastBlendCosine = 0.9;
  const Complex& complex = model.complex();
  return dot(outward_normal(complex, scene, a), outward_normal(complex, scene, b)) >
             kLeastBlendCosine &&
         &model.surface(scene.looks[a.index].maker) == &model.surface(scene.looks[b.index].maker);
}

bool is_drawn(const MergedModel& model, const Selection& selection, const Scene& scene, Edge edge) {
  const Complex& complex = model.complex();
  if (!complex.edges.contains(edge)) return false;
  std::array<Face, 2> faces;
  std::size_t count = 0;
  for (const Coedge coedge : complex[edge].radial) {
    const Face face = face_of(complex, coedge);
    if (scene.looks[face.index].facing != 0) faces[count++ % 2] = face;
  }
  if (count != 2) return count > 0 || selection.wires.contains(edge);
  if (flat_together(complex, faces[0], faces[1])) return false;
  const Surface& first = model.surface(scene.looks[faces[0].index].maker);
  const Surface& second = model.surface(scene.looks[faces[1].index].maker);
  if (first.smooth) return !blends(model, scene, faces[0], faces[1]);
  return !first.curved() || (&first != &second && !same_surface(first, second));
}

}  // namespace kumiki
