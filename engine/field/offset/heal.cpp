#include "field/offset/heal.h"

#include <utility>

namespace kumiki::field {
namespace {

/// An edge shorter than this many weld distances is collapsed even far from any riser.
constexpr double kSplinter = 30;

/// The cosine of the steepest tilt that a triangle may take to remove a riser.
constexpr double kSteepest = 0.7;

constexpr int kMaxPasses = 12;

class Healer {
 public:
  Healer(Skin& skin, const Ball& ball)
      : skin_(skin),
        ball_(ball),
        least_agreement_(std::cos(ball.step)),
        fans_(skin.positions.size()),
        gone_(skin.triangles.size()),
        leeway_(skin.facets.size()) {
    for (std::uint32_t t = 0; t < skin.triangles.size(); ++t) {
      const Skin::Triangle& triangle = skin.triangles[t];
      leeway_[triangle.facet] += length(skin.area_of(triangle));
      for (const std::uint32_t corner : triangle.corners) fans_[corner].push_back(t);
    }
    for (std::size_t i = 0; i < leeway_.size(); ++i) {
      // An old facet that is smaller than one of the ball's own is a splinter like any other.
      const bool firm = !skin.patches[skin.facets[i].patch].rolled &&
                        leeway_[i] > ball.facet_width() * ball.facet_width();
      leeway_[i] = firm ? ball.weld : ball.ridge();
    }
  }

  void run() {
    mark_risers();
    for (int pass = 0; pass < kMaxPasses && collapse_shortest_first(); ++pass) {
    }
    // The risers that are left are worth steeper slopes around them.
    least_agreement_ = kSteepest;
    mark_risers();
    for (int pass = 0; pass < kMaxPasses && collapse_shortest_first(); ++pass) mark_risers();
    std::size_t index = 0;
    std::erase_if(skin_.triangles, [&](const Skin::Triangle&) { return gone_[index++]; });
  }

 private:
  struct Candidate {
    double length;
    std::uint32_t a;
    std::uint32_t b;
  };

  void mark_risers() {
    rough_.assign(skin_.positions.size(), false);
    for (std::size_t t = 0; t < gone_.size(); ++t) {
      const auto& [corners, facet] = skin_.triangles[t];
      if (gone_[t] || !skin_.facets[facet].riser) continue;
      for (const std::uint32_t corner : corners) rough_[corner] = true;
    }
  }

  bool collapse_shortest_first() {
    const double splinter = kSplinter * ball_.weld;
    std::vector<Candidate> candidates;
    for (std::size_t t = 0; t < gone_.size(); ++t) {
      for (int i = 0; i < 3 && !gone_[t]; ++i) {
        const std::uint32_t a = skin_.triangles[t].corners[i];
        const std::uint32_t b = skin_.triangles[t].corners[(i + 1) % 3];
        if (a > b) continue;
        const double size = length(skin_.positions[a] - skin_.positions[b]);
        if (size < splinter || rough_[a] || rough_[b]) candidates.push_back({size, a, b});
      }
    }
    std::sort(candidates.begin(), candidates.end(),
              [](auto& a, auto& b) { return a.length < b.length; });
    bool changed = false;
    for (auto [size, a, b] : candidates) {
      if (!stays_manifold(a, b)) continue;
      const double forth = size < splinter || rough_[a] ? cost(a, b) : Box::kFar;
      const double back = size < splinter || rough_[b] ? cost(b, a) : Box::kFar;
      if (std::min(forth, back) == Box::kFar) continue;
      if (back < forth) std::swap(a, b);
      collapse(a, b);
      changed = true;
    }
    return changed;
  }

  [[nodiscard]] bool has(std::uint32_t triangle, std::uint32_t corner) const {
    const auto& corners = skin_.triangles[triangle].corners;
    return corners[0] == corner || corners[1] == corner || corners[2] == corner;
  }

  /// Whether the edge has two triangles, and its ends no common neighbours but their tips.
  [[nodiscard]] bool stays_manifold(std::uint32_t a, std::uint32_t b) const {
    int shared = 0;
    int common = 0;
    for (const std::uint32_t triangle : fans_[a]) {
      const auto& corners = skin_.triangles[triangle].corners;
      const std::uint32_t next = corners[corners[0] == a ? 1 : corners[1] == a ? 2 : 0];
      if (has(triangle, b)) ++shared;
      const auto beside = [&](std::uint32_t other) { return has(other, next); };
      if (next != b && std::any_of(fans_[b].begin(), fans_[b].end(), beside)) ++common;
    }
    return shared == 2 && common == 2 && fans_[a].size() + fans_[b].size() > 6;
  }

  /// The way that the surface looks around a position, its risers aside.
  [[nodiscard]] Vec3 outlook(std::uint32_t corner) const {
    Vec3 sum;
    for (const std::uint32_t index : fans_[corner]) {
      const Skin::Facet& facet = skin_.facets[skin_.triangles[index].facet];
      if (!facet.riser) sum = sum + facet.plane.normal;
    }
    return normalized(sum);
  }

  /// The volume that moving a corner onto its neighbour sweeps. Infinite if it must not move: if it
  /// would leave a facet, tilt one too far, or make a riser overhang.
  [[nodiscard]] double cost(std::uint32_t from, std::uint32_t to) const {
    double swept = 0;
    for (const std::uint32_t index : fans_[from]) {
      Skin::Triangle triangle = skin_.triangles[index];
      const Skin::Facet& facet = skin_.facets[triangle.facet];
      const double height = std::abs(facet.plane.height(skin_.positions[to]));
      if (height > (facet.riser ? ball_.facet_width() : leeway_[triangle.facet])) return Box::kFar;
      if (has(index, to)) continue;
      const Vec3 upright = facet.riser ? outlook(from) : facet.plane.normal;
      const double before = dot(normalized(skin_.area_of(triangle)), upright);
      std::replace(triangle.corners.begin(), triangle.corners.end(), from, to);
      const Vec3 after = skin_.area_of(triangle);
      if (dot(normalized(after), upright) <= std::min(facet.riser ? 0 : least_agreement_, before)) {
        return Box::kFar;
      }
      swept += height * length(after);
    }
    return swept;
  }

  void collapse(std::uint32_t from, std::uint32_t to) {
    for (const std::uint32_t index : std::exchange(fans_[from], {})) {
      auto& corners = skin_.triangles[index].corners;
      if (has(index, to)) {
        gone_[index] = true;
        for (const std::uint32_t corner : corners) std::erase(fans_[corner], index);
      } else {
        std::replace(corners.begin(), corners.end(), from, to);
        fans_[to].push_back(index);
      }
    }
    if (rough_[from]) rough_[to] = true;
  }

  Skin& skin_;
  const Ball& ball_;
  double least_agreement_;
  /// The triangles at each position.
  std::vector<std::vector<std::uint32_t>> fans_;
  /// Whether a position is, or has taken in, a corner of a riser.
  std::vector<bool> rough_;
  std::vector<bool> gone_;
  /// How far from each facet's plane its corners may be.
  std::vector<double> leeway_;
};

}  // namespace

void heal(Skin& skin, const Ball& ball) { Healer(skin, ball).run(); }

}  // namespace kumiki::field
