#include "exchange/brep/settle.h"

#include <algorithm>
#include <cmath>

#include "geometry/affine.h"

namespace kumiki::brep {
namespace {

/// A point this near to all of its supports is left where it is, in mm.
constexpr double kSettled = 1e-11;
constexpr int kMostSteps = 100;

struct NormalEquations {
  Affine matrix = scaling({0, 0, 0});
  Vec3 gradient;
  double squares = 0;

  void add(const Foot& foot) {
    for (int i = 0; i < 3; ++i)
      matrix.columns[i] = matrix.columns[i] + foot.normal * foot.normal[i];
    gradient = gradient + foot.normal * foot.distance;
    squares += foot.distance * foot.distance;
  }

  /// By elimination, which a determinant near zero does not spoil.
  [[nodiscard]] Vec3 step(double damping) const {
    std::array<Vec3, 3> rows = matrix.columns;
    Vec3 right = -gradient;
    for (int i = 0; i < 3; ++i) rows[i][i] += damping;
    for (int i = 0; i < 3; ++i) {
      for (int other = 0; other < 3; ++other) {
        const double share = other == i ? 0 : rows[other][i] / rows[i][i];
        rows[other] = rows[other] - rows[i] * share;
        right[other] -= right[i] * share;
      }
    }
    return {right.x / rows[0].x, right.y / rows[1].y, right.z / rows[2].z};
  }
};

NormalEquations equations_at(const Supports& supports, const Vec3& point) {
  NormalEquations equations;
  for (const TrueSurface* surface : supports.surfaces) equations.add(surface->foot(point));
  for (const Curve* curve : supports.curves) {
    const double place = curve->place_of(point);
    const Vec3 along = normalized(curve->velocity(place));
    const Vec3 first = across_axis(along);
    for (const Vec3& normal : {first, cross(along, first)}) {
      equations.add({dot(point - curve->at(place), normal), normal});
    }
  }
  return equations;
}

}  // namespace

double Supports::gap(const Vec3& point) const {
  double widest = 0;
  for (const TrueSurface* surface : surfaces) {
    widest = std::max(widest, std::abs(surface->foot(point).distance));
  }
  for (const Curve* curve : curves) widest = std::max(widest, curve->distance(point));
  return widest;
}

Vec3 Supports::settle(Vec3 point) const {
  NormalEquations here = equations_at(*this, point);
  double damping = 1e-3;
  for (int i = 0; i < kMostSteps && here.squares > kSettled * kSettled && damping < 1e3; ++i) {
    const Vec3 next = point + here.step(damping);
    const NormalEquations there = equations_at(*this, next);
    if (!(there.squares < here.squares)) {
      damping *= 10;
      continue;
    }
    const bool creeping = there.squares > 0.999 * here.squares && damping < 1e-7;
    point = next;
    here = there;
    damping = std::max(damping / 10, 1e-12);
    if (creeping) break;
  }
  return point;
}

}  // namespace kumiki::brep
