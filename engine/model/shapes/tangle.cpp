#include "model/shapes/tangle.h"

#include <array>

#include "geometry/box_tree.h"
#include "geometry/tolerance.h"

namespace kumiki {
namespace {

using Ends = std::array<const Vec3*, 2>;

bool straddles(const Ends& a, const Ends& b) {
  const Vec3 along = *a[1] - *a[0];
  return cross(along, *b[0] - *a[0]).z * cross(along, *b[1] - *a[0]).z < 0;
}

bool ends_on(const Ends& a, const Ends& b) {
  for (const Vec3* end : a) {
    if (end != b[0] && end != b[1] && distance_to_segment(*end, *b[0], *b[1]) <= kWeldDistance)
      return true;
  }
  return false;
}

}  // namespace

bool is_tangled(const Outline& outline) {
  std::vector<Ends> sides;
  BoxTree tree;
  bool tangled = false;
  for (const auto& loop : outline) {
    for (std::size_t i = 0; i < loop.size() && !tangled; ++i) {
      const Ends side{&loop[i].at, &loop[(i + 1) % loop.size()].at};
      Box box{*side[0], *side[0]};
      box.include(*side[1]);
      tree.for_each_overlapping(box, [&](std::uint32_t index) {
        const Ends& other = sides[index];
        tangled = tangled || ends_on(side, other) || ends_on(other, side) ||
                  (straddles(side, other) && straddles(other, side));
      });
      tree.set(sides.size(), box.padded(kWeldDistance));
      sides.push_back(side);
    }
  }
  return tangled;
}

}  // namespace kumiki
