#include "specimens.h"

#include "voxel/boolean.h"
#include "voxel/shapes.h"

namespace kumiki::voxel::specimens {
namespace {

Network box(const Vec3& size, const Vec3& corner) {
  return scan(Shape{Shape::Kind::box, size}, translation(corner - Vec3{0.5, 0.5, 0.5}));
}

Network rod(double radius, double height, const Vec3& base, const Vec3& turn = {}) {
  const Shape shape{Shape::Kind::cylinder, {}, radius, 0, height};
  return scan(shape, then(rotation(turn), translation(base - Vec3{0.5, 0.5, 0.5})));
}

Network with(const Network& a, const Network& b) { return combine(a, Operator::add, b); }
Network less(const Network& a, const Network& b) { return combine(a, Operator::subtract, b); }

}  // namespace

Network cube(double side, const Vec3& corner) { return box({side, side, side}, corner); }

Network sphere(double diameter, const Vec3& centre) {
  return scan(Shape{Shape::Kind::sphere, {}, diameter / 2},
              translation(centre - Vec3{0.5, 0.5, 0.5}));
}

Network cylinder() { return rod(110, 301, {243, 262, 91}); }

Network cone() {
  return scan(Shape{Shape::Kind::cone, {}, 160, 0, 330}, translation({270.5, 249.5, 76.5}));
}

Network camera() {
  const Vec3 forward{90, 0, 0};
  Network body = box({290, 110, 187}, {111, 271, 133});
  for (const double x : {111, 401}) body = with(body, rod(55, 187, {x, 326, 133}));
  body = with(body, box({97, 90, 45}, {207, 281, 320}));
  body = with(body, rod(17, 15, {121, 326, 320}));
  body = with(body, rod(29, 22, {381, 326, 320}));
  body = with(body, rod(81, 47, {256, 271, 226}, forward));
  body = with(body, rod(70, 122, {256, 271, 226}, forward));
  return less(body, rod(56, 21, {256, 170, 226}, forward));
}

Network mug() {
  const Vec3 forward{90, 0, 0};
  const Network handle =
      less(rod(85, 37, {341, 275, 247}, forward), rod(60, 37, {341, 275, 247}, forward));
  return less(with(rod(115, 270, {211, 257, 109}), handle), rod(101, 270, {211, 257, 127}));
}

}  // namespace kumiki::voxel::specimens
