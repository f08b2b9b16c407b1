#include "field/shaping/chosen_edges.h"

#include <map>
#include <set>

#include "field/offset/finish.h"
#include "field/offset/grow.h"
#include "field/shaping/beads.h"
#include "field/shaping/combine.h"

namespace kumiki::field {
namespace {

/// Two beads share a mitre if their cross-sections differ by less than this angle, in radians,
/// and the edge turns by less than the one with this cosine.
constexpr double kLikeSections = 0.15;
constexpr double kSharpestMitre = -0.9;

/// Creases of one kind, convex or concave, and how they meet.
class Network {
 public:
  Network(const Skin& skin, const std::vector<Crease>& creases, bool convex, double radius)
      : skin_(skin), radius_(radius) {
    for (const Crease& crease : creases) {
      if (crease.convex != convex) continue;
      leaving_[crease.ends[0]].push_back(crease);
      leaving_[crease.ends[1]].push_back(crease.reversed());
    }
  }

  [[nodiscard]] std::vector<Skin> beads(double step) const {
    std::vector<Skin> beads;
    std::set<std::pair<std::uint32_t, std::uint32_t>> done;
    // Open chains go first, from their ends. What is then left is closed.
    for (const bool closed : {false, true}) {
      for (const auto& [corner, creases] : leaving_) {
        for (const Crease& first : creases) {
          if (!closed && onward(first.reversed()) != nullptr) continue;
          Chain chain{{}, closed};
          for (const Crease* next = &first;
               next != nullptr && done.insert(std::minmax(next->ends[0], next->ends[1])).second;
               next = onward(*next)) {
            chain.creases.push_back(*next);
          }
          if (!chain.creases.empty()) beads.push_back(bead_along(skin_, chain, radius_, step));
        }
      }
    }
    for (const auto& [corner, creases] : leaving_) {
      if (is_flat_corner(creases)) {
        beads.push_back(bead_at_corner(skin_, {creases[0], creases[1], creases[2]}, radius_, step));
      }
    }
    return beads;
  }

 private:
  /// The crease whose bead continues this one's.
  [[nodiscard]] const Crease* onward(const Crease& crease) const {
    const std::vector<Crease>& there = leaving_.at(crease.ends[1]);
    if (there.size() != 2) return nullptr;
    const Crease& next = there[there[0].ends[1] == crease.ends[0] ? 1 : 0];
    const Seat before = seat_of(skin_, crease, 1, radius_);
    const Seat after = seat_of(skin_, next, 0, radius_);
    const bool alike = std::abs(before.angle() - after.angle()) < kLikeSections;
    return alike && dot(before.along, after.along) > kSharpestMitre ? &next : nullptr;
  }

  /// Whether they are the three edges between three flat faces.
  static bool is_flat_corner(const std::vector<Crease>& creases) {
    if (creases.size() != 3) return false;
    const auto normal = [&](int i) { return creases[i].banks[0].plane.normal; };
    return std::abs(dot(normal(0), cross(normal(1), normal(2)))) > 0.05 &&
           std::all_of(creases.begin(), creases.end(), [&](const Crease& crease) {
             const auto follows = [&](const Crease& next) {
               return next.banks[0].patch == crease.banks[1].patch;
             };
             return crease.banks[0].patch->flat() &&
                    std::any_of(creases.begin(), creases.end(), follows);
           });
  }

  const Skin& skin_;
  double radius_;
  std::map<std::uint32_t, std::vector<Crease>> leaving_;
};

}  // namespace

Skin round_chosen_edges(const Skin& operand, const Shaping& shaping, double step) {
  const std::vector<Crease> creases = creases_named(operand, *shaping.edges);
  Combiner combiner;
  std::vector<Step> steps{combiner.operand(operand)};
  for (const bool convex : {false, true}) {
    const double radius = convex ? shaping.convex : shaping.concave;
    if (radius == 0) continue;
    for (const Skin& bead : Network(operand, creases, convex, radius).beads(step)) {
      steps.push_back(acting(combiner.operand(bead), convex ? Operator::subtract : Operator::add));
    }
  }
  // A bead that follows a true edge can trap specks of air against its facets.
  const double radius = std::max(shaping.convex, shaping.concave);
  return without_specks(combiner.result(steps), {radius, step, weld_distance(operand, radius)});
}

}  // namespace kumiki::field
