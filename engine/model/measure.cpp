#include "model/measure.h"

#include "topology/adjacency.h"

namespace kumiki {
namespace {

const Vec3& any_position(const Complex& complex, Face face) {
  return position_of(complex, any_vertex(complex, complex[face].loops.front()));
}

/// The volume of the cone from `apex` over a face; positive if the apex is behind it.
double cone_volume(const Complex& complex, Face face, double area, const Vec3& apex) {
  return area * dot(complex[face].plane.normal(), any_position(complex, face) - apex) / 3;
}

}  // namespace

double area_of(const Complex& complex, Face face) {
  const Vec3& origin = any_position(complex, face);
  Vec3 twice;
  for_each_coedge(complex, face, [&](Coedge coedge) {
    twice = twice + cross(position_of(complex, start_of(complex, coedge)) - origin,
                          position_of(complex, end_of(complex, coedge)) - origin);
  });
  return length(twice) / 2;
}

double size_of(const Complex& complex, Volume volume) {
  const Vec3& apex = any_position(complex, complex[complex[volume].shells[0]].sides[0].face);
  double size = 0;
  for_each_side(complex, volume, [&](Side side) {
    size +=
        (side.front ? -1 : 1) * cone_volume(complex, side.face, area_of(complex, side.face), apex);
  });
  return size;
}

Measures measure(const Complex& complex, const Selection& selection) {
  Measures measures;
  const auto include = [&](Vertex vertex) {
    measures.bounds.include(position_of(complex, vertex));
  };
  const Vec3* apex = nullptr;
  Vec3 moment;
  for (const Face face : complex.faces) {
    const int outward = facing(complex, selection, face);
    if (outward == 0) continue;
    const double area = area_of(complex, face);
    measures.area += area;
    for_each_vertex(complex, face, include);
    if (selection.sheets.contains(face)) continue;
    if (apex == nullptr) apex = &any_position(complex, face);
    const Vec3 first = any_position(complex, face) - *apex;
    for_each_coedge(complex, face, [&](Coedge coedge) {
      const Vec3 from = position_of(complex, start_of(complex, coedge)) - *apex;
      const Vec3 to = position_of(complex, end_of(complex, coedge)) - *apex;
      moment = moment +
               (first + from + to) * (outward * dot(first, cross(from - first, to - first)) / 24);
    });
    measures.volume += outward * cone_volume(complex, face, area, *apex);
  }
  if (measures.volume > 0) measures.centroid = *apex + moment / measures.volume;
  for (const Edge wire : selection.wires) {
    for (const Vertex end : complex[wire].ends) include(end);
  }
  for (const Vertex point : selection.points) include(point);
  return measures;
}

}  // namespace kumiki
