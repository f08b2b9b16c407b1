#include "topology/homology/marked_graph.h"

#include <algorithm>
#include <queue>
#include <utility>

#include "geometry/box.h"

namespace kumiki::homology {
namespace {

/// About how many links all searches together may visit, were each to cross the whole graph.
constexpr std::size_t kSearchEffort = 20'000'000;

using Indices = std::vector<std::uint32_t>;

std::vector<Indices> links_by_node(const MarkedGraph& graph) {
  std::vector<Indices> lists(graph.nodes.size());
  for (std::uint32_t i = 0; i < graph.links.size(); ++i) {
    for (const std::uint32_t end : graph.links[i].ends) lists[end].push_back(i);
  }
  return lists;
}

struct Cycle {
  Indices nodes;
  Bits mark;
  double length = Box::kFar;
};

/// Looks for short cycles with an odd number of odd links.
class OddCycleSearch {
 public:
  explicit OddCycleSearch(const MarkedGraph& graph)
      : graph_(graph), lists_(links_by_node(graph)), visits_(graph.nodes.size()) {}

  Cycle shortest(const Bits& witness, std::size_t tries) {
    Indices starts;
    odd_.clear();
    for (const Link& link : graph_.links) {
      odd_.push_back(link.mark.dot(witness));
      if (odd_.back()) starts.push_back(link.ends[0]);
    }
    Cycle best;
    for (std::size_t i = 0; i < starts.size(); i += starts.size() / tries + 1) {
      search_from(starts[i], best);
    }
    if (!best.nodes.empty()) search_from(best.nodes.front(), best);
    return best;
  }

 private:
  struct Visit {
    std::uint32_t search = 0;
    bool settled = false;
    bool odd = false;
    std::uint32_t up = Forest::kRoot;
    double distance = 0;
  };

  /// Dijkstra's search, until no cycle through the start can be shorter than `best`.
  void search_from(std::uint32_t start, Cycle& best) {
    std::priority_queue<std::pair<double, std::uint32_t>> nearest;
    visits_[start] = {++search_};
    nearest.emplace(0, start);
    while (!nearest.empty() && -2 * nearest.top().first < best.length) {
      const std::uint32_t node = nearest.top().second;
      nearest.pop();
      Visit& here = visits_[node];
      if (std::exchange(here.settled, true)) continue;
      for (const std::uint32_t index : lists_[node]) {
        const Link& link = graph_.links[index];
        Visit& there = visits_[link.other(node)];
        const Visit next{search_, false, here.odd != odd_[index], index,
                         here.distance + link.length};
        if (there.search != search_ || next.distance < there.distance) {
          there = next;
          nearest.emplace(-next.distance, link.other(node));
        } else if (there.settled && there.odd != next.odd &&
                   next.distance + there.distance < best.length) {
          best = closed_by(link);
        }
      }
    }
  }

  [[nodiscard]] Indices way_to_start(std::uint32_t node) const {
    Indices way{node};
    while (visits_[way.back()].up != Forest::kRoot) {
      way.push_back(graph_.links[visits_[way.back()].up].other(way.back()));
    }
    return way;
  }

  /// The cycle that a link closes in the search's tree, without the stem that both ways share.
  [[nodiscard]] Cycle closed_by(const Link& link) const {
    Indices left = way_to_start(link.ends[0]);
    Indices right = way_to_start(link.ends[1]);
    Cycle cycle{{0}, link.mark, link.length};
    while (!left.empty() && !right.empty() && left.back() == right.back()) {
      cycle.nodes[0] = left.back();
      left.pop_back();
      right.pop_back();
    }
    cycle.nodes.insert(cycle.nodes.end(), left.rbegin(), left.rend());
    cycle.nodes.insert(cycle.nodes.end(), right.begin(), right.end());
    for (std::size_t i = 1; i < cycle.nodes.size(); ++i) {
      const Link& up = graph_.links[visits_[cycle.nodes[i]].up];
      cycle.mark ^= up.mark;
      cycle.length += up.length;
    }
    return cycle;
  }

  const MarkedGraph& graph_;
  std::vector<Indices> lists_;
  std::vector<Visit> visits_;
  std::vector<bool> odd_;
  std::uint32_t search_ = 0;
};

}  // namespace

Forest spanning_forest(const MarkedGraph& graph) {
  const std::vector<Indices> lists = links_by_node(graph);
  Forest forest{{}, Indices(lists.size(), Forest::kRoot)};
  std::vector<bool> reached(lists.size());
  const auto reach = [&](std::uint32_t node, std::uint32_t by) {
    if (reached[node]) return;
    reached[node] = true;
    forest.up[node] = by;
    forest.order.push_back(node);
  };
  for (std::uint32_t root = 0, next = 0; root < lists.size(); ++root) {
    for (reach(root, Forest::kRoot); next < forest.order.size(); ++next) {
      const std::uint32_t node = forest.order[next];
      for (const std::uint32_t link : lists[node]) reach(graph.links[link].other(node), link);
    }
  }
  return forest;
}

std::vector<Bits> class_basis(const MarkedGraph& graph) {
  const Forest forest = spanning_forest(graph);
  std::vector<Bits> from_root(graph.nodes.size());
  for (const std::uint32_t node : forest.order) {
    if (forest.up[node] == Forest::kRoot) continue;
    const Link& up = graph.links[forest.up[node]];
    from_root[node] = up.mark;
    from_root[node] ^= from_root[up.other(node)];
  }
  std::vector<Bits> by_highest;
  for (const Link& link : graph.links) {
    Bits sum = link.mark;
    for (const std::uint32_t end : link.ends) sum ^= from_root[end];
    while (!sum.zero()) {
      if (sum.highest() >= by_highest.size()) by_highest.resize(sum.highest() + 1);
      Bits& pivot = by_highest[sum.highest()];
      if (pivot.zero()) pivot = sum;
      sum ^= pivot;
    }
  }
  std::erase_if(by_highest, [](const Bits& bits) { return bits.zero(); });
  return by_highest;
}

std::vector<Indices> short_cycles(const MarkedGraph& graph, std::vector<Bits> witnesses,
                                  std::size_t most) {
  if (witnesses.size() > most) witnesses.resize(most);
  const std::size_t tries = kSearchEffort / (witnesses.size() * graph.links.size() + 1) + 1;
  OddCycleSearch search(graph);
  std::vector<Indices> cycles;
  for (std::size_t i = 0; i < witnesses.size(); ++i) {
    Cycle cycle = search.shortest(witnesses[i], tries);
    for (std::size_t j = i + 1; j < witnesses.size(); ++j) {
      if (cycle.mark.dot(witnesses[j])) witnesses[j] ^= witnesses[i];
    }
    cycles.push_back(std::move(cycle.nodes));
  }
  return cycles;
}

}  // namespace kumiki::homology
