#include "field/offset/finish.h"

#include <utility>

#include "geometry/disjoint_sets.h"

namespace kumiki::field {
namespace {

struct ClosedSurface {
  double volume = 0;
  double area = 0;
  bool rolled = false;
};

/// Drops the connected surfaces that are thinner, on average, than `least` says that they must be.
template <class Least>
void drop_thin(Skin& skin, const Least& least) {
  DisjointSets joined(skin.positions.size());
  for (const auto& [corners, facet] : skin.triangles) {
    joined.unite(corners[0], corners[1]);
    joined.unite(corners[0], corners[2]);
  }
  std::vector<ClosedSurface> surfaces(skin.positions.size());
  for (const Skin::Triangle& triangle : skin.triangles) {
    const std::uint32_t root = joined.find(triangle.corners[0]);
    const Vec3 area = skin.area_of(triangle);
    surfaces[root].volume +=
        dot(area, skin.positions[triangle.corners[0]] - skin.positions[root]) / 3;
    surfaces[root].area += length(area);
    surfaces[root].rolled |= skin.patch_of(triangle).rolled;
  }
  std::erase_if(skin.triangles, [&](const Skin::Triangle& triangle) {
    const ClosedSurface& surface = surfaces[joined.find(triangle.corners[0])];
    return 2 * std::abs(surface.volume) <= surface.area * least(surface);
  });
}

void refit(Skin& skin, const Ball& ball) {
  for (Skin::Triangle& triangle : skin.triangles) {
    Skin::Facet facet = skin.facets[triangle.facet];
    const std::array<Vec3, 3> corners = skin.corners_of(triangle);
    const auto off = [&](const Vec3& at) { return std::abs(facet.plane.height(at)) > ball.weld; };
    const Vec3 normal = normalized(skin.area_of(triangle));
    if (std::none_of(corners.begin(), corners.end(), off) || normal == Vec3{}) continue;
    facet.plane = HalfSpace::through(corners[0], normal);
    triangle.facet = skin.facets.size();
    skin.facets.push_back(facet);
  }
}

/// Moves the items that `index` is asked for to a new list, in that order.
template <class Item>
class Compactor {
 public:
  explicit Compactor(std::vector<Item>& items)
      : items_(items), old_(std::exchange(items, {})), indices_(old_.size(), kUnused) {}

  std::uint32_t index(std::uint32_t old) {
    if (indices_[old] == kUnused) {
      indices_[old] = items_.size();
      items_.push_back(std::move(old_[old]));
    }
    return indices_[old];
  }

 private:
  static constexpr std::uint32_t kUnused = ~0U;

  std::vector<Item>& items_;
  std::vector<Item> old_;
  std::vector<std::uint32_t> indices_;
};

void drop_unused(Skin& skin) {
  Compactor positions(skin.positions);
  Compactor facets(skin.facets);
  Compactor patches(skin.patches);
  for (Skin::Triangle& triangle : skin.triangles) {
    for (std::uint32_t& corner : triangle.corners) corner = positions.index(corner);
    triangle.facet = facets.index(triangle.facet);
  }
  for (Skin::Facet& facet : skin.facets) facet.patch = patches.index(facet.patch);
}

}  // namespace

Skin without_films(Skin skin, double thickness) {
  drop_thin(skin, [&](const ClosedSurface&) { return thickness; });
  return skin;
}

Skin without_specks(Skin skin, const Ball& ball) {
  drop_thin(skin, [&](const ClosedSurface& surface) {
    const bool speck = surface.rolled && surface.area < ball.radius * ball.facet_width();
    return speck ? ball.ridge() : 2 * ball.weld;
  });
  return skin;
}

Skin finished(Skin skin, const Ball& ball) {
  skin = without_specks(std::move(skin), ball);
  refit(skin, ball);
  drop_unused(skin);
  return skin;
}

}  // namespace kumiki::field
