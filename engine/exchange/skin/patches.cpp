#include "exchange/skin/patches.h"

#include <algorithm>
#include <map>
#include <utility>

namespace kumiki::brep {
namespace {

void flood(const Skin& skin, const Indices& labels, Index seed, Patches& patches) {
  const Index id = patches.list.size();
  Indices& members = patches.list.emplace_back().triangles;
  members.push_back(seed);
  patches.of_triangle[seed] = id;
  for (std::size_t i = 0; i < members.size(); ++i) {
    for (Index side = 0; side < 3; ++side) {
      const Index twin = skin.twins[3 * members[i] + side];
      if (twin == kNone || labels[twin / 3] != labels[seed]) continue;
      if (patches.of_triangle[twin / 3] != kNone) continue;
      patches.of_triangle[twin / 3] = id;
      members.push_back(twin / 3);
    }
  }
}

template <class Size>
void put_largest_first(auto& items, const Size& size) {
  std::size_t best = 0;
  double largest = 0;
  for (std::size_t i = 0; i < items.size() && items.size() > 1; ++i) {
    const double own = size(items[i]);
    if (own <= largest) continue;
    largest = own;
    best = i;
  }
  if (best > 0) std::swap(items[0], items[best]);
}

std::size_t sharpest_turn(const Skin& skin, const Indices& loop) {
  const auto heading = [&](std::size_t i) {
    const Index half = loop[i % loop.size()];
    return normalized(skin.positions[skin.to(half)] - skin.positions[skin.from(half)]);
  };
  std::size_t best = 0;
  double least = 2;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const double cosine = dot(heading(i + loop.size() - 1), heading(i));
    if (cosine > least - 1e-6) continue;
    least = cosine;
    best = i;
  }
  return best;
}

}  // namespace

Indices Patches::within(const Indices& shell) const {
  Indices found;
  for (const Index t : shell) {
    if (list[of_triangle[t]].triangles[0] == t) found.push_back(of_triangle[t]);
  }
  return found;
}

Patches find_patches(const Skin& skin, const Indices& labels) {
  Patches patches{{}, Indices(labels.size(), kNone)};
  for (Index t = 0; t < labels.size(); ++t) {
    if (patches.of_triangle[t] == kNone) flood(skin, labels, t, patches);
  }
  std::vector<bool> walked(skin.twins.size());
  for (Index first = 0; first < walked.size(); ++first) {
    const Index id = patches.of_triangle[first / 3];
    if (walked[first] || patches.across(skin, first) == id) continue;
    Indices& loop = patches.list[id].loops.emplace_back();
    for (Index half = first; !walked[half];) {
      walked[half] = true;
      loop.push_back(half);
      half = next_half(half);
      while (patches.across(skin, half) == id) half = next_half(skin.twins[half]);
    }
  }
  return patches;
}

Patches flat_faces(const Skin& skin) {
  Indices labels;
  for (const SkinTriangle& triangle : skin.triangles) labels.push_back(triangle.flat);
  Patches patches = find_patches(skin, labels);
  for (Patch& patch : patches.list) {
    put_largest_first(patch.triangles, [&](Index t) { return skin.area(t); });
    put_largest_first(patch.loops, [&](const Indices& loop) {
      const Vec3& origin = skin.positions[skin.from(loop[0])];
      Vec3 area;
      for (const Index half : loop) {
        area = area + cross(skin.positions[skin.from(half)] - origin,
                            skin.positions[skin.to(half)] - origin);
      }
      return dot(area, skin.triangles[patch.triangles[0]].normal);
    });
  }
  return patches;
}

Patches whole_faces(const Skin& skin, const std::vector<bool>& faceted) {
  std::map<std::pair<Index, Index>, Index> curved;
  Indices labels;
  for (Index t = 0; t < skin.triangles.size(); ++t) {
    const SkinTriangle& triangle = skin.triangles[t];
    if (triangle.surface == 0 || faceted[t]) {
      labels.push_back(triangle.flat);
      continue;
    }
    // The two walls of a gap between facets of one surface are two faces.
    const Surface& surface = skin.surfaces[triangle.surface];
    const bool inward =
        surface.curved() && dot(normal_at(surface, skin.centre(t)), triangle.normal) < 0;
    const std::pair<Index, Index> key{2 * triangle.surface + (inward ? 1 : 0), triangle.paint};
    labels.push_back(skin.triangles.size() + curved.try_emplace(key, curved.size()).first->second);
  }
  return find_patches(skin, labels);
}

std::vector<Indices> runs_between(const Skin& skin, const Patches& patches) {
  Indices borders(skin.positions.size());
  for (Index half = 0; half < skin.twins.size(); ++half) {
    if (patches.across(skin, half) <= patches.of_triangle[half / 3]) continue;
    ++borders[skin.from(half)];
    ++borders[skin.to(half)];
  }
  const auto is_corner = [&](Index half) { return borders[skin.from(half)] != 2; };
  std::vector<Indices> runs;
  for (Index id = 0; id < patches.list.size(); ++id) {
    for (const Indices& loop : patches.list[id].loops) {
      std::size_t first = std::find_if(loop.begin(), loop.end(), is_corner) - loop.begin();
      if (first == loop.size()) first = sharpest_turn(skin, loop);
      for (std::size_t i = 0; i < loop.size(); ++i) {
        const Index half = loop[(first + i) % loop.size()];
        if (patches.across(skin, half) < id) continue;
        if (i == 0 || is_corner(half)) runs.emplace_back();
        runs.back().push_back(half);
      }
    }
  }
  return runs;
}

}  // namespace kumiki::brep
