#include "field/offset/prisms.h"

#include <utility>

namespace kumiki::field {
namespace {

using Loop = std::vector<std::uint32_t>;

/// The sine of the least turn that a corner of a joined polygon makes.
constexpr double kLeastTurn = 1e-6;

/// Adds untaken triangles of its facet to a triangle, for as long as it stays convex.
Loop convex_polygon(const Skin& skin, const Sides& sides, std::uint32_t seed,
                    std::vector<bool>& taken) {
  const Skin::Triangle& first = skin.triangles[seed];
  const Vec3& normal = skin.facets[first.facet].plane.normal;
  const auto turns_left = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    const Vec3 in = skin.positions[b] - skin.positions[a];
    const Vec3 out = skin.positions[c] - skin.positions[b];
    return dot(cross(in, out), normal) > kLeastTurn * length(in) * length(out);
  };
  Loop loop(first.corners.begin(), first.corners.end());
  for (std::size_t i = 0; i < loop.size();) {
    const std::size_t size = loop.size();
    const std::uint32_t from = loop[i];
    const std::uint32_t to = loop[(i + 1) % size];
    sides.for_each_along(to, from, [&](std::uint32_t other) {
      const auto& [corners, facet] = skin.triangles[other];
      if (loop.size() > size || taken[other] || facet != first.facet) return;
      const std::uint32_t tip = corners[0] + corners[1] + corners[2] - from - to;
      if (!turns_left(loop[(i + size - 1) % size], from, tip) || !turns_left(from, tip, to) ||
          !turns_left(tip, to, loop[(i + 2) % size])) {
        return;
      }
      taken[other] = true;
      loop.insert(loop.begin() + static_cast<std::ptrdiff_t>(i + 1), tip);
    });
    if (loop.size() == size) ++i;
  }
  return loop;
}

void add_prism(Pieces& pieces, const Skin& skin, const Loop& loop, std::uint32_t facet,
               double radius) {
  const HalfSpace top = pieces.facets[facet].plane;
  Piece& piece = pieces.solids.emplace_back();
  Ring ring;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const Vec3& from = skin.positions[loop[i]];
    const Vec3& to = skin.positions[loop[(i + 1) % loop.size()]];
    piece.planes.push_back(HalfSpace::through(from, normalized(cross(to - from, top.normal))));
    ring.push_back(from + top.normal * radius);
  }
  // It reaches into the material, so that no tile lies flush with its floor on the skin.
  piece.planes.push_back({-top.normal, radius * 9 / 8 - top.offset});
  piece.walls = piece.planes.size();
  piece.planes.push_back(top);
  pieces.add_tile(std::move(ring), facet);
}

}  // namespace

void add_prisms(Pieces& pieces, const Skin& skin, const Sides& sides, const Ball& ball) {
  std::vector<bool> taken(skin.triangles.size());
  for (std::uint32_t seed = 0; seed < taken.size(); ++seed) {
    const Skin::Triangle& triangle = skin.triangles[seed];
    if (taken[seed] || dot(skin.area_of(triangle), skin.facets[triangle.facet].plane.normal) <= 0) {
      continue;
    }
    taken[seed] = true;
    add_prism(pieces, skin, convex_polygon(skin, sides, seed, taken), triangle.facet, ball.radius);
  }
}

}  // namespace kumiki::field
