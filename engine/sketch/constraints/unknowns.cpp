#include "sketch/constraints/unknowns.h"

namespace kumiki::sketch {

Values values_of(const Sketch& sketch) {
  Values values;
  for (const Vec3& point : sketch.points) values.insert(values.end(), {point.x, point.y});
  for (const Curve& curve : sketch.curves) values.push_back(curve.radius);
  return values;
}

Sketch with_values(Sketch sketch, const Values& values) {
  auto value = values.begin();
  for (Vec3& point : sketch.points) {
    point.x = tidied(*value++);
    point.y = tidied(*value++);
  }
  for (Curve& curve : sketch.curves) curve.radius = tidied(*value++);
  return sketch;
}

std::vector<int> unknowns_of(const Sketch& sketch, int curve) {
  std::vector<int> unknowns;
  for (const int point : sketch.curves[curve].points) {
    unknowns.insert(unknowns.end(), {2 * point, 2 * point + 1});
  }
  if (sketch.curves[curve].type == Curve::Type::circle) {
    unknowns.push_back(2 * static_cast<int>(sketch.points.size()) + curve);
  }
  return unknowns;
}

}  // namespace kumiki::sketch
