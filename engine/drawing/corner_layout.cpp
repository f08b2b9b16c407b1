#include "drawing/corner_layout.h"

#include <optional>

#include "drawing/levels.h"
#include "drawing/tolerances.h"

namespace kumiki::drawing {
namespace {

/// Such views do not line up, so only their lines can show that they belong together.
constexpr double kMinCornerAgreement = 0.8;
/// A gear or a lever slants as a pictorial view does. It counts where this many lines bear it out.
constexpr std::size_t kFewestSlantedLevels = 6;

/// The direction from `from` to `to` along an axis, or 0 where they have coordinates in common.
double direction(const Rect& from, const Rect& to, int axis) {
  if (to.low[axis] > from.high[axis]) return 1;
  return to.high[axis] < from.low[axis] ? -1 : 0;
}

/// Whether they may be two holes of a lone view, whose outline passes for a frame.
bool could_be_holes(const Rect& a, const Rect& b, const std::vector<Cluster>& clusters) {
  return std::any_of(clusters.begin(), clusters.end(), [&](const Cluster& outer) {
    if (!outer.frame) return false;
    const bool holds_a = outer.box.contains(a);
    return holds_a != outer.box.contains(b) || (holds_a && (congruent(a, b) || !outer.worded));
  });
}

std::optional<Layout> across_corner(std::size_t plan, std::size_t side,
                                    const std::vector<Cluster>& clusters, const Sheet& sheet) {
  const Rect& plan_box = clusters[plan].box;
  const Rect& side_box = clusters[side].box;
  const double upward = direction(side_box, plan_box, 1);
  const double rightward = direction(plan_box, side_box, 0);
  const double extent = std::max(plan_box.diagonal(), side_box.diagonal());
  if (upward * rightward == 0 || !sizes_match(plan_box.size().y, side_box.size().x, extent) ||
      could_be_holes(plan_box, side_box, clusters)) {
    return std::nullopt;
  }
  // In either angle, the edges that face the missing front view show the same side of the part.
  const Map2 mitre{{0, upward * rightward}, {1, 0}, {}};
  std::vector<Stroke> turned = edges_of(clusters[side], sheet);
  for (Stroke& edge : turned) edge = mapped(edge, mitre);
  const Levels in_plan = levels_of(edges_of(clusters[plan], sheet), 1);
  const Levels in_side = levels_of(turned, 1);
  const bool slanted = clusters[plan].pictorial || clusters[side].pictorial;
  if (slanted && in_plan.firm.size() + in_side.firm.size() < kFewestSlantedLevels)
    return std::nullopt;
  const double shift = plan_box.middle().y - mitre.point(side_box.middle()).y;
  const double agreed = agreement(in_plan, in_side, shift, kMendShare * extent);
  if (agreed < kMinCornerAgreement) return std::nullopt;
  return Layout{{{upward > 0 ? Place::kAbove : Place::kBelow, plan},
                 {rightward > 0 ? Place::kRight : Place::kLeft, side}},
                agreed * (plan_box.diagonal() + side_box.diagonal())};
}

}  // namespace

std::vector<Layout> find_corner_layouts(const std::vector<Cluster>& clusters, const Sheet& sheet) {
  std::vector<std::size_t> outlines;
  for (std::size_t i = 0; i < clusters.size(); ++i) {
    if (!clusters[i].frame && !clusters[i].worded) outlines.push_back(i);
  }
  std::vector<Layout> layouts;
  for (auto large = outlines.begin(); large != outlines.end(); ++large) {
    for (auto small = large + 1; small != outlines.end() && layouts.empty(); ++small) {
      if (auto found = across_corner(*large, *small, clusters, sheet)) layouts.push_back(*found);
      if (auto found = across_corner(*small, *large, clusters, sheet)) layouts.push_back(*found);
    }
    if (!clusters[*large].pictorial) break;
  }
  std::stable_sort(layouts.begin(), layouts.end(),
                   [](const Layout& a, const Layout& b) { return a.score > b.score; });
  return layouts;
}

}  // namespace kumiki::drawing
