#include "field/offset/cones.h"

#include <numbers>
#include <utility>

namespace kumiki::field {
namespace {

/// A corner takes no direction nearer to a wall than this part of a step. Such a plane would cut
/// the ridges of the wedge beyond the wall.
constexpr double kWallClearance = 0.55;

/// Directions about a step apart all over the sphere, symmetric in the coordinate planes.
std::vector<Vec3> spread_directions(double step) {
  const int rows = static_cast<int>(std::ceil(std::numbers::pi / 2 / step - 0.05));
  std::vector<Vec3> directions{{0, 0, 1}, {0, 0, -1}};
  for (int row = 1 - rows; row < rows; ++row) {
    const Vec3 latitude = unit_circle(90.0 * row / rows);
    const int count = 4 * static_cast<int>(std::ceil(rows * latitude.x - 0.05));
    for (int i = 0; i < count; ++i) {
      directions.push_back(unit_circle(360.0 * i / count) * latitude.x + Vec3{0, 0, latitude.y});
    }
  }
  return directions;
}

/// What meets at one position.
struct Corner {
  /// The directions of its edges. The cone lies behind them all.
  std::vector<Vec3> edges;
  /// The far ends of those that have wedges, whose directions are in `edges` already.
  std::vector<std::uint32_t> wedged;
  std::vector<std::uint32_t> facets;
  bool lone = false;
};

std::vector<Corner> corners_of(const Skin& skin, const std::vector<Wedge>& wedges) {
  std::vector<Corner> corners(skin.positions.size());
  for (const Wedge& wedge : wedges) {
    for (const int end : {0, 1}) {
      Corner& corner = corners[wedge.ends[end]];
      corner.edges.push_back(end == 0 ? wedge.along : -wedge.along);
      corner.wedged.push_back(wedge.ends[1 - end]);
      corner.facets.insert(corner.facets.end(), wedge.facets.begin(), wedge.facets.end());
    }
  }
  for (const Skin::Triangle& triangle : skin.triangles) {
    for (int i = 0; i < 3; ++i) {
      const std::uint32_t from = triangle.corners[i];
      const std::uint32_t to = triangle.corners[(i + 1) % 3];
      Corner& corner = corners[from];
      if (corner.wedged.empty() || std::count(corner.wedged.begin(), corner.wedged.end(), to) > 0) {
        continue;
      }
      const Vec3& normal = skin.facets[triangle.facet].plane.normal;
      const Vec3 edge = skin.positions[to] - skin.positions[from];
      corner.edges.push_back(normalized(edge - normal * dot(edge, normal)));
    }
  }
  for (const std::uint32_t point : skin.points) corners[point].lone = true;
  return corners;
}

class ConeMaker {
 public:
  ConeMaker(Pieces& pieces, const Ball& ball)
      : pieces_(pieces), ball_(ball), directions_(spread_directions(ball.step)) {}

  /// Returns whether the cone has any room.
  bool add(const Vec3& at, Corner& corner) {
    drop_repeats(corner.facets);
    if (is_wide(corner)) add_inner_facets(at, corner);
    Piece& piece = pieces_.solids.emplace_back();
    for (const Vec3& edge : corner.edges) piece.planes.push_back(HalfSpace::through(at, edge));
    piece.walls = piece.planes.size();
    for (const std::uint32_t facet : corner.facets) piece.planes.push_back(plane_of(facet));
    const std::size_t before = pieces_.tiles.size();
    for (std::size_t i = 0; i < corner.facets.size(); ++i) {
      Ring ring = top_of(piece, piece.walls + i, at);
      for (const Vec3& tip : ring) piece.crust.include(at + normalized(tip - at) * ball_.radius);
      if (!ring.empty()) pieces_.add_tile(std::move(ring), corner.facets[i]);
    }
    if (pieces_.tiles.size() == before) pieces_.solids.pop_back();
    return pieces_.tiles.size() > before;
  }

 private:
  [[nodiscard]] double widest_step() const { return std::max(ball_.step, kSmoothAngle); }

  [[nodiscard]] const HalfSpace& plane_of(std::uint32_t facet) const {
    return pieces_.facets[facet].plane;
  }

  void drop_repeats(std::vector<std::uint32_t>& facets) const {
    std::vector<std::uint32_t> distinct;
    for (const std::uint32_t facet : facets) {
      const auto same = [&](std::uint32_t other) {
        return max_norm(plane_of(other).normal - plane_of(facet).normal) * ball_.radius <
               ball_.slack();
      };
      if (std::none_of(distinct.begin(), distinct.end(), same)) distinct.push_back(facet);
    }
    facets = std::move(distinct);
  }

  [[nodiscard]] bool is_wide(const Corner& corner) const {
    const double least = std::cos(1.5 * widest_step());
    return corner.lone || std::any_of(corner.facets.begin(), corner.facets.end(), [&](auto facet) {
             return dot(plane_of(facet).normal, plane_of(corner.facets[0]).normal) < least;
           });
  }

  void add_inner_facets(const Vec3& at, Corner& corner) {
    const double clearance = -std::sin(kWallClearance * ball_.step);
    std::optional<std::uint32_t> patch;
    for (const Vec3& normal : directions_) {
      const auto clear = [&](const Vec3& edge) { return dot(edge, normal) < clearance; };
      if (!std::all_of(corner.edges.begin(), corner.edges.end(), clear)) continue;
      if (!patch) patch = sphere_patch(at, corner);
      corner.facets.push_back(pieces_.add_facet({normal, dot(normal, at) + ball_.radius}, *patch));
    }
  }

  std::uint32_t sphere_patch(const Vec3& at, const Corner& corner) {
    const auto free_form = [&](auto facet) {
      return pieces_.patches[pieces_.facets[facet].patch].free_form();
    };
    if (std::all_of(corner.facets.begin(), corner.facets.end(), free_form) && !corner.lone) {
      return pieces_.rolled_patch({});
    }
    Surface sphere;
    sphere.kind = Surface::Kind::sphere;
    sphere.origin = at;
    sphere.radius = ball_.radius;
    return pieces_.rolled_patch(sphere);
  }

  /// The face of the piece on one of its top planes.
  [[nodiscard]] Ring top_of(const Piece& piece, std::size_t top, const Vec3& at) const {
    const Vec3& normal = piece.planes[top].normal;
    const Vec3 centre = at - normal * piece.planes[top].height(at);
    const Vec3 u = across(normal) * (2 * ball_.radius * widest_step());
    const Vec3 v = cross(normal, u);
    const double least = std::cos(4 * widest_step());
    Ring ring{centre - u - v, centre + u - v, centre + u + v, centre - u + v};
    for (std::size_t i = 0; i < piece.planes.size() && !ring.empty(); ++i) {
      const HalfSpace& plane = piece.planes[i];
      if (i == top || (i >= piece.walls && dot(plane.normal, normal) < least)) continue;
      if (i < piece.walls && height_range(ring, plane).first >= -ball_.slack()) return {};
      clip(ring, plane, ball_.slack());
    }
    return ring;
  }

  Pieces& pieces_;
  const Ball& ball_;
  std::vector<Vec3> directions_;
};

}  // namespace

std::vector<std::optional<std::uint32_t>> add_cones(Pieces& pieces, const Skin& skin,
                                                    const std::vector<Wedge>& wedges,
                                                    const Ball& ball) {
  std::vector<Corner> corners = corners_of(skin, wedges);
  std::vector<std::optional<std::uint32_t>> cones(corners.size());
  ConeMaker maker(pieces, ball);
  for (std::size_t i = 0; i < corners.size(); ++i) {
    if (corners[i].facets.empty() && !corners[i].lone) continue;
    if (maker.add(skin.positions[i], corners[i])) cones[i] = pieces.solids.size() - 1;
  }
  return cones;
}

}  // namespace kumiki::field
