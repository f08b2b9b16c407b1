#include "exchange/skin/pairing.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "geometry/disjoint_sets.h"

namespace kumiki::brep {
namespace {

template <class Visit>
void for_each_edge(const Skin& skin, const Visit& visit) {
  const Indices order = halves_by_ends(skin);
  Indices uses;
  for (std::size_t i = 0; i < order.size(); ++i) {
    uses.push_back(order[i]);
    if (i + 1 < order.size() && ends_of(skin, order[i + 1]) == ends_of(skin, order[i])) continue;
    visit(uses);
    uses.clear();
  }
}

bool joins_two_sheets(const Skin& skin, const Indices& uses) {
  return uses.size() == 2 && skin.triangles[uses[0] / 3].sheet && skin.triangles[uses[1] / 3].sheet;
}

void turn_over(SkinTriangle& triangle) {
  std::swap(triangle.corners[1], triangle.corners[2]);
  triangle.normal = -triangle.normal;
}

/// Each sheet comes to face one way, as far as it can, and outward if it bulges.
void orient_sheets(Skin& skin) {
  DisjointSets sides(2 * skin.triangles.size());
  for_each_edge(skin, [&](const Indices& uses) {
    if (!joins_two_sheets(skin, uses)) return;
    agree(sides, uses[0] / 3, uses[1] / 3, skin.from(uses[0]) == skin.from(uses[1]));
  });
  std::vector<double> bulges(skin.triangles.size());
  for (Index t = 0; t < bulges.size(); ++t) {
    const Index root = sides.find(2 * t);
    if (root % 2 == 1) turn_over(skin.triangles[t]);
    const Vec3 offset = skin.corner(t, 0) - skin.corner(root / 2, 0);
    bulges[root / 2] += dot(offset, skin.triangles[t].normal) * skin.area(t);
  }
  for (Index t = 0; t < bulges.size(); ++t) {
    SkinTriangle& triangle = skin.triangles[t];
    if (triangle.sheet && bulges[sides.find(2 * t) / 2] < -1e-6) turn_over(triangle);
  }
}

void join(Skin& skin, Index a, Index b) {
  skin.twins[a] = b;
  skin.twins[b] = a;
}

/// Seen from the end of a half-edge, the material lies clockwise from its triangle.
void join_through_material(Skin& skin, const Indices& uses) {
  const Index start = skin.from(uses[0]);
  const Vec3 axis = normalized(skin.positions[skin.to(uses[0])] - skin.positions[start]);
  const Vec3 zero = skin.triangles[uses[0] / 3].normal;
  std::vector<std::pair<double, Index>> around;
  for (const Index half : uses) {
    if (skin.triangles[half / 3].sheet) continue;
    const Vec3 inward =
        cross(skin.triangles[half / 3].normal, skin.from(half) == start ? axis : -axis);
    around.emplace_back(-std::atan2(dot(inward, cross(axis, zero)), dot(inward, zero)), half);
  }
  std::sort(around.begin(), around.end());
  for (std::size_t i = 0; i < around.size(); ++i) {
    const Index half = around[i].second;
    if (skin.from(half) != start) continue;
    for (std::size_t step = 1; step < around.size() && skin.twins[half] == kNone; ++step) {
      const Index other = around[(i + step) % around.size()].second;
      if (skin.from(other) != start && skin.twins[other] == kNone) join(skin, half, other);
    }
  }
}

/// Returns which vertices are the ends of split edges.
std::vector<bool> find_twins(Skin& skin) {
  std::vector<bool> on_split_edge(skin.positions.size());
  skin.twins.assign(3 * skin.triangles.size(), kNone);
  for_each_edge(skin, [&](const Indices& uses) {
    if (uses.size() == 2 && skin.from(uses[0]) != skin.from(uses[1])) join(skin, uses[0], uses[1]);
    if (uses.size() <= 2) return;
    join_through_material(skin, uses);
    ++skin.split_edges;
    on_split_edge[skin.from(uses[0])] = on_split_edge[skin.to(uses[0])] = true;
  });
  return on_split_edge;
}

void copy_touching_vertices(Skin& skin, std::vector<bool> counted) {
  DisjointSets fans(skin.twins.size());
  for (Index half = 0; half < skin.twins.size(); ++half) {
    if (skin.twins[half] != kNone) fans.unite(half, next_half(skin.twins[half]));
  }
  std::vector<bool> taken(skin.positions.size());
  for (Index half = 0; half < skin.twins.size(); ++half) {
    Index& vertex = skin.triangles[half / 3].corners[half % 3];
    if (fans.find(half) != half) {
      vertex = skin.from(fans.find(half));
    } else if (!taken[vertex]) {
      taken[vertex] = true;
    } else {
      if (!counted[vertex]) ++skin.split_vertices;
      counted[vertex] = true;
      skin.positions.push_back(skin.positions[vertex]);
      vertex = skin.positions.size() - 1;
    }
  }
}

}  // namespace

Indices halves_by_ends(const Skin& skin) {
  std::vector<std::pair<std::uint64_t, Index>> keyed(3 * skin.triangles.size());
  for (Index half = 0; half < keyed.size(); ++half) keyed[half] = {ends_of(skin, half), half};
  std::sort(keyed.begin(), keyed.end());
  Indices order(keyed.size());
  for (std::size_t i = 0; i < keyed.size(); ++i) order[i] = keyed[i].second;
  return order;
}

void make_manifold(Skin& skin) {
  const auto is_sheet = [](const SkinTriangle& triangle) { return triangle.sheet; };
  if (std::any_of(skin.triangles.begin(), skin.triangles.end(), is_sheet)) orient_sheets(skin);
  copy_touching_vertices(skin, find_twins(skin));
}

}  // namespace kumiki::brep
