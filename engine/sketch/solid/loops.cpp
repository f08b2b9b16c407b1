#include "sketch/solid/loops.h"

#include <algorithm>
#include <map>
#include <utility>

#include "sketch/sketch.h"
#include "topology/adjacency.h"

namespace kumiki::sketch {
namespace {

/// A search gives up after this many steps. An open rim seldom forks, so it takes a few dozen.
constexpr int kMostSearchSteps = 20'000;

struct Leg {
  Stop from;
  Stop to;
  bool shared = false;
  Face face{};
};

class CircuitSearch {
 public:
  explicit CircuitSearch(const Skin& skin) : skin_(skin) {
    for (const OpenEdge& edge : skin.open_edges()) {
      legs.push_back({{-1, edge.from}, {-1, edge.to}, true, edge.face});
    }
  }

  /// Finds the circuits that begin with this leg.
  void follow(const Leg& leg) {
    if (++steps_ > kMostSearchSteps) return;
    path_.push_back(leg);
    const auto leaves_here = [&](const Leg& other) { return other.from == leg.to; };
    if (leaves_here(path_.front())) {
      if (path_.size() >= 3) record();
    } else if (std::none_of(path_.begin(), path_.end(), leaves_here)) {
      for (const Leg& next : legs) {
        if (leaves_here(next)) follow(next);
      }
    }
    path_.pop_back();
  }

  [[nodiscard]] std::vector<Circuit> best_first() const {
    std::vector<Circuit> circuits;
    circuits.reserve(found_.size());
    for (const auto& entry : found_) circuits.push_back(entry.second);
    return circuits;
  }

  std::vector<Leg> legs;

 private:
  [[nodiscard]] bool hugs(const Leg& a, const Leg& b) const {
    if (!a.face || a.face != b.face) return false;
    const auto at = [&](const Stop& stop) { return position_of(skin_.complex(), stop.vertex); };
    return distance_to_segment(at(a.to), at(a.from), at(b.to)) > kJoinDistance;
  }

  void record() {
    Circuit circuit;
    for (std::size_t i = 0; i < path_.size(); ++i) {
      circuit.stops.push_back(path_[i].from);
      circuit.shared += path_[i].shared ? 1 : 0;
      circuit.hugs = circuit.hugs || hugs(path_[i], path_[(i + 1) % path_.size()]);
    }
    found_.emplace(std::pair{circuit.hugs, path_.size()}, circuit);
  }

  const Skin& skin_;
  std::vector<Leg> path_;
  std::multimap<std::pair<bool, std::size_t>, Circuit> found_;
  int steps_ = 0;
};

}  // namespace

std::vector<Circuit> circuits_through_last_line(const Skin& skin, const Tracing& tracing) {
  CircuitSearch search(skin);
  for (const auto& [a, b] : tracing.lines) {
    const Stop from{a, tracing.dots[a].vertex};
    const Stop to{b, tracing.dots[b].vertex};
    search.legs.insert(search.legs.end(), {{from, to}, {to, from}});
  }
  search.follow(search.legs[search.legs.size() - 2]);
  search.follow(search.legs.back());
  return search.best_first();
}

std::vector<Circuit> open_circuits(const Skin& skin, Vertex from) {
  CircuitSearch search(skin);
  for (const Leg& leg : search.legs) {
    if (leg.from.vertex == from) search.follow(leg);
  }
  std::vector<Circuit> circuits = search.best_first();
  std::erase_if(circuits, [](const Circuit& circuit) { return circuit.hugs; });
  return circuits;
}

}  // namespace kumiki::sketch
