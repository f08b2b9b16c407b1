#include "voxel/mesh/simplify.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "voxel/mesh/collapse.h"
#include "voxel/ranked.h"

namespace kumiki::voxel {
namespace {

/// In each sweep of the thinning, edges up to this long may go, in voxels.
constexpr std::array kThinningLengths{1.1, 1.7, 2.4, 3.4, 4.6};

/// The thinning moves the skin by less than this at each step, in voxels.
constexpr double kThinningStep = 0.25;

/// How far a triangle may turn in one collapse, as a cosine.
constexpr double kThinningCosine = 0.7;
constexpr double kCoarseningCosine = 0.2;

/// Short edges go first where the swept volumes do not decide, as on a flat face.
constexpr double kLengthWeight = 1e-5;

constexpr double kToleranceGrowth = 1.4;

/// Takes out the short edges of smooth parts, which are nine in ten, without keeping a record.
void thin(Skin& skin, double longest) {
  Collapse collapse(skin);
  for (std::uint32_t half = 0; half < skin.twins.size(); ++half) {
    if (skin.twins[half] == kNone || skin.twins[half] < half) continue;
    const std::uint32_t from = skin.from(half);
    const std::uint32_t to = skin.to(half);
    const Vec3 edge = skin.positions[from] - skin.positions[to];
    if (dot(edge, edge) > longest * longest || !collapse.take(half)) continue;
    collapse.place();
    const auto stays = [&](const Collapse::Blade& blade) {
      const double swept = dot(collapse.offset() - blade.left, blade.old_normal);
      return swept * swept <=
             kThinningStep * kThinningStep * dot(blade.old_normal, blade.old_normal);
    };
    if (!std::all_of(collapse.blades().begin(), collapse.blades().end(), stays)) continue;
    if (!collapse.sound(kThinningCosine)) continue;
    collapse.carry_out();
  }
  skin.compact();
}

/// Collapses the cheapest edges first. The vertices that it starts with remain as witnesses, each
/// filed under a triangle that is within the tolerance of it.
class Coarsener {
 public:
  explicit Coarsener(Skin& skin)
      : skin_(skin),
        collapse_(skin),
        witnesses_(skin.positions),
        next_(witnesses_.size(), kNone),
        first_(skin.corners.size(), kNone),
        triangles_(skin.corners.size()) {
    std::vector<bool> filed(witnesses_.size());
    for (std::uint32_t half = 0; half < skin.twins.size(); ++half) {
      if (!filed[skin.from(half)]) file(skin.from(half), half / 3);
      filed[skin.from(half)] = true;
    }
  }

  [[nodiscard]] std::size_t triangles() const { return triangles_; }

  /// Goes on until no edge can go, or `enough` triangles are left.
  void run(double tolerance, std::size_t enough) {
    tolerance_ = tolerance;
    refused_.assign(skin_.twins.size(), false);
    while (triangles_ > enough) {
      const std::vector<std::uint64_t> edges = ranked_edges();
      if (edges.empty()) return;
      std::vector<bool> moved(witnesses_.size());
      for (std::size_t i = 0; i <= edges.size() / 2 && triangles_ > enough; ++i) {
        const auto half = static_cast<std::uint32_t>(edges[i]);
        if (skin_.twins[half] == kNone) continue;
        const std::uint32_t from = skin_.from(half);
        if (moved[from] || moved[skin_.to(half)]) continue;
        moved[from] = attempt(half);
        refused_[half] = !moved[from];
      }
    }
  }

 private:
  void file(std::uint32_t witness, std::uint32_t triangle) {
    next_[witness] = std::exchange(first_[triangle], witness);
  }

  std::vector<std::uint64_t> ranked_edges() {
    std::vector<std::uint64_t> edges;
    for (std::uint32_t half = 0; half < skin_.twins.size(); ++half) {
      const std::uint32_t twin = skin_.twins[half];
      if (twin == kNone || twin < half || refused_[half] || !collapse_.take(half)) continue;
      const Vec3 edge = skin_.positions[skin_.from(half)] - skin_.positions[skin_.to(half)];
      const double square = dot(edge, edge);
      edges.push_back(ranked(collapse_.place() + kLengthWeight * square * square, half));
    }
    std::sort(edges.begin(), edges.end());
    return edges;
  }

  bool attempt(std::uint32_t half) {
    if (!collapse_.take(half)) return false;
    const auto fits = [&](int lean) {
      collapse_.place(lean);
      return collapse_.sound(kCoarseningCosine) && find_homes(half);
    };
    if (!fits(0) && !fits(1) && !fits(-1)) return false;
    for (const Collapse::Blade& blade : collapse_.blades()) {
      first_[blade.half / 3] = kNone;
      const std::uint32_t rim = next_half(blade.half);
      for (const std::uint32_t edge : {blade.half, rim, next_half(rim), skin_.twins[rim]}) {
        refused_[edge] = false;
      }
    }
    for (const auto& [witness, triangle] : homes_) file(witness, triangle);
    collapse_.carry_out();
    triangles_ -= 2;
    return true;
  }

  /// Whether each witness of the triangles that change is near one of the new ones.
  bool find_homes(std::uint32_t half) {
    homes_.clear();
    if (!rehome(half / 3, 0) || !rehome(skin_.twins[half] / 3, 0)) return false;
    for (std::size_t i = 0; i < collapse_.blades().size(); ++i) {
      if (!rehome(collapse_.blades()[i].half / 3, i)) return false;
    }
    return true;
  }

  /// Tries the blade `likely` first, and after that the one that took the last witness.
  bool rehome(std::uint32_t triangle, std::size_t likely) {
    const std::vector<Collapse::Blade>& blades = collapse_.blades();
    const Vec3& apex = collapse_.offset();
    const double square = tolerance_ * tolerance_;
    for (std::uint32_t witness = first_[triangle]; witness != kNone; witness = next_[witness]) {
      const Vec3 point = witnesses_[witness] - collapse_.middle();
      for (std::size_t tried = 0;; likely = (likely + 1) % blades.size()) {
        const Collapse::Blade& blade = blades[likely];
        const double height = dot(point - apex, blade.normal);
        if (height * height <= square * dot(blade.normal, blade.normal) &&
            squared_distance(point, apex, blade.left, blade.right) <= square) {
          break;
        }
        if (++tried == blades.size()) return false;
      }
      homes_.push_back({witness, blades[likely].half / 3});
    }
    return true;
  }

  Skin& skin_;
  Collapse collapse_;
  std::vector<Vec3> witnesses_;
  /// Each triangle's witnesses, as a linked list.
  std::vector<std::uint32_t> next_;
  std::vector<std::uint32_t> first_;
  std::vector<std::array<std::uint32_t, 2>> homes_;
  /// For each half-edge: it could not go, and nothing around it has changed since.
  std::vector<bool> refused_;
  std::size_t triangles_;
  double tolerance_ = 0;
};

}  // namespace

void simplify(Skin& skin, double tolerance, std::size_t most_triangles, double most_tolerance) {
  for (const double longest : kThinningLengths) thin(skin, longest);
  Coarsener coarsener(skin);
  coarsener.run(tolerance, 0);
  while (coarsener.triangles() > most_triangles && tolerance < most_tolerance) {
    tolerance = std::min(tolerance * kToleranceGrowth, most_tolerance);
    coarsener.run(tolerance, most_triangles);
  }
  skin.compact();
}

}  // namespace kumiki::voxel
