#include "model/merge/cover.h"

#include <map>
#include <unordered_map>
#include <vector>

#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki {
namespace {

/// By how much the solid's winding number is greater on this side of the face than on the other.
int rise(const Complex& complex, Primitive solid, Side side) {
  int step = 0;
  for (const Source& source : complex[side.face].sources) {
    if (source.primitive == solid) step += source.step;
  }
  return side.front ? -step : step;
}

int winding_beside(const Complex& complex, Primitive solid, Side side) {
  int winding = 0;
  const auto own = [&](Face face) { return rise(complex, solid, {face}) != 0; };
  for (const Side hit : sides_hit(complex, ray_from(complex, side), own)) {
    winding += rise(complex, solid, hit);
  }
  return winding;
}

}  // namespace

void cover_volumes(Complex& complex, Primitive solid, const Box& box, bool even_odd) {
  std::map<Volume, std::vector<Side>> walls;
  for (const Face face : overlapping<Face>(complex.face_tree, box)) {
    if (rise(complex, solid, {face}) == 0) continue;
    for (const bool front : {false, true}) {
      walls[volume_of(complex, {face, front})].push_back({face, front});
    }
  }

  std::unordered_map<Volume, int> windings;
  std::vector<Volume> pending;
  const auto reach = [&](Volume volume, int winding) {
    if (windings.try_emplace(volume, winding).second) pending.push_back(volume);
  };
  for (const auto& [start, sides] : walls) {
    if (windings.contains(start)) continue;
    reach(start, start == kOutside ? 0 : winding_beside(complex, solid, sides.front()));
    while (!pending.empty()) {
      const Volume volume = pending.back();
      const int winding = windings[volume];
      pending.pop_back();
      const auto cross_over = [&](Side side) {
        reach(volume_of(complex, side.opposite()), winding - rise(complex, solid, side));
      };
      if (even_odd ? winding % 2 != 0 : winding > 0) {
        complex[volume].cover.push_back(solid);
        complex.log.volumes.insert(volume);
        for_each_side(complex, volume, cross_over);
      } else if (const auto found = walls.find(volume); found != walls.end()) {
        for (const Side side : found->second) cross_over(side);
      }
    }
  }
}

}  // namespace kumiki
