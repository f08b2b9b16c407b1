#include "voxel/mesh/crumbs.h"

#include <algorithm>
#include <utility>

#include "voxel/mend/edges.h"

namespace kumiki::voxel {
namespace {

/// A crumb holds less than this many voxels, and has other surface within this many.
constexpr double kCrumbVolume = 4;
constexpr double kCrumbReach = 3;

struct Piece {
  std::vector<Corners> triangles;
  Box box;
  double volume = 0;
};

std::vector<Piece> split(const Triangles& mesh) {
  const DisjointSets sets = pieces_of(mesh);
  std::vector<std::uint32_t> numbers(mesh.positions.size(), kNone);
  std::vector<Piece> pieces;
  for (const Corners& corners : mesh.corners) {
    const std::uint32_t root = sets.find(corners[0]);
    if (numbers[root] == kNone) {
      numbers[root] = pieces.size();
      pieces.emplace_back();
    }
    Piece& piece = pieces[numbers[root]];
    piece.triangles.push_back(corners);
    for (const std::uint32_t vertex : corners) piece.box.include(mesh.positions[vertex]);
    const Vec3 offset = mesh.positions[corners[0]] - mesh.positions[root];
    piece.volume += dot(mesh.area_vector(corners), offset) / 6;
  }
  return pieces;
}

bool is_crumb(const Piece& piece, const Network& solid) {
  const auto voxels_within = [&](double reach) {
    std::size_t count = 0;
    solid.for_each_in(cells_in(piece.box.padded(reach), &solid.bounds()),
                      [&](const Voxel&, const Cell&) { ++count; });
    return count;
  };
  return std::abs(piece.volume) < kCrumbVolume && voxels_within(kCrumbReach) > voxels_within(1.2);
}

}  // namespace

void drop_crumbs(Skin& skin, const Network& solid) {
  std::vector<Piece> pieces = split(skin);
  if (pieces.size() == 1) return;
  // Dust is all crumbs, and stays.
  const auto crumb = [&](const Piece& piece) { return is_crumb(piece, solid); };
  const bool dust = std::all_of(pieces.begin(), pieces.end(), crumb);
  std::vector<Corners> kept;
  for (const Piece& piece : pieces) {
    if (piece.volume < 0 || (!dust && crumb(piece))) continue;
    kept.insert(kept.end(), piece.triangles.begin(), piece.triangles.end());
  }
  const std::vector<Corners> outer = kept;
  for (Piece& piece : pieces) {
    if (piece.volume >= 0 || crumb(piece)) continue;
    const auto buried = std::find_if(piece.triangles.begin(), piece.triangles.end(), [&](auto& at) {
      return winding(skin.positions, outer, skin.centroid(at) + Vec3{0, 1e-6, 0.618e-6}) > 0;
    });
    if (buried == piece.triangles.end()) continue;
    std::swap(*buried, piece.triangles.front());
    kept.insert(kept.end(), piece.triangles.begin(), piece.triangles.end());
  }
  skin.corners = std::move(kept);
  skin.twins.assign(3 * skin.corners.size(), 0);
  skin.compact();
}

}  // namespace kumiki::voxel
