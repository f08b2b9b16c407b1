#include <algorithm>
#include <cmath>

#include "geometry/tolerance.h"
#include "sketch/sketch.h"
#include "sketch/solid/polygons.h"
#include "sketch/solid/skin.h"
#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki::sketch {
namespace {

bool covers(const Complex& complex, Face face, const Vec3& point, const Vec3& eye) {
  bool inside = false;
  for (const Loop loop : complex[face].loops) {
    std::vector<Vec3> corners;
    for_each_coedge(complex, loop, [&](Coedge use) {
      corners.push_back(position_of(complex, start_of(complex, use)));
    });
    inside = inside != winds_about(corners, point, eye);
  }
  return inside;
}

}  // namespace

Flat Skin::plane_of(Face face) const {
  return {position_of(complex(), any_vertex(complex(), complex()[face].loops[0])), outward(face)};
}

int Skin::balance(Edge edge) const {
  int sum = 0;
  for (const Coedge use : complex()[edge].radial) {
    const Face face = face_of(complex(), use);
    const bool front_is_outer = dot(complex()[face].plane.normal(), outward(face)) > 0;
    sum += front_is_outer != complex()[use].reversed ? 1 : -1;
  }
  return sum;
}

std::vector<OpenEdge> Skin::open_edges() const {
  std::vector<OpenEdge> open;
  for (const Edge edge : complex().edges) {
    const int runs = balance(edge);
    if (runs == 0) continue;
    const EdgeData& data = complex()[edge];
    open.push_back({data.ends[runs > 0 ? 1 : 0], data.ends[runs > 0 ? 0 : 1],
                    data.radial.size() == 1 ? face_of(complex(), data.radial[0]) : Face{}});
  }
  return open;
}

Vertex Skin::vertex_at(const Vec3& position) const {
  const auto near =
      overlapping<Vertex>(complex().vertex_tree, Box{position, position}.padded(kWeldDistance));
  return near.empty() ? Vertex{} : near.front();
}

Face Skin::face_under(const Vec3& point, const View& view) const {
  Face nearest;
  double depth = -Box::kFar;
  for (const Face face : complex().faces) {
    if (std::abs(dot(outward(face), view.eye())) < kEdgeOn) continue;
    const double own = dot(plane_of(face).behind(point, view.eye()), view.eye());
    if (own <= depth || !covers(complex(), face, point, view.eye())) continue;
    nearest = face;
    depth = own;
  }
  return nearest;
}

FaceList Skin::face_list() const {
  FaceList list;
  std::vector<std::uint32_t> numbers(complex().vertices.capacity());
  for (const Vertex vertex : complex().vertices) {
    numbers[vertex.index] = list.vertices.size();
    list.vertices.push_back(tidied(position_of(complex(), vertex)));
  }
  for (const Face face : complex().faces) {
    const auto add = [&](Polygon polygon) {
      if (dot(complex()[face].plane.normal(), outward(face)) < 0) {
        std::reverse(polygon.begin(), polygon.end());
      }
      list.faces.push_back(std::move(polygon));
    };
    const FaceTriangles mesh = triangulate(complex(), face);
    Polygon outline;
    for_each_vertex(complex(), face,
                    [&](Vertex vertex) { outline.push_back(numbers[vertex.index]); });
    if (complex()[face].loops.size() == 1 && outline.size() == mesh.vertices.size()) {
      add(outline);
      continue;
    }
    const auto number = [&](std::uint32_t corner) { return numbers[mesh.vertices[corner].index]; };
    for (const auto& [a, b, c] : mesh.triangles) add({number(a), number(b), number(c)});
  }
  return list;
}

}  // namespace kumiki::sketch
