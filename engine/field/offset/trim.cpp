#include "field/offset/trim.h"

#include <utility>

#include "field/skin/skin_index.h"

namespace kumiki::field {
namespace {

/// A point nearer to the shape than this part of the radius is surely buried.
constexpr double kBuried = 1 - 1e-4;

/// With more rivals than this, it pays to ask first whether one element buries the whole ring.
constexpr std::size_t kManyRivals = 6;

/// How many elements are tried for that.
constexpr std::size_t kQuickLook = 24;

using Rivals = std::vector<std::uint32_t>;

/// A tile can pass from showing to hidden only in a piece's crust. So other pieces need not cut it:
/// what they cover is found to be buried.
BoxHierarchy crust_tree(const Pieces& pieces, const Ball& ball) {
  std::vector<Box> boxes;
  boxes.reserve(pieces.solids.size());
  for (const Piece& piece : pieces.solids) {
    boxes.push_back(piece.crust.padded(2 * (1 - kBuried) * ball.radius));
  }
  return BoxHierarchy(boxes);
}

class Trimmer {
 public:
  Trimmer(const Pieces& pieces, const Skin& skin, const Ball& ball)
      : pieces_(pieces),
        ball_(ball),
        slack_(ball.slack()),
        shape_(skin),
        tree_(crust_tree(pieces, ball)) {}

  void add(const Tile& tile) {
    tile_ = &tile;
    Rivals rivals;
    tree_.overlapping(box_of(tile.ring).padded(slack_), [&](std::uint32_t piece) {
      if (piece != tile.piece && may_cover(piece, tile.ring)) rivals.push_back(piece);
    });
    whittle(tile.ring, rivals);
  }

  Trimmed result;

 private:
  /// False if one of the piece's planes parts it from the ring. Of two pieces with flush tops that
  /// look one way, the earlier keeps its tile.
  bool may_cover(std::uint32_t index, const Ring& ring) {
    const Piece& piece = pieces_.solids[index];
    const Skin::Facet& own = pieces_.facets[tile_->facet];
    for (std::size_t i = 0; i < piece.planes.size(); ++i) {
      const HalfSpace& plane = piece.planes[i];
      const auto within = [&](const Vec3& corner) { return plane.height(corner) < -slack_; };
      if (std::any_of(ring.begin(), ring.end(), within)) continue;
      const double agreement = dot(plane.normal, own.plane.normal);
      if (std::abs(agreement) < 0.999 || height_range(ring, plane).second > slack_) return false;
      if (agreement > 0 && index > tile_->piece) return false;
      if (agreement < 0 && i >= piece.walls && !own.riser) result.pinched = true;
    }
    return true;
  }

  /// The distance to one element is convex, so the ring's corners decide.
  [[nodiscard]] bool is_buried(const Ring& ring, const Vec3& middle) const {
    const double reach = ball_.radius * kBuried;
    const auto foot = shape_.nearest(middle, reach, kQuickLook);
    return foot && std::all_of(ring.begin(), ring.end(), [&](const Vec3& corner) {
             return length(shape_.nearest_on(foot->element, corner) - corner) < reach;
           });
  }

  /// Takes out the rival whose walls and tops keep farthest from a point, as it may cover most.
  std::uint32_t take_likeliest(Rivals& rivals, const Vec3& point) const {
    auto best = rivals.begin();
    double least = Box::kFar;
    for (auto rival = rivals.begin(); rival != rivals.end(); ++rival) {
      double height = -Box::kFar;
      for (const HalfSpace& plane : pieces_.solids[*rival].planes) {
        height = std::max(height, plane.height(point));
        if (height >= least) break;
      }
      if (height >= least) continue;
      least = height;
      best = rival;
    }
    std::swap(*best, rivals.back());
    const std::uint32_t taken = rivals.back();
    rivals.pop_back();
    return taken;
  }

  [[nodiscard]] Ring covered_part(Ring ring, const Piece& piece) const {
    for (const HalfSpace& plane : piece.planes) {
      clip(ring, plane, slack_);
      if (ring.empty()) break;
    }
    return ring;
  }

  void whittle(Ring ring, Rivals& rivals) {
    const Vec3 middle = middle_of(ring);
    if (rivals.size() > kManyRivals && is_buried(ring, middle)) return;
    while (!rivals.empty()) {
      const Piece& piece = pieces_.solids[take_likeliest(rivals, middle)];
      const Ring covered = covered_part(ring, piece);
      if (covered.empty()) continue;
      // Tops go first, so that what stays is cut along the crease and seldom along a wall.
      for (auto plane = piece.planes.rbegin(); plane != piece.planes.rend(); ++plane) {
        if (height_range(covered, *plane).second < -ball_.weld) continue;
        Ring beyond;
        clip(ring, *plane, slack_, &beyond);
        if (beyond.empty()) continue;
        Rivals near;
        for (const std::uint32_t rival : rivals) {
          if (may_cover(rival, beyond)) near.push_back(rival);
        }
        whittle(std::move(beyond), near);
      }
      return;
    }
    if (shape_.comes_within(middle, ball_.radius * kBuried) || shape_.contains(middle)) return;
    result.tiles.push_back({std::move(ring), tile_->facet, tile_->piece});
  }

  const Pieces& pieces_;
  const Ball& ball_;
  double slack_;
  SkinIndex shape_;
  BoxHierarchy tree_;
  const Tile* tile_ = nullptr;
};

}  // namespace

Trimmed trim(const Pieces& pieces, const Skin& skin, const Ball& ball, const Progress& progress) {
  constexpr std::size_t kTilesPerReport = 512;
  Trimmer trimmer(pieces, skin, ball);
  for (std::size_t i = 0; i < pieces.tiles.size(); ++i) {
    if (i % kTilesPerReport == 0) {
      progress.report(static_cast<double>(i) / static_cast<double>(pieces.tiles.size()));
    }
    trimmer.add(pieces.tiles[i]);
  }
  return std::move(trimmer.result);
}

}  // namespace kumiki::field
