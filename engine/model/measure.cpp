#include "model/measure.h"

#include <algorithm>

#include "model/measure_cache.h"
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

const MeasureCache::Entry& MeasureCache::of(const Complex& complex, Face face) {
  if (face.index >= entries_.size()) entries_.resize(complex.faces.capacity());
  Entry& entry = entries_[face.index];
  if (entry.area >= 0) return entry;
  const Vec3& origin = any_position(complex, face);
  const Vec3& normal = complex[face].plane.normal();
  entry = {0, {}, normal, {}};
  Vec3 moment;
  for_each_coedge(complex, face, [&](Coedge coedge) {
    const Vec3 from = position_of(complex, start_of(complex, coedge)) - origin;
    const Vec3 to = position_of(complex, end_of(complex, coedge)) - origin;
    const double area = dot(cross(from, to), normal) / 2;
    entry.area += area;
    moment = moment + (from + to) * (area / 3);
  });
  entry.area = std::max(entry.area, 0.0);
  entry.centroid = entry.area > 0 ? origin + moment / entry.area : origin;
  for_each_vertex(complex, face, [&](Vertex v) { entry.box.include(position_of(complex, v)); });
  return entry;
}

void MeasureCache::forget(const HandleSet<Face>& reshaped) {
  for (const Face face : reshaped) {
    if (face.index < entries_.size()) entries_[face.index] = {};
  }
}

Measures measure(const Complex& complex, const Selection& selection) {
  MeasureCache cache;
  return measure(complex, selection, cache);
}

Measures measure(const Complex& complex, const Selection& selection, MeasureCache& cache) {
  Measures measures;
  const auto include = [&](Vertex vertex) {
    measures.bounds.include(position_of(complex, vertex));
  };
  const Vec3* apex = nullptr;
  Vec3 moment;
  for (const Face face : complex.faces) {
    const int outward = facing(complex, selection, face);
    if (outward == 0) continue;
    const MeasureCache::Entry& entry = cache.of(complex, face);
    measures.area += entry.area;
    measures.bounds.include(entry.box.low);
    measures.bounds.include(entry.box.high);
    if (selection.sheets.contains(face)) continue;
    if (apex == nullptr) apex = &any_position(complex, face);
    const Vec3 reach = entry.centroid - *apex;
    const double cone = outward * entry.area * dot(entry.normal, reach) / 3;
    measures.volume += cone;
    moment = moment + reach * (0.75 * cone);
  }
  if (measures.volume > 0) measures.centroid = *apex + moment / measures.volume;
  for (const Edge wire : selection.wires) {
    for (const Vertex end : complex[wire].ends) include(end);
  }
  for (const Vertex point : selection.points) include(point);
  return measures;
}

}  // namespace kumiki
