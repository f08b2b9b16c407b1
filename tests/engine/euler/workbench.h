#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "geometry/affine.h"
#include "geometry/error.h"
#include "kernel/inspection.h"
#include "model/euler/editor.h"
#include "topology/adjacency.h"

namespace kumiki::euler {

using Op = Operator;

/// An editor whose cells are named by where they lie, in a frame that may be turned.
struct Workbench : Editor {
  Affine frame;

  [[nodiscard]] Vertex at(const Vec3& position) const {
    for (const Vertex vertex : complex().vertices) {
      if (length(position_of(complex(), vertex) - frame.point(position)) < 1e-6) return vertex;
    }
    throw Error("test", "no vertex is there");
  }

  [[nodiscard]] Edge between(const Vec3& a, const Vec3& b) const {
    const Edge edge = edge_between(complex(), at(a), at(b));
    if (!edge) throw Error("test", "no edge is there");
    return edge;
  }

  [[nodiscard]] std::vector<Edge> loop(const std::vector<Vec3>& corners) const {
    std::vector<Edge> edges;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      edges.push_back(between(corners[i], corners[(i + 1) % corners.size()]));
    }
    return edges;
  }

  Made vertex(Op op, const Vec3& position) { return make_vertex(op, frame.point(position)); }
  Made spur(const Vec3& from, const Vec3& to) {
    return make_edge_vertex(at(from), frame.point(to));
  }
  Made edge(Op op, const Vec3& from, const Vec3& to) { return make_edge(op, at(from), at(to)); }
  Made face(Op op, const std::vector<Vec3>& corners) { return make_face(op, loop(corners)); }

  /// Edges to new vertices along the corners, from the first, which exists.
  void path(const std::vector<Vec3>& corners) {
    for (std::size_t i = 1; i < corners.size(); ++i) spur(corners[i - 1], corners[i]);
  }

  Face polygon(const std::vector<Vec3>& corners) {
    vertex(Op::make_vertex_complex, corners.front());
    path(corners);
    edge(Op::make_edge_complex_hole, corners.back(), corners.front());
    return face(Op::make_face_kill_complex_hole, corners).face;
  }

  Swept lift(const std::vector<Cell>& cells, const Vec3& by) {
    return sweep(cells, {frame.direction(by)});
  }

  /// From the origin to (10, 10, 10).
  Swept cube() {
    return lift({polygon({{0, 0, 0}, {10, 0, 0}, {10, 10, 0}, {0, 10, 0}})}, {0, 0, 10});
  }

  void expect(const Counts& expected) const {
    EXPECT_EQ(counts(), expected);
    EXPECT_EQ(validate(complex()), "");
  }

  /// The work is refused with this code and these words, and changes nothing.
  template <class Work>
  void expect_refusal(const std::string& code, const std::string& words, const Work& work) {
    const Counts before = counts();
    try {
      work();
      ADD_FAILURE() << "not refused: " << words;
    } catch (const Error& error) {
      EXPECT_EQ(error.code(), code) << error.what();
      EXPECT_NE(std::string(error.what()).find(words), std::string::npos) << error.what();
    }
    EXPECT_EQ(count_cells(complex()), before);
  }
};

constexpr Counts kCube{8, 12, 6, 0, 1, 0, 0, {1, 0, 0}};

inline Affine turned() { return then(rotation({17, 31, 53}), translation({100.1, -20.7, 3.3})); }

}  // namespace kumiki::euler
