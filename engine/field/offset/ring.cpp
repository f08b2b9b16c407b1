#include "field/offset/ring.h"

namespace kumiki::field {

void clip(Ring& ring, const HalfSpace& plane, double slack, Ring* beyond) {
  if (beyond != nullptr) beyond->clear();
  const auto [low, high] = height_range(ring, plane);
  if (high <= slack) return;
  if (low >= -slack) {
    if (beyond != nullptr) beyond->swap(ring);
    ring.clear();
    return;
  }
  Ring within;
  within.reserve(ring.size() + 1);
  const Vec3* from = &ring.back();
  double before = plane.height(*from);
  for (const Vec3& to : ring) {
    const double height = plane.height(to);
    if ((before < -slack && height > slack) || (before > slack && height < -slack)) {
      within.push_back(*from + (to - *from) * (before / (before - height)));
      if (beyond != nullptr) beyond->push_back(within.back());
    }
    if (height <= slack) within.push_back(to);
    if (height >= -slack && beyond != nullptr) beyond->push_back(to);
    from = &to;
    before = height;
  }
  ring.swap(within);
}

Vec3 middle_of(const Ring& ring) {
  Vec3 sum;
  for (const Vec3& corner : ring) sum = sum + corner;
  return sum / static_cast<double>(ring.size());
}

Box box_of(const Ring& ring) {
  Box box;
  for (const Vec3& corner : ring) box.include(corner);
  return box;
}

}  // namespace kumiki::field
