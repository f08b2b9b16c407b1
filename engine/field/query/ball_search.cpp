#include "field/query/ball_search.h"

#include <utility>

#include "field/query/cell.h"

namespace kumiki::field {
namespace {

/// Of each level, only this many cells are refined: those that promise most.
constexpr std::size_t kMostCells = 96;
constexpr int kMostLevels = 20;

}  // namespace

Sample ball_test(const Shape& shape, const Figure& figure, const Vec3& point) {
  struct Open {
    Cell cell;
    double least;
  };
  const int dimension = shape.dimension();
  // The least excess over the shape lies between these. Beyond the root, it is at least `outer`.
  double found = Box::kFar;
  double passed_over = figure.outer;
  double least = -Box::kFar;
  std::vector<Open> open{{{point, 4 * figure.outer}, least}};
  for (int level = 0; level < kMostLevels && !open.empty(); ++level) {
    std::vector<Open> next;
    const auto look_at = [&](const Cell& cell) {
      const double reach = cell.reach(dimension);
      const double own = figure.excess(point, cell.centre);
      if (own - figure.slope * reach >= std::min(found, figure.outer)) return;
      const Sample sample = shape.at(cell.centre);
      if (sample.inside && sample.distance > 0) {
        const Vec3 way = point - cell.centre;
        const Vec3 seat = cell.centre + normalized(way) * std::min(sample.distance, length(way));
        found = std::min({found, own, figure.excess(point, seat)});
      }
      if (sample.nearest) found = std::min(found, figure.excess(point, *sample.nearest));
      if (sample.inside || sample.distance <= reach)
        next.push_back({cell, own - figure.slope * reach});
    };
    for (const Open& parent : open) parent.cell.for_each_child(dimension, look_at);
    std::sort(next.begin(), next.end(),
              [](const Open& a, const Open& b) { return a.least < b.least; });
    least = std::min({found, passed_over, next.empty() ? found : next.front().least});
    if (found < 0 ? least >= 2 * found : least >= std::min(found, figure.outer) / 2) break;
    if (next.size() > kMostCells) {
      passed_over = std::min(passed_over, next[kMostCells].least);
      next.resize(kMostCells);
    }
    open = std::move(next);
  }
  return found <= 0 ? Sample{true, -found} : Sample{false, std::max(0.0, least)};
}

}  // namespace kumiki::field
