#include "model/display/gap.h"

#include <algorithm>
#include <utility>

#include "geometry/tolerance.h"
#include "topology/adjacency.h"

namespace kumiki {

Gap::Gap(const Complex& complex, Face face, const FewBoxes& changed)
    : complex_(complex), face_(face) {
  for (const Box& box : changed.boxes()) changed_.include(box.padded(kPositionClearance));
}

bool Gap::near(const Vec3& from, const Vec3& to) const {
  Box box{from, from};
  box.include(to);
  return near(box);
}

bool Gap::swallow(const std::array<Vertex, 3>& corners, const std::array<Vec3, 3>& positions) {
  Box box;
  for (const Vec3& position : positions) box.include(position);
  if (!near(box)) return false;
  for (int i = 0; i < 3; ++i) {
    const int next = (i + 1) % 3;
    if (!near(positions[i], positions[i])) vertices_.push_back(corners[i]);
    if (!near(positions[i], positions[next])) sides_.push_back({corners[i], corners[next]});
  }
  return true;
}

/// A side between two swallowed triangles stays only if it is an edge: a slit in the face.
void Gap::drop_inner_sides() {
  std::sort(sides_.begin(), sides_.end());
  const std::vector<std::array<Vertex, 2>> all = sides_;
  std::erase_if(sides_, [&](const std::array<Vertex, 2>& side) {
    return std::binary_search(all.begin(), all.end(), std::array{side[1], side[0]}) &&
           !edge_between(complex_, side[0], side[1]);
  });
}

void Gap::add_present_boundary(const Box& box) {
  for (const Edge edge : overlapping<Edge>(complex_.edge_tree, box)) {
    for (const Coedge coedge : complex_[edge].radial) {
      if (face_of(complex_, coedge) != face_) continue;
      const Vertex from = start_of(complex_, coedge);
      const Vertex to = end_of(complex_, coedge);
      if (near(position_of(complex_, from), position_of(complex_, to)))
        sides_.push_back({from, to});
    }
  }
  for (const Vertex vertex : overlapping<Vertex>(complex_.vertex_tree, box)) {
    const Loop ring = complex_[vertex].ring;
    const Vec3& at = position_of(complex_, vertex);
    if (ring && complex_[ring].face == face_ && near(at, at)) vertices_.push_back(vertex);
  }
}

FaceTriangles Gap::fill() && {
  drop_inner_sides();
  for (const Box& box : changed_.boxes()) add_present_boundary(box);
  std::sort(sides_.begin(), sides_.end());
  sides_.erase(std::unique(sides_.begin(), sides_.end()), sides_.end());
  for (const auto& [from, to] : sides_) vertices_.push_back(from);
  return triangulate(complex_, complex_[face_].plane, std::move(vertices_), sides_);
}

}  // namespace kumiki
