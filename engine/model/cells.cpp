#include "model/cells.h"

#include <algorithm>
#include <cmath>

#include "model/measure.h"
#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki {

std::vector<Volume> cell_at(const MergedModel& model, const Vec3& point) {
  const Complex& complex = model.complex();
  const auto present = [&](Primitive primitive) { return !model[primitive].removed; };
  const Volume first = volume_at(complex, Point::on_grid(point));
  if (std::none_of(complex[first].cover.begin(), complex[first].cover.end(), present)) return {};
  HandleSet<Volume> cell;
  cell.insert(first);
  for (std::size_t i = 0; i < cell.members().size(); ++i) {
    for_each_side(complex, cell.members()[i], [&](Side side) {
      const Sources& sources = complex[side.face].sources;
      if (std::none_of(sources.begin(), sources.end(),
                       [&](auto& s) { return present(s.primitive); })) {
        cell.insert(volume_of(complex, side.opposite()));
      }
    });
  }
  return cell.members();
}

Vec3 point_inside(const Complex& complex, Volume volume) {
  Side widest;
  double most = -1;
  for_each_side(complex, volume, [&](Side side) {
    const double area = area_of(complex, side.face);
    if (area <= most) return;
    most = area;
    widest = side;
  });
  const Ray ray = ray_from(complex, widest);
  const Vec3 direction = unit_axis(ray.axis) * ray.direction;
  const auto wall = [&](Face face) {
    return volume_of(complex, {face, false}) == volume ||
           volume_of(complex, {face, true}) == volume;
  };
  double depth = Box::kFar;
  for (const Side hit : sides_hit(complex, ray, wall)) {
    const Plane& plane = complex[hit.face].plane;
    depth = std::min(
        depth, std::abs(plane.distance(ray.origin.position()) / dot(plane.normal(), direction)));
  }
  const Vec3 middle = ray.origin.position() + direction * (depth / 2);
  const double clearance = std::min(depth, std::sqrt(most)) / 20;
  for (double scale = 1; scale < 1e9; scale *= 10) {
    const Vec3 rounded = Vec3{std::round(middle.x * scale), std::round(middle.y * scale),
                              std::round(middle.z * scale)} /
                         scale;
    if (max_norm(rounded - middle) < clearance &&
        volume_at(complex, Point::on_grid(rounded)) == volume)
      return rounded;
  }
  return middle;
}

}  // namespace kumiki
