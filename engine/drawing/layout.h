#pragma once

#include <cstddef>
#include <vector>

#include "drawing/clusters.h"

namespace kumiki::drawing {

/// Where a view stands on the sheet, seen from the hub.
enum class Place {
  kHub,  ///< The view that the others line up with.
  kAbove,
  kBelow,
  kLeft,
  kRight,
  kBeyond,  ///< In the hub's row, past a side view: the view from behind.
  kApart,   ///< Of the right size for the third view, but out of line or turned.
};

struct PlacedView {
  Place place = Place::kHub;
  std::size_t cluster = 0;
};

/// The clusters that line up as the views of one part. The hub comes first, where one is drawn.
struct Layout {
  std::vector<PlacedView> views;
  /// Grows with the views' size and number, and with how well their lines agree.
  double score = 0;

  [[nodiscard]] std::size_t hub() const { return views.front().cluster; }
  [[nodiscard]] bool has(Place place) const;
  /// Whether the views look along all three axes.
  [[nodiscard]] bool is_full() const;
};

/// The edges among a cluster's marks.
std::vector<Stroke> edges_of(const Cluster& cluster, const Sheet& sheet);

/// The best layout, if any two clusters line up. Where that has two views only, a rival that is
/// nearly as good follows it.
std::vector<Layout> find_layouts(const std::vector<Cluster>& clusters, const Sheet& sheet);

}  // namespace kumiki::drawing
