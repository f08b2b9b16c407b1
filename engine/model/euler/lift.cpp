#include "model/euler/lift.h"

#include <cmath>
#include <map>

#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "model/euler/make.h"
#include "model/euler/near.h"
#include "topology/adjacency.h"

namespace kumiki::euler {
namespace {

class Lifter {
 public:
  struct Lifted {
    Cell end;
    Cell trace;
  };

  Lifter(Draft& draft, const Vec3& by)
      : draft_(draft),
        complex_(draft.complex),
        by_(by),
        offset_(offset_like_an_edge(complex_, by)) {
    if (!offset_.from) offset_ = {loose_at({}).point(), loose_at(by).point()};
  }

  /// Lifts a cell once, however many others it bounds.
  Lifted lifted(Cell cell) {
    if (const auto found = done_.find(cell); found != done_.end()) return found->second;
    if (cell.as<Volume>()) {
      throw Error("invalid-argument", draft_.names.describe(cell) + " cannot be lifted");
    }
    const Lifted result = cell.as<Vertex>() ? lift(cell.as<Vertex>())
                          : cell.as<Edge>() ? lift(cell.as<Edge>())
                                            : lift(cell.as<Face>());
    done_.emplace(cell, result);
    return result;
  }

 private:
  void require_clearance(Cell cell, double height) const {
    if (std::abs(height) > kWeldDistance) return;
    throw Error("obstructed", draft_.names.describe(cell) + " would move within itself");
  }

  Lifted lift(Vertex vertex) {
    require_clearance(vertex, length(by_));
    require_in_range(position_of(complex_, vertex) + by_);
    const Edge edge = add_spur(draft_, vertex, translated(point_of(complex_, vertex), offset_));
    return {other_end(complex_, edge, vertex), edge};
  }

  Lifted lift(Edge edge) {
    require_clearance(edge, length(cross(complex_[edge].line.direction(), by_)));
    const Lifted from = lifted(complex_[edge].ends[0]);
    const Lifted to = lifted(complex_[edge].ends[1]);
    const Edge end = add_edge(draft_, from.end.as<Vertex>(), to.end.as<Vertex>());
    return {end, add_face(draft_, {edge, to.trace.as<Edge>(), end, from.trace.as<Edge>()})};
  }

  Lifted lift(Face face) {
    const double height = dot(complex_[face].plane.normal(), by_);
    require_clearance(face, height);
    std::vector<Edge> edges;
    std::vector<Vertex> lone;
    for (const Loop loop : complex_[face].loops) {
      if (complex_[loop].lone) lone.push_back(lifted(complex_[loop].lone).end.as<Vertex>());
      for_each_coedge(complex_, loop, [&](Coedge use) {
        edges.push_back(lifted(complex_[use].edge).end.as<Edge>());
      });
    }
    const Face end = add_face(draft_, edges, lone);
    const Volume volume = volume_of(complex_, {face, height > 0});
    ensure(volume != kOutside, "a lifted face encloses a volume");
    set_solid(complex_, volume, true);
    return {end, volume};
  }

  Draft& draft_;
  Complex& complex_;
  Vec3 by_;
  Offset offset_;
  std::map<Cell, Lifted> done_;
};

}  // namespace

Swept lift(Draft& draft, const std::vector<Cell>& cells, const Vec3& by) {
  require_in_range(by);
  Lifter lifter(draft, by);
  Swept swept;
  for (const Cell cell : cells) {
    const auto [end, trace] = lifter.lifted(cell);
    swept.ends.push_back(end);
    swept.traces.push_back(trace);
  }
  return swept;
}

}  // namespace kumiki::euler
