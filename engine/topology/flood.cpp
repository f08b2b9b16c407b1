#include "topology/flood.h"

#include <map>
#include <unordered_map>
#include <utility>

#include "geometry/disjoint_sets.h"
#include "geometry/tolerance.h"
#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki {
namespace {

/// A side whose neighbours are still to be claimed, from one of its loops on.
struct Pending {
  Side side;
  std::uint32_t loop = 0;
};

struct Front {
  std::vector<Side> sides;
  std::vector<Pending> pending;
  std::size_t work = 0;
  Box bounds;  ///< Holds all its sides.
  Box reach;   ///< Holds only places that its sides are sure to reach.
  Volume volume;
};

template <class T>
void pour(std::vector<T>& into, std::vector<T>& from) {
  if (into.size() < from.size()) into.swap(from);
  into.insert(into.end(), from.begin(), from.end());
  from = {};
}

class Flood {
 public:
  explicit Flood(const Complex& complex) : complex_(complex) {}

  std::vector<Patch> run(const std::vector<Side>& seeds) {
    labels_.reserve(2 * seeds.size());
    start(seeds);
    place_loose_fronts();
    std::map<Volume, std::vector<std::uint32_t>> by_volume;
    for (const std::uint32_t id : roots()) by_volume[fronts_[id].volume].push_back(id);
    for (auto& [volume, ids] : by_volume) race(ids);
    std::vector<Patch> patches;
    for (const std::uint32_t id : roots()) {
      Front& front = fronts_[id];
      patches.push_back({front.volume, std::move(front.sides), front.pending.empty()});
    }
    return patches;
  }

 private:
  [[nodiscard]] bool loose(Side side) const { return !shell_of(complex_, side); }

  [[nodiscard]] std::vector<std::uint32_t> roots() const {
    std::vector<std::uint32_t> found;
    for (std::uint32_t id = 0; id < fronts_.size(); ++id) {
      if (sets_.find(id) == id) found.push_back(id);
    }
    return found;
  }

  /// Gives every seed a front, and explores the loose sides in full.
  void start(const std::vector<Side>& seeds) {
    for (const Side seed : seeds) {
      if (labels_.contains(seed.index())) continue;
      const std::uint32_t id = sets_.add();
      fronts_.emplace_back();
      claim(id, seed);
      while (!fresh_.empty()) {
        const Side side = fresh_.back();
        fresh_.pop_back();
        for (const Loop loop : complex_[side.face].loops) expand(id, side, loop);
      }
    }
  }

  /// Adds a side to a front, or joins the front with the one that has it.
  void claim(std::uint32_t id, Side side) {
    const auto [label, added] = labels_.try_emplace(side.index(), id);
    if (!added) return unite(sets_.find(id), sets_.find(label->second));
    Front& front = fronts_[sets_.find(id)];
    const Loop outline = complex_[side.face].loops.front();
    front.sides.push_back(side);
    front.bounds.include(complex_[outline].box);
    front.reach.include(position_of(complex_, any_vertex(complex_, outline)));
    if (loose(side)) return fresh_.push_back(side);
    front.pending.push_back({side});
    front.volume = volume_of(complex_, side);
  }

  void unite(std::uint32_t a, std::uint32_t b) {
    if (!sets_.unite(a, b)) return;
    Front& kept = fronts_[std::min(a, b)];
    Front& dropped = fronts_[std::max(a, b)];
    pour(kept.sides, dropped.sides);
    pour(kept.pending, dropped.pending);
    kept.work += dropped.work;
    kept.bounds.include(dropped.bounds);
    kept.reach.include(dropped.reach);
    if (!kept.volume) kept.volume = dropped.volume;
  }

  void expand(std::uint32_t id, Side side, Loop loop) {
    for_each_coedge(complex_, loop,
                    [&](Coedge coedge) { claim(id, side_across(complex_, coedge, side.front)); });
  }

  /// Both sides of a loose face lay in one volume. Fronts that no old side tells it to get a ray.
  void place_loose_fronts() {
    const auto front_of = [&](Side side) { return sets_.find(labels_.at(side.index())); };
    DisjointSets bodies(fronts_.size());
    for (const Face face : complex_.loose_faces) {
      bodies.unite(front_of({face, false}), front_of({face, true}));
    }
    std::vector<Volume> volumes(fronts_.size());
    for (const std::uint32_t id : roots()) {
      if (fronts_[id].volume) volumes[bodies.find(id)] = fronts_[id].volume;
    }
    for (const std::uint32_t id : roots()) {
      Volume& volume = volumes[bodies.find(id)];
      if (!volume) volume = volume_at(complex_, ray_from(complex_, fronts_[id].sides[0]).origin);
      fronts_[id].volume = volume;
    }
  }

  /// Explores until the front is complete or would overspend. Long loops thus wait. A face gives
  /// one loop at a turn, so fronts on either side of a plate meet round its rim, not through all
  /// holes.
  void advance(std::uint32_t id, std::size_t budget) {
    std::vector<Pending> deferred;
    for (Front* front = nullptr; front = &fronts_[sets_.find(id)], !front->pending.empty();) {
      if (front->work >= budget) break;
      for (const auto& [side, next] : std::exchange(front->pending, {})) {
        const std::vector<Loop>& loops = complex_[side.face].loops;
        const std::size_t cost = complex_[loops[next]].size;
        Front& own = fronts_[sets_.find(id)];
        if (own.work + cost > budget) {
          deferred.push_back({side, next});
          continue;
        }
        own.work += cost;
        if (next + 1 < loops.size()) own.pending.push_back({side, next + 1});
        expand(id, side, loops[next]);
      }
    }
    pour(fronts_[sets_.find(id)].pending, deferred);
  }

  void race(std::vector<std::uint32_t>& ids) {
    for (std::size_t budget = 32;; budget *= 2) {
      std::erase_if(ids, [&](std::uint32_t id) { return sets_.find(id) != id; });
      std::vector<std::uint32_t> open;
      Box finished;
      for (const std::uint32_t id : ids) {
        if (fronts_[id].pending.empty()) {
          finished.include(fronts_[id].bounds);
        } else {
          open.push_back(id);
        }
      }
      if (open.empty()) return;
      if (open.size() == 1 && !finished.padded(kPositionClearance).contains(fronts_[open[0]].reach))
        return;
      for (const std::uint32_t id : open) advance(id, budget);
    }
  }

  const Complex& complex_;
  std::unordered_map<std::uint32_t, std::uint32_t> labels_;
  DisjointSets sets_;
  std::vector<Front> fronts_;
  std::vector<Side> fresh_;
};

}  // namespace

std::vector<Patch> flood_shells(const Complex& complex, const std::vector<Side>& seeds) {
  return Flood(complex).run(seeds);
}

}  // namespace kumiki
