#include "field/skin/skin_index.h"

#include <utility>

#include "geometry/predicates.h"

namespace kumiki::field {
namespace {

std::vector<Box> element_boxes(const Skin& skin) {
  std::vector<Box> boxes;
  const auto add = [&](const auto& corners) {
    Box& box = boxes.emplace_back();
    for (const std::uint32_t corner : corners) box.include(skin.positions[corner]);
  };
  for (const Skin::Triangle& triangle : skin.triangles) add(triangle.corners);
  for (const auto& wire : skin.wires) add(wire);
  for (const std::uint32_t point : skin.points) add(std::array{point});
  return boxes;
}

Vec3 nearest_on_triangle(const Vec3& point, const std::array<Vec3, 3>& corners) {
  const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
  Vec3 best;
  double least = Box::kFar;
  for (int i = 0; i < 3; ++i) {
    const Vec3& from = corners[i];
    const Vec3& to = corners[(i + 1) % 3];
    if (dot(cross(to - from, point - from), normal) > 0) continue;
    const Vec3 foot = nearest_on_segment(point, from, to);
    const double square = dot(foot - point, foot - point);
    if (square >= least) continue;
    least = square;
    best = foot;
  }
  if (least < Box::kFar) return best;
  return point - normal * (dot(point - corners[0], normal) / dot(normal, normal));
}

}  // namespace

int side_from_above(const Vec3& from, const Vec3& to, const Vec3& point) {
  if (std::pair(to.x, to.y) < std::pair(from.x, from.y)) return -side_from_above(to, from, point);
  const Vec3 along = to - from;
  if (const int side = sign(along.x * (point.y - from.y) - along.y * (point.x - from.x))) {
    return side;
  }
  return along.y != 0 ? -sign(along.y) : sign(along.x);
}

Vec3 nearest_on_segment(const Vec3& point, const Vec3& from, const Vec3& to) {
  const Vec3 along = to - from;
  const double reach = dot(point - from, along);
  if (reach <= 0) return from;
  return reach >= dot(along, along) ? to : from + along * (reach / dot(along, along));
}

SkinIndex::SkinIndex(const Skin& skin) : skin_(skin), tree_(element_boxes(skin)) {}

Vec3 SkinIndex::nearest_on(std::uint32_t element, const Vec3& point) const {
  if (element < skin_.triangles.size()) {
    return nearest_on_triangle(point, skin_.corners_of(skin_.triangles[element]));
  }
  element -= skin_.triangles.size();
  if (element >= skin_.wires.size()) {
    return skin_.positions[skin_.points[element - skin_.wires.size()]];
  }
  const auto [from, to] = skin_.wires[element];
  return nearest_on_segment(point, skin_.positions[from], skin_.positions[to]);
}

std::optional<SkinIndex::Foot> SkinIndex::nearest(const Vec3& point, double reach,
                                                  std::size_t tries) const {
  std::optional<Foot> best;
  double least = reach * reach;
  tree_.approach(point, least, [&](std::uint32_t element) {
    const Vec3 foot = nearest_on(element, point);
    const double square = dot(foot - point, foot - point);
    if (square < least) {
      least = square;
      best = {element, foot, 0};
    }
    if (--tries == 0) least = 0;
  });
  if (best) best->distance = length(best->position - point);
  return best;
}

bool SkinIndex::comes_within(const Vec3& point, double reach) const {
  bool found = false;
  double square_reach = reach * reach;
  tree_.approach(point, square_reach, [&](std::uint32_t element) {
    // The plane is quicker to ask than the triangle.
    if (element < skin_.triangles.size() &&
        std::abs(skin_.facets[skin_.triangles[element].facet].plane.height(point)) >= reach) {
      return;
    }
    found = length(nearest_on(element, point) - point) < reach;
    if (found) square_reach = 0;
  });
  return found;
}

bool SkinIndex::contains(const Vec3& point) const {
  int winding = skin_.unbounded ? 1 : 0;
  tree_.overlapping({point, {point.x, point.y, Box::kFar}}, [&](std::uint32_t element) {
    if (element >= skin_.triangles.size()) return;
    const Skin::Triangle& triangle = skin_.triangles[element];
    const auto [a, b, c] = skin_.corners_of(triangle);
    const int side = side_from_above(a, b, point);
    if (side_from_above(b, c, point) != side || side_from_above(c, a, point) != side) return;
    const bool all_above = std::min({a.z, b.z, c.z}) > point.z;
    if (all_above || skin_.facets[triangle.facet].plane.height(point) * side < 0) winding += side;
  });
  return winding > 0;
}

}  // namespace kumiki::field
