#include <algorithm>
#include <cmath>
#include <utility>

#include "exchange/brep/intersections.h"
#include "exchange/brep/stages.h"
#include "exchange/brep/tolerances.h"

namespace kumiki::brep {
namespace {

class EdgeMaker {
 public:
  EdgeMaker(Boundary& boundary, const Skin& skin, const Patches& patches)
      : boundary_(boundary), skin_(skin), patches_(patches) {}

  void add_run(const Indices& run) {
    left_ = patches_.of_triangle[run[0] / 3];
    right_ = patches_.across(skin_, run[0]);
    if (!boundary_.is_curved(left_) && !boundary_.is_curved(right_)) {
      for (const Index half : run) add({half}, {});
      return;
    }
    const TrueSurface& a = boundary_.faces[left_].surface;
    const TrueSurface& b = boundary_.faces[right_ == kNone ? left_ : right_].surface;
    const double reach = boundary_.reach_of({0, 0, left_, right_, {}, {}});
    std::vector<Curve> curves = right_ == kNone ? std::vector<Curve>{} : intersections(a, b);
    if (curves.empty()) curves = guessed_intersections(a, b, path_of(run), reach);
    if (!curves.empty()) return add_along(run, curves);
    // Where the surfaces touch at a point, or a sheet's border turns, the curve has a corner.
    add_split(
        run,
        [&](Index before, Index half) {
          const Vec3& point = skin_.positions[skin_.from(half)];
          const Foot first = a.foot(point);
          const Foot second = b.foot(point);
          const bool on_both = std::abs(first.distance) + std::abs(second.distance) < kSamePlace;
          const bool touching = length(cross(first.normal, second.normal)) < kTouch;
          return (on_both || right_ == kNone) && touching &&
                 dot(heading(before), heading(half)) < 0.9;
        },
        [&](const Indices& piece) {
          const std::vector<Curve> own = guessed_intersections(a, b, path_of(piece), reach);
          add(piece, own.empty() ? Curve{Curve::Kind::spline, {}, {}, {}, {}} : own[0]);
        });
  }

 private:
  [[nodiscard]] std::vector<Vec3> path_of(const Indices& run) const {
    std::vector<Vec3> path{skin_.positions[skin_.from(run[0])]};
    for (const Index half : run) path.push_back(skin_.positions[skin_.to(half)]);
    return path;
  }

  [[nodiscard]] Vec3 heading(Index half) const {
    return normalized(skin_.positions[skin_.to(half)] - skin_.positions[skin_.from(half)]);
  }

  void add(const Indices& halves, const Curve& curve) {
    boundary_.edges.push_back(
        {skin_.from(halves[0]), skin_.to(halves.back()), left_, right_, {curve}, halves});
  }

  /// Calls `take` with each piece.
  void add_split(const Indices& run, const auto& splits, const auto& take) {
    Indices piece;
    for (const Index half : run) {
      if (!piece.empty() && splits(piece.back(), half)) take(std::exchange(piece, {}));
      piece.push_back(half);
    }
    take(piece);
  }

  /// A run may change from one curve to another where those cross.
  void add_along(const Indices& run, const std::vector<Curve>& curves) {
    const auto distance = [&](const Curve& curve, Index half) {
      return curve.distance(skin_.positions[skin_.from(half)]) +
             curve.distance(skin_.positions[skin_.to(half)]);
    };
    const auto nearest = [&](Index half) {
      return &*std::min_element(curves.begin(), curves.end(), [&](const Curve& a, const Curve& b) {
        return distance(a, half) < distance(b, half);
      });
    };
    const auto splits = [&](Index before, Index half) {
      // Only curves that cross can be changed between, and those are not circles.
      return curves[0].kind != Curve::Kind::circle && nearest(before) != nearest(half);
    };
    add_split(run, splits, [&](const Indices& piece) {
      std::vector<double> sums(curves.size());
      for (std::size_t i = 0; i < curves.size(); ++i) {
        for (const Index half : piece) sums[i] += distance(curves[i], half);
      }
      add(piece, curves[std::min_element(sums.begin(), sums.end()) - sums.begin()]);
    });
  }

  Boundary& boundary_;
  const Skin& skin_;
  const Patches& patches_;
  Index left_ = 0;
  Index right_ = 0;
};

}  // namespace

void add_edges(Boundary& boundary, const Skin& skin, const Patches& patches) {
  EdgeMaker maker(boundary, skin, patches);
  for (const Indices& run : runs_between(skin, patches)) maker.add_run(run);
}

}  // namespace kumiki::brep
