#include "exchange/mend/flatten.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace kumiki::exchange {
namespace {

using Moves = std::vector<Vec3>;

/// A vertex that is this near to its flat's plane lies in it, well within the door's snap, in mm.
constexpr double kPlane = 2e-9;

/// Bounds the time of one attempt: its iterations, and their number times the flats' corners.
constexpr std::size_t kMaxIterations = 2000;
constexpr std::size_t kMaxCornerVisits = 10'000'000;

double inner(const Moves& a, const Moves& b) {
  double sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) sum += dot(a[i], b[i]);
  return sum;
}

/// The moves are tiny, so the problem is linear: in each flat, the vertices' heights along its
/// normal must be an affine function of their places. A warp is what is left of those heights.
class Warps {
 public:
  Warps(const std::vector<Vec3>& vertices, const std::vector<Flat>& flats)
      : flats_(flats), free_(vertices.size(), Vec3{1, 1, 1}) {
    for (const Flat& flat : flats) {
      add_basis(vertices, flat);
      const int axis = dominant_axis(flat.normal);
      const auto level = [&](Index v) {
        return vertices[v][axis] == vertices[flat.vertices[0]][axis];
      };
      if (!std::all_of(flat.vertices.begin(), flat.vertices.end(), level)) continue;
      for (const Index v : flat.vertices) free_[v][axis] = 0;
    }
  }

  [[nodiscard]] std::size_t corners() const { return basis_.size(); }

  /// Calls `visit(flat, vertex, warp)` for each corner.
  template <class Visit>
  void of(const Moves& positions, const Visit& visit) const {
    const Vec3* basis = basis_.data();
    for (std::size_t f = 0; f < flats_.size(); ++f) {
      const Flat& flat = flats_[f];
      const auto height = [&](Index v) {
        return dot(flat.normal, positions[v] - positions[flat.vertices[0]]);
      };
      Vec3 affine;
      for (std::size_t i = 0; i < flat.vertices.size(); ++i)
        affine = affine + basis[i] * height(flat.vertices[i]);
      for (const Index v : flat.vertices) visit(f, v, height(v) - dot(*basis++, affine));
    }
  }

  /// The gradient of half the sum of the squared warps.
  [[nodiscard]] Moves gradient(const Moves& positions) const {
    Moves sum(positions.size());
    of(positions, [&](std::size_t f, Index v, double warp) {
      const Vec3& n = flats_[f].normal;
      sum[v] = sum[v] + Vec3{n.x * free_[v].x, n.y * free_[v].y, n.z * free_[v].z} * warp;
    });
    return sum;
  }

 private:
  /// Three orthonormal affine functions, by their values at the flat's vertices.
  void add_basis(const std::vector<Vec3>& vertices, const Flat& flat) {
    const int axis = dominant_axis(flat.normal);
    const std::size_t first = basis_.size();
    for (const Index v : flat.vertices) {
      const Vec3 offset = vertices[v] - vertices[flat.vertices[0]];
      basis_.push_back({1, offset[(axis + 1) % 3], offset[(axis + 2) % 3]});
    }
    const auto product = [&](int a, int b) {
      double sum = 0;
      for (std::size_t i = first; i < basis_.size(); ++i) sum += basis_[i][a] * basis_[i][b];
      return sum;
    };
    for (int k = 0; k < 3; ++k) {
      for (int earlier = 0; earlier < k; ++earlier) {
        const double share = product(k, earlier);
        for (std::size_t i = first; i < basis_.size(); ++i)
          basis_[i][k] -= share * basis_[i][earlier];
      }
      const double size = std::sqrt(product(k, k));
      for (std::size_t i = first; i < basis_.size() && size > 0; ++i) basis_[i][k] /= size;
    }
  }

  const std::vector<Flat>& flats_;
  std::vector<Vec3> free_;  ///< 1 where a coordinate may change.
  std::vector<Vec3> basis_;
};

/// Conjugate gradients, which from a start at zero find the least moves.
Moves least_moves(const Warps& warps, const std::vector<Vec3>& vertices) {
  Moves moves(vertices.size());
  Moves residual = warps.gradient(vertices);
  Moves direction = residual;
  double square = inner(residual, residual);
  const std::size_t iterations = std::min(kMaxIterations, kMaxCornerVisits / warps.corners() + 10);
  for (std::size_t i = 0; i < iterations && square > kPlane * kPlane / 1e4; ++i) {
    const Moves change = warps.gradient(direction);
    const double step = square / inner(direction, change);
    if (!std::isfinite(step)) break;
    for (std::size_t v = 0; v < moves.size(); ++v) {
      moves[v] = moves[v] - direction[v] * step;
      residual[v] = residual[v] - change[v] * step;
    }
    const double before = std::exchange(square, inner(residual, residual));
    for (std::size_t v = 0; v < moves.size(); ++v)
      direction[v] = residual[v] + direction[v] * (square / before);
  }
  return moves;
}

}  // namespace

void flatten(std::vector<Vec3>& vertices, std::vector<Flat>& flats, double reach) {
  // The quadrangles of a finely curved surface are the hardest and matter least, so they go first.
  for (const std::size_t most_corners : {4U, 16U, kNone, kNone, kNone}) {
    if (flats.empty()) return;
    const Warps warps(vertices, flats);
    Moves moved = least_moves(warps, vertices);
    for (std::size_t v = 0; v < moved.size(); ++v) moved[v] = moved[v] + vertices[v];
    std::vector<bool> failed(flats.size());
    warps.of(moved, [&](std::size_t f, Index v, double warp) {
      if (!(std::abs(warp) <= kPlane && max_norm(moved[v] - vertices[v]) <= reach))
        failed[f] = true;
    });
    if (std::find(failed.begin(), failed.end(), true) == failed.end()) {
      vertices = std::move(moved);
      return;
    }
    for (std::size_t f = 0; f < flats.size(); ++f) {
      if (failed[f] && flats[f].vertices.size() <= most_corners) flats[f].faces.clear();
    }
    std::erase_if(flats, [](const Flat& flat) { return flat.faces.empty(); });
  }
  flats.clear();
}

}  // namespace kumiki::exchange
