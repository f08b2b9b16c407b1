#include "geometry/triangulate.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kumiki {
namespace {

using Chain = std::vector<std::uint32_t>;

/// A segment that the sweep line crosses. If the region lies above it, `chain` holds the corners
/// that still await triangles there, from this segment's left end up to that of the next.
struct Crossing {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
  bool region_above = false;
  Chain chain;
};

/// The points lie all over the memory, so what decides most comparisons is copied out first.
std::vector<std::uint32_t> sweep_order(const std::vector<Point>& points, const Projection& view) {
  struct Key {
    double place;
    double error;
    std::uint32_t index;
  };
  std::vector<Key> keys;
  keys.reserve(points.size());
  for (std::uint32_t i = 0; i < points.size(); ++i) {
    keys.push_back({points[i].position()[view.u], points[i].error(), i});
  }
  std::sort(keys.begin(), keys.end(), [&](const Key& a, const Key& b) {
    if (std::abs(a.place - b.place) > 2 * (a.error + b.error)) return a.place < b.place;
    return precedes(view, points[a.index], points[b.index]);
  });
  std::vector<std::uint32_t> order;
  order.reserve(keys.size());
  for (const Key& key : keys) order.push_back(key.index);
  return order;
}

class Sweep {
 public:
  Sweep(const Region& region, const Projection& view)
      : points_(region.points),
        view_(view),
        order_(sweep_order(points_, view)),
        rank_(points_.size()) {
    for (std::uint32_t i = 0; i < order_.size(); ++i) rank_[order_[i]] = i;
    for (const auto& [a, b] : region.segments) {
      waiting_.push_back(rank_[a] < rank_[b] ? Crossing{a, b, true, {}}
                                             : Crossing{b, a, false, {}});
    }
    // Of the two sides of a slit, the one with the region below it comes first.
    std::sort(waiting_.begin(), waiting_.end(), [&](const Crossing& a, const Crossing& b) {
      if (a.from != b.from) return rank_[a.from] < rank_[b.from];
      const int bend = turn_at(a.from, a.to, b.to);
      return bend != 0 ? bend > 0 : !a.region_above && b.region_above;
    });
  }

  std::vector<Triangle> run() {
    for (const std::uint32_t point : order_) visit(point);
    return std::move(triangles_);
  }

 private:
  [[nodiscard]] int turn_at(std::uint32_t a, std::uint32_t b, std::uint32_t c) const {
    return turn(view_, points_[a], points_[b], points_[c]);
  }

  /// Cuts off the triangles that `point` sees at the upper end of a chain, and appends it.
  void extend_upward(Chain& chain, std::uint32_t point) {
    while (chain.size() > 1 && turn_at(chain.back(), chain[chain.size() - 2], point) > 0) {
      triangles_.push_back({chain.back(), chain[chain.size() - 2], point});
      chain.pop_back();
    }
    chain.push_back(point);
  }

  void extend_downward(Chain& chain, std::uint32_t point) {
    std::size_t first = 0;
    for (; first + 1 < chain.size() && turn_at(chain[first + 1], chain[first], point) > 0;
         ++first) {
      triangles_.push_back({chain[first + 1], chain[first], point});
    }
    chain.erase(chain.begin(), chain.begin() + static_cast<std::ptrdiff_t>(first));
    chain.insert(chain.begin(), point);
  }

  /// Parts a chain at its rightmost corner, which any later point between its segments can see.
  /// Returns the upper part; both keep that corner.
  Chain split(Chain& chain) const {
    const auto latest = std::max_element(chain.begin(), chain.end(),
                                         [&](auto a, auto b) { return rank_[a] < rank_[b]; });
    Chain upper(latest, chain.end());
    if (latest != chain.end()) chain.erase(latest + 1, chain.end());
    return upper;
  }

  void visit(std::uint32_t point) {
    const auto first = std::partition_point(active_.begin(), active_.end(), [&](const Crossing& c) {
      return c.to != point && turn_at(c.from, c.to, point) > 0;
    });
    const auto last =
        std::find_if(first, active_.end(), [&](const Crossing& c) { return c.to != point; });
    Chain* below =
        first != active_.begin() && (first - 1)->region_above ? &(first - 1)->chain : nullptr;

    Chain above;
    if (first == last && below != nullptr) above = split(*below);
    for (auto ending = first; ending != last; ++ending) {
      if (ending + 1 == last) {
        above = std::move(ending->chain);
      } else {
        extend_upward(ending->chain, point);
      }
    }
    if (below != nullptr) extend_upward(*below, point);
    extend_downward(above, point);

    const auto starting = waiting_.begin() + started_;
    const auto later =
        std::find_if(starting, waiting_.end(), [&](const Crossing& c) { return c.from != point; });
    started_ += later - starting;
    for (auto crossing = starting; crossing != later; ++crossing) {
      if (crossing->region_above) crossing->chain = crossing + 1 == later ? above : Chain{point};
    }
    if (starting == later && below != nullptr) {
      below->insert(below->end(), above.begin() + 1, above.end());
    }
    if (last - first == later - starting) {
      std::move(starting, later, first);
    } else {
      active_.insert(active_.erase(first, last), std::make_move_iterator(starting),
                     std::make_move_iterator(later));
    }
  }

  const std::vector<Point>& points_;
  Projection view_;
  std::vector<std::uint32_t> order_;
  std::vector<std::uint32_t> rank_;
  std::vector<Crossing> waiting_;
  std::ptrdiff_t started_ = 0;
  std::vector<Crossing> active_;
  std::vector<Triangle> triangles_;
};

}  // namespace

std::vector<Triangle> triangulate(const Region& region, const Projection& view) {
  return Sweep(region, view).run();
}

}  // namespace kumiki
