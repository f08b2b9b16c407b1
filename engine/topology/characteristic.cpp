#include "topology/characteristic.h"

#include <algorithm>
#include <map>
#include <random>

#include "geometry/disjoint_sets.h"
#include "geometry/predicates.h"
#include "topology/adjacency.h"
#include "topology/locate.h"
#include "topology/radial.h"

namespace kumiki {
namespace {

/// Faces at a vertex that are joined across its edges, by their corners. A face of which the
/// vertex is a ring is one by itself, and has no corners.
using Fan = std::vector<Coedge>;

/// Of the two corners that a coedge's ends stand at, the one at `vertex`.
Coedge corner_at(const Complex& complex, Coedge coedge, Vertex vertex) {
  return start_of(complex, coedge) == vertex ? coedge : complex[coedge].next;
}

/// A point in general position: in no plane of a face at the vertex, and in none through the
/// vertex and two of its edges.
Point generic_point(const Complex& complex, Vertex vertex, const std::vector<Fan>& fans) {
  const Point& centre = point_of(complex, vertex);
  std::minstd_rand random;
  const auto step = [&] { return static_cast<double>(random()) / std::minstd_rand::max() - 0.5; };
  for (;;) {
    Point point = Point::on_grid(centre.position() + Vec3{step(), step(), step()});
    bool generic = true;
    for_each_face(complex, vertex,
                  [&](Face face) { generic = generic && side(complex[face].plane, point) != 0; });
    for (const Fan& fan : fans) {
      const Point& start = point_of(complex, end_of(complex, fan.front()));
      for (const Edge edge : complex[vertex].edges) {
        const Point& end = point_of(complex, other_end(complex, edge, vertex));
        generic =
            generic && (collinear(centre, start, end) || !coplanar(centre, start, end, point));
      }
    }
    if (generic) return point;
  }
}

/// The volume that the way from the vertex to `target` would start in, if the faces there were only
/// `faces`. It looks from the edge of `start` toward the target, for the last face in between.
Volume volume_facing(const Complex& complex, Coedge start, const std::vector<Face>& faces,
                     const Point& target) {
  const Vertex vertex = start_of(complex, start);
  const Point& from = point_of(complex, end_of(complex, start));
  const Line way(from, target);
  const int axis = separating_axis(from, target);
  Side last = side_toward(complex, complex[start].edge, target);
  Point farthest = from;
  for (const Face face : faces) {
    const Plane& plane = complex[face].plane;
    if (side(plane, from) != -side(plane, target)) continue;
    const Point crossing(way, plane);
    if (compare(crossing, farthest, axis) == compare(target, from, axis) &&
        corner_toward(complex, face, vertex, crossing)) {
      last = {face, side(plane, target) > 0};
      farthest = crossing;
    }
  }
  return volume_of(complex, last);
}

/// A small sphere about a vertex is cut into patches. Each was counted once for each curve that
/// bounds it, which is right for a disc. Where fans touch only at the vertex, a patch has several
/// curves, and this mends the count: each fan but the first makes a hole in some patch.
void mend_pinch(const Complex& complex, Vertex vertex, const std::vector<Fan>& fans,
                std::vector<int>& twice) {
  const Point target = generic_point(complex, vertex, fans);
  std::vector<Face> all;
  if (const Loop ring = complex[vertex].ring) {
    const Face face = all.emplace_back(complex[ring].face);
    twice[volume_of(complex, {face, side(complex[face].plane, target) > 0}).index] -= 2;
  }
  for (const Fan& fan : fans) {
    std::vector<Face> faces;
    for (const Coedge corner : fan) faces.push_back(all.emplace_back(face_of(complex, corner)));
    twice[volume_facing(complex, fan.front(), faces, target).index] -= 2;
  }
  twice[volume_facing(complex, fans.front().front(), all, target).index] += 2;
}

}  // namespace

std::vector<int> volume_characteristics(const Complex& complex) {
  std::vector<int> twice(complex.volumes.capacity());
  const auto tally = [&](Side side, int amount) {
    twice[volume_of(complex, side).index] += amount;
  };
  for (const Face face : complex.faces) {
    for (const bool front : {false, true}) {
      tally({face, front}, 2 - static_cast<int>(complex[face].loops.size()));
    }
  }

  // Corners join into fans, and their sides into the curves that bound patches.
  DisjointSets fans(complex.coedges.capacity());
  DisjointSets curves(2 * std::size_t{complex.coedges.capacity()});
  const auto side_index = [](Coedge corner, bool front) {
    return 2 * corner.index + (front ? 1 : 0);
  };
  for (const Edge edge : complex.edges) {
    const std::vector<Coedge>& radial = complex[edge].radial;
    if (radial.empty()) twice[volume_near(complex, edge).index] -= 2;
    for (std::size_t i = 0; i < radial.size(); ++i) {
      const Coedge a = radial[i];
      const Coedge b = radial[(i + 1) % radial.size()];
      tally(leading_side(complex, a), -1);
      for (const Vertex end : complex[edge].ends) {
        const Coedge first = corner_at(complex, a, end);
        const Coedge second = corner_at(complex, b, end);
        fans.unite(first.index, second.index);
        curves.unite(side_index(first, !complex[a].reversed),
                     side_index(second, complex[b].reversed));
      }
    }
  }

  for (const Vertex vertex : complex.vertices) {
    std::map<std::uint32_t, Fan> by_fan;
    for_each_corner(complex, vertex, [&](Coedge corner) {
      by_fan[fans.find(corner.index)].push_back(corner);
      for (const bool front : {false, true}) {
        const std::uint32_t curve = side_index(corner, front);
        if (curves.find(curve) == curve) tally({face_of(complex, corner), front}, 1);
      }
    });
    const Loop ring = complex[vertex].ring;
    if (ring) {
      for (const bool front : {false, true}) tally({complex[ring].face, front}, 1);
    } else if (by_fan.empty()) {
      twice[volume_near(complex, vertex).index] += 2;
    }
    if (by_fan.size() + (ring ? 1 : 0) < 2) continue;
    std::vector<Fan> list;
    list.reserve(by_fan.size());
    for (auto& [id, fan] : by_fan) list.push_back(std::move(fan));
    mend_pinch(complex, vertex, list, twice);
  }
  for (int& value : twice) value /= 2;
  return twice;
}

}  // namespace kumiki
