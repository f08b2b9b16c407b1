#include <map>
#include <random>

#include "euler/workbench.h"
#include "setting.h"
#include "topology/euler/incidence.h"

namespace kumiki::euler {
namespace {

/// Tries operators at random on a coarse lattice, where cells often touch and cross.
class Walk : public Workbench {
 public:
  explicit Walk(unsigned seed) : random_(seed) {
    if (seed % 2 == 1) frame = turned();
    cube();
  }

  /// Picks a change, and offers it to each operator that it might be. Exactly one must accept it,
  /// unless it is refused for another reason or is compound.
  void step(std::map<Op, int>& tally) {
    const auto offer = [&](const std::vector<Op>& ops, const auto& work) {
      int accepted = 0;
      const Editor before = *this;
      for (const Op op : ops) {
        try {
          Editor trial = before;
          work(trial, op);
          Editor::operator=(trial);
          ++accepted;
          ++tally[op];
        } catch (const Error& error) {
          ASSERT_NE(error.code(), "internal") << error.what();
          if (error.code() != "wrong-operator") return;
          if (std::string(error.what()).find("compound") != std::string::npos) {
            return work(*this, Op::compound);
          }
        }
      }
      EXPECT_EQ(accepted, 1);
    };
    const int kind = names().all(0).empty() ? 0 : below(12);
    const Vec3 position = frame.point({coordinate(), coordinate(), coordinate()});
    if (kind == 0) return offer(kByKind[0], [&](Editor& e, Op op) { e.make_vertex(op, position); });
    const auto from = any(names().all(0)).as<Vertex>();
    if (kind == 1) {
      offer({Op::make_edge_vertex}, [&](Editor& e, Op) { e.make_edge_vertex(from, position); });
    } else if (kind < 5) {
      const auto to = any(names().all(0)).as<Vertex>();
      offer(kByKind[1], [&](Editor& e, Op op) { e.make_edge(op, from, to); });
    } else if (kind < 8) {
      const std::vector<Edge> edges = cycle_from(from);
      offer(kByKind[2], [&](Editor& e, Op op) { e.make_face(op, edges); });
    } else if (const std::vector<Cell> cells = names().all(kind == 8 ? 2 : below(4));
               !cells.empty()) {
      const Cell cell = any(cells);
      if (kind == 8) {
        offer(kByKind[3], [&](Editor& e, Op op) { e.make_volume(op, cell.as<Face>()); });
      } else if (kind == 9) {
        const Vec3 by = frame.direction({coordinate() - 5, coordinate() - 5, coordinate() - 5});
        offer({Op::compound}, [&](Editor& e, Op) { e.sweep({cell}, {by}); });
      } else if (cell.dimension == 0 && kind == 10 && !complex()[cell.as<Vertex>()].edges.empty()) {
        offer({Op::make_edge_vertex}, [&](Editor& e, Op op) { e.kill(op, cell); });
      } else {
        offer(kByKind[cell.dimension], [&](Editor& e, Op op) { e.kill(op, cell); });
      }
    }
  }

 private:
  inline static const std::vector<std::vector<Op>> kByKind{
      {Op::make_vertex_complex, Op::make_vertex_ring, Op::make_vertex_volume_cavity,
       Op::split_edge},
      {Op::make_edge_complex_hole, Op::make_edge_volume_hole, Op::make_edge_kill_complex,
       Op::make_edge_kill_ring, Op::make_edge_kill_volume_cavity, Op::split_face},
      {Op::make_face_kill_complex_hole, Op::make_face_complex_cavity,
       Op::make_face_kill_volume_hole, Op::split_volume},
      {Op::make_volume_kill_complex_cavity}};

  int below(std::size_t limit) { return static_cast<int>(random_() % limit); }
  double coordinate() { return 5.0 * std::array{0, 0, 1, 1, 2, 2, 3}[below(7)]; }
  Cell any(const std::vector<Cell>& cells) { return cells[below(cells.size())]; }

  /// A closed walk of three or four edges, if a few tries find one.
  std::vector<Edge> cycle_from(Vertex start) {
    for (int tries = 0; tries < 20 && !complex()[start].edges.empty(); ++tries) {
      std::vector<Edge> edges;
      Vertex here = start;
      for (int left = 2 + below(2); left > 0; --left) {
        edges.push_back(any(coboundary_of(complex(), here)).as<Edge>());
        here = other_end(complex(), edges.back(), here);
      }
      edges.push_back(edge_between(complex(), here, start));
      if (edges.back() && edges[0] != edges[1]) return edges;
    }
    return {};
  }

  std::mt19937 random_;
};

TEST(RandomWalk, LeavesAValidComplexThatObeysTheFormulaAfterEveryOperator) {
  const int walks = setting("KUMIKI_EULER_WALKS", 20);
  std::map<Op, int> tally;
  for (int seed = 0; seed < walks; ++seed) {
    Walk walk(seed);
    for (int step = 0; step < 150 && !HasFailure(); ++step) {
      SCOPED_TRACE("seed " + std::to_string(seed) + ", step " + std::to_string(step));
      walk.step(tally);
      ASSERT_EQ(validate(walk.complex()), "");
      ASSERT_TRUE(obeys_euler_poincare(walk.counts())) << walk.counts();
    }
  }
  EXPECT_EQ(tally.size(), 17U) << "some operator never came up";
}

}  // namespace
}  // namespace kumiki::euler
