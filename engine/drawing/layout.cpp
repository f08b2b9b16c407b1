#include "drawing/layout.h"

#include <array>
#include <optional>

#include "drawing/levels.h"
#include "drawing/tolerances.h"

namespace kumiki::drawing {
namespace {

/// Views are in line when their middles differ by less than this share of their size.
constexpr double kInLineShare = 0.02;
/// Two views this much smaller than another cluster are a symbol, or details of that cluster.
constexpr double kMinViewShare = 0.2;
/// A second layout is offered from this share of the best one's score.
constexpr double kMinRivalShare = 0.6;

/// A cluster that could be the hub's neighbour.
struct Link {
  PlacedView view;
  /// Its size away from the hub.
  double depth = 0;
  double distance = 0;
  double weight = 0;
};

class LayoutFinder {
 public:
  LayoutFinder(const std::vector<Cluster>& clusters, const Sheet& sheet)
      : clusters_(clusters), sheet_(sheet) {
    for (const Cluster& cluster : clusters) {
      const std::vector<Stroke> edges =
          cluster.frame ? std::vector<Stroke>() : edges_of(cluster, sheet);
      levels_.push_back({levels_of(edges, 0), levels_of(edges, 1)});
    }
  }

  /// The best layout that has some view which `known` lacks.
  [[nodiscard]] std::optional<Layout> best_besides(const Layout& known) const {
    const auto is_new = [&](const Layout& layout) {
      return std::any_of(layout.views.begin(), layout.views.end(),
                         [&](const PlacedView& view) { return !uses(known, view.cluster); });
    };
    std::optional<Layout> best;
    for (std::size_t hub = 0; hub < clusters_.size(); ++hub) {
      const std::vector<Link> links = links_of(hub);
      for (const Link& lead : links) {
        const Layout layout = around(hub, links, lead.depth);
        const bool better = !best || layout.score > best->score * (1 + 1e-6);
        if (better && is_new(layout) && is_credible(layout)) best = layout;
      }
    }
    return best;
  }

 private:
  [[nodiscard]] const Rect& box(std::size_t cluster) const { return clusters_[cluster].box; }

  /// `axis` is the one that the two views share.
  [[nodiscard]] std::optional<Link> link(std::size_t hub, std::size_t other, int axis) const {
    const double extent = std::max(box(hub).diagonal(), box(other).diagonal());
    const Vec2 step = box(other).middle() - box(hub).middle();
    if (box(hub).overlaps(box(other)) || std::abs(step[axis]) > 0.5 * std::abs(step[1 - axis]) ||
        !sizes_match(box(hub).size()[axis], box(other).size()[axis], extent)) {
      return std::nullopt;
    }
    const auto index = static_cast<std::size_t>(axis);
    const double agreed = agreement(levels_[hub].at(index), levels_[other].at(index), -step[axis],
                                    kMendShare * extent);
    const bool in_line = std::abs(step[axis]) <= kInLineShare * extent;
    const bool pictorial = clusters_[hub].pictorial || clusters_[other].pictorial;
    if (!in_line && (agreed < 0.5 || pictorial)) return std::nullopt;
    const bool ahead = step[1 - axis] > 0;
    const Place place = axis == 0 ? (ahead ? Place::kAbove : Place::kBelow)
                                  : (ahead ? Place::kRight : Place::kLeft);
    const double weight = (box(hub).diagonal() + box(other).diagonal()) * (in_line ? 1 : 0.6) *
                          (pictorial ? 0.6 : 1) * novelty(hub, other) * (1 + agreed);
    return Link{{place, other}, box(other).size()[1 - axis], length(step), weight};
  }

  /// Two bare rectangles are likelier cells of a table than views of a cuboid, and two outlines of
  /// one size that both hold circles likelier copies than views.
  [[nodiscard]] double novelty(std::size_t a, std::size_t b) const {
    const auto is_bare = [&](std::size_t i) {
      return levels_[i][0].firm.size() == 2 && levels_[i][1].firm.size() == 2 && !has_circle(i);
    };
    if (is_bare(a) && is_bare(b)) return 0.4;
    return congruent(box(a), box(b)) && has_circle(a) && has_circle(b) ? 0.6 : 1;
  }

  [[nodiscard]] bool has_circle(std::size_t cluster) const {
    const std::vector<std::size_t>& marks = clusters_[cluster].marks;
    return std::any_of(marks.begin(), marks.end(),
                       [&](std::size_t i) { return sheet_.marks[i].stroke.is_circle(); });
  }

  [[nodiscard]] bool share_frames(std::size_t a, std::size_t b) const {
    return std::all_of(clusters_.begin(), clusters_.end(), [&](const Cluster& outer) {
      return !outer.frame ||
             outer.box.contains(box(a).middle()) == outer.box.contains(box(b).middle());
    });
  }

  /// Nearest first.
  [[nodiscard]] std::vector<Link> links_of(std::size_t hub) const {
    std::vector<Link> links;
    for (std::size_t other = 0; other < clusters_.size(); ++other) {
      if (clusters_[hub].frame || clusters_[other].frame || !share_frames(hub, other)) continue;
      for (const int axis : {0, 1}) {
        if (const std::optional<Link> found = link(hub, other, axis)) links.push_back(*found);
      }
    }
    std::stable_sort(links.begin(), links.end(),
                     [](const Link& a, const Link& b) { return a.distance < b.distance; });
    return links;
  }

  [[nodiscard]] Layout around(std::size_t hub, const std::vector<Link>& links, double depth) const {
    const double extent = std::max(box(hub).diagonal(), depth);
    Layout layout{{{Place::kHub, hub}}, 0};
    for (const Place place : {Place::kAbove, Place::kBelow, Place::kRight, Place::kLeft}) {
      const Link* chosen = nullptr;
      for (const Link& link : links) {
        if (link.view.place != place || !sizes_match(link.depth, depth, extent)) continue;
        if (chosen == nullptr || link.weight > 1.2 * chosen->weight) chosen = &link;
      }
      if (chosen == nullptr) continue;
      layout.views.push_back(chosen->view);
      layout.score += chosen->weight;
    }
    add_rear_view(layout, links);
    if (!layout.is_full()) add_view_apart(layout, depth);
    if (layout.is_full()) layout.score *= layout.has(Place::kApart) ? 1.2 : 2;
    return layout;
  }

  /// In a row of three the middle view is taken for the hub, so only a row of four has a rear view.
  void add_rear_view(Layout& layout, const std::vector<Link>& links) const {
    if (!layout.has(Place::kLeft) || !layout.has(Place::kRight)) return;
    const Rect& hub = box(layout.hub());
    for (const Link& link : links) {
      const bool in_row = link.view.place == Place::kLeft || link.view.place == Place::kRight;
      if (in_row && !uses(layout, link.view.cluster) &&
          sizes_match(link.depth, hub.size().x, hub.diagonal())) {
        layout.views.push_back({Place::kBeyond, link.view.cluster});
        return;
      }
    }
  }

  void add_view_apart(Layout& layout, double depth) const {
    const Rect& hub = box(layout.hub());
    const bool upright = layout.has(Place::kAbove) || layout.has(Place::kBelow);
    const double other = upright ? hub.size().y : hub.size().x;
    const double extent = std::max(hub.diagonal(), depth);
    for (std::size_t i = 0; i < clusters_.size(); ++i) {
      if (clusters_[i].frame || clusters_[i].pictorial || uses(layout, i) ||
          !share_frames(layout.hub(), i))
        continue;
      const Vec2 size = box(i).size();
      if (sizes_match(std::min(size.x, size.y), std::min(depth, other), extent) &&
          sizes_match(std::max(size.x, size.y), std::max(depth, other), extent)) {
        layout.views.push_back({Place::kApart, i});
        return;
      }
    }
  }

  static bool uses(const Layout& layout, std::size_t cluster) {
    return std::any_of(layout.views.begin(), layout.views.end(),
                       [&](const PlacedView& view) { return view.cluster == cluster; });
  }

  /// The holes of a lone view line up too, and so do the two halves of a projection symbol.
  [[nodiscard]] bool is_credible(const Layout& layout) const {
    double largest = 0;
    for (const PlacedView& view : layout.views) {
      largest = std::max(largest, box(view.cluster).diagonal());
    }
    const Rect& hub = box(layout.hub());
    return std::none_of(clusters_.begin(), clusters_.end(), [&](const Cluster& other) {
      if (other.worded || other.pictorial) return false;
      if (other.frame && other.box.contains(hub)) return is_pattern(layout, other.box);
      return !layout.is_full() && largest < kMinViewShare * other.box.diagonal();
    });
  }

  /// Whether the views look like equal features of a plate with the outline `around`.
  [[nodiscard]] bool is_pattern(const Layout& layout, const Rect& around) const {
    const auto total_length = [&](const PlacedView& view) {
      double sum = 0;
      for (const Stroke& edge : edges_of(clusters_[view.cluster], sheet_)) sum += length(edge);
      return sum;
    };
    const double first = total_length(layout.views.front());
    for (const PlacedView& view : layout.views) {
      if (std::abs(total_length(view) - first) > 1e-3 * first) return false;
    }
    const std::size_t outline = clusters_[layout.hub()].outline.front();
    const bool straight = sheet_.marks[outline].stroke.shape == Shape::kSegment;
    return !(straight && layout.views.size() == 3 && layout.is_full() && is_paper_shaped(around));
  }

  const std::vector<Cluster>& clusters_;
  const Sheet& sheet_;
  std::vector<std::array<Levels, 2>> levels_;
};

}  // namespace

bool Layout::has(Place place) const {
  return std::any_of(views.begin(), views.end(),
                     [&](const PlacedView& view) { return view.place == place; });
}

bool Layout::is_full() const {
  if (!has(Place::kHub)) return false;
  return has(Place::kApart) ||
         ((has(Place::kAbove) || has(Place::kBelow)) && (has(Place::kLeft) || has(Place::kRight)));
}

std::vector<Stroke> edges_of(const Cluster& cluster, const Sheet& sheet) {
  std::vector<Stroke> edges;
  for (const std::size_t i : cluster.marks) {
    if (is_edge(sheet.marks[i].role)) edges.push_back(sheet.marks[i].stroke);
  }
  return edges;
}

std::vector<Layout> find_layouts(const std::vector<Cluster>& clusters, const Sheet& sheet) {
  const LayoutFinder finder(clusters, sheet);
  const std::optional<Layout> best = finder.best_besides({});
  if (!best) return {};
  const std::optional<Layout> rival = best->is_full() ? std::nullopt : finder.best_besides(*best);
  if (rival && rival->score > kMinRivalShare * best->score) return {*best, *rival};
  return {*best};
}

}  // namespace kumiki::drawing
