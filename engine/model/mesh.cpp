#include "model/mesh.h"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "geometry/delaunay.h"
#include "geometry/predicates.h"
#include "model/maker.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

class MeshBuilder {
 public:
  MeshBuilder(const MergedModel& model, const Selection& selection, const Expression& expression,
              const FaceJoin& alike)
      : model_(model),
        complex_(model.complex()),
        selection_(selection),
        expression_(expression),
        shape_(simplify(complex_, selection, [&](Face a, Face b) {
          return may_join(a, b) && (!alike || alike(a, b));
        })) {}

  Mesh build() {
    mesh_.surfaces.emplace_back();
    std::map<std::uint32_t, std::vector<Face>> flat_faces;
    for (const Face face : complex_.faces) {
      if (shape_.keeps(face)) flat_faces[shape_.joined_faces.find(face.index)].push_back(face);
    }
    for (const auto& [id, faces] : flat_faces) add_face(faces);
    for (const Edge wire : selection_.wires) {
      for (const Vertex from : complex_[wire].ends) {
        const Vertex to = run_end(wire, from);
        if (shape_.keeps(from) && from < to) mesh_.wires.push_back({index_of(from), index_of(to)});
      }
    }
    for (const Vertex point : selection_.points) mesh_.points.push_back(index_of(point));
    return std::move(mesh_);
  }

 private:
  [[nodiscard]] const Surface& surface_of(Face face) const {
    return model_.surface(maker_of(model_, expression_, face, facing(complex_, selection_, face)));
  }

  [[nodiscard]] bool may_join(Face a, Face b) const {
    if (!coplanar(complex_[a].plane, complex_[b].plane)) return false;
    const Surface& first = surface_of(a);
    const Surface& second = surface_of(b);
    return first.curved() ? same_surface(first, second) : !second.curved();
  }

  /// The next kept vertex on the way from `from` along an edge.
  [[nodiscard]] Vertex run_end(Edge edge, Vertex from) const {
    Vertex at = other_end(complex_, edge, from);
    while (!shape_.keeps(at)) {
      const std::vector<Edge>& edges = complex_[at].edges;
      edge = *std::find_if(edges.begin(), edges.end(),
                           [&](Edge next) { return next != edge && shape_.keeps(next); });
      at = other_end(complex_, edge, at);
    }
    return at;
  }

  std::uint32_t index_of(Vertex vertex) {
    const auto [entry, added] = indices_.try_emplace(vertex, mesh_.positions.size());
    if (added) mesh_.positions.push_back(position_of(complex_, vertex));
    return entry->second;
  }

  std::uint32_t index_of(const Surface& surface) {
    if (!surface.curved() && !surface.smooth) return 0;
    const auto [entry, added] = surface_indices_.try_emplace(&surface);
    if (!added) return entry->second;
    const auto same = [&](const Surface& other) { return same_surface(surface, other); };
    entry->second =
        std::find_if(mesh_.surfaces.begin(), mesh_.surfaces.end(), same) - mesh_.surfaces.begin();
    if (entry->second == mesh_.surfaces.size()) mesh_.surfaces.push_back(surface);
    return entry->second;
  }

  /// Triangulates coplanar faces as one.
  void add_face(const std::vector<Face>& faces) {
    Region region;
    std::vector<std::uint32_t> indices;
    std::map<Vertex, std::uint32_t> local;
    const auto enter = [&](Vertex vertex) {
      const auto [entry, added] = local.try_emplace(vertex, indices.size());
      if (added) {
        indices.push_back(index_of(vertex));
        region.points.push_back(point_of(complex_, vertex));
      }
      return entry->second;
    };
    for (const Face face : faces) {
      for_each_vertex(complex_, face, [&](Vertex vertex) {
        if (shape_.keeps(vertex)) enter(vertex);
      });
      for_each_coedge(complex_, face, [&](Coedge coedge) {
        const Vertex from = start_of(complex_, coedge);
        if (!shape_.keeps(from) || !shape_.keeps(complex_[coedge].edge)) return;
        region.segments.push_back({enter(from), enter(run_end(complex_[coedge].edge, from))});
      });
    }
    const Face face = faces.front();
    const Projection view = Projection::of(complex_[face].plane);
    std::vector<Triangle> triangles = triangulate(region, view);
    flip_to_delaunay(region, view, triangles);
    const bool flipped = facing(complex_, selection_, face) < 0;
    for (const auto& [a, b, c] : triangles) {
      mesh_.triangles.push_back({indices[a], indices[flipped ? c : b], indices[flipped ? b : c]});
    }
    mesh_.triangle_surfaces.resize(mesh_.triangles.size(), index_of(surface_of(face)));
    mesh_.triangle_faces.resize(mesh_.triangles.size(), face);
  }

  const MergedModel& model_;
  const Complex& complex_;
  const Selection& selection_;
  const Expression& expression_;
  Simplified shape_;
  Mesh mesh_;
  std::unordered_map<Vertex, std::uint32_t> indices_;
  std::unordered_map<const Surface*, std::uint32_t> surface_indices_;
};

}  // namespace

Mesh boundary_mesh(const MergedModel& model, const Selection& selection,
                   const Expression& expression, const FaceJoin& alike) {
  return MeshBuilder(model, selection, expression, alike).build();
}

}  // namespace kumiki
