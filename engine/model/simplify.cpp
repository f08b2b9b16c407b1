#include "model/simplify.h"

#include <algorithm>
#include <utility>

#include "geometry/predicates.h"
#include "geometry/tolerance.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

using Fate = Simplified::Fate;

bool share_part(const Sources& a, const Sources& b) {
  return std::find_first_of(a.begin(), a.end(), b.begin(), b.end(), [](auto& first, auto& second) {
           return first.primitive == second.primitive && first.part == second.part;
         }) != a.end();
}

/// Whether both edges lie in the same two flat faces, which meet at an angle.
bool share_crease(const Complex& complex, Edge a, Edge b) {
  Face shared;
  for (const Coedge first : complex[a].radial) {
    const Face face = face_of(complex, first);
    for (const Coedge second : complex[b].radial) {
      if (!flat_together(complex, face, face_of(complex, second))) continue;
      if (shared && !flat_together(complex, shared, face)) return true;
      shared = face;
    }
  }
  return false;
}

/// Whether a border or a wire runs straight on, but for what rounding or a contact has bent.
bool runs_straight(const Point& from, const Point& at, const Point& to) {
  constexpr double kSharpestBend = 1e-7;  // In radians.
  const Vec3 in = at.position() - from.position();
  const Vec3 out = to.position() - at.position();
  return (length(cross(in, out)) < kSharpestBend * dot(in, out) &&
          distance_to_segment(at.position(), from.position(), to.position()) <= kWeldDistance) ||
         collinear(from, at, to);
}

class Simplifier {
 public:
  /// With `keep_sourced`, a primitive's own edges and corners stay even if they divide nothing.
  Simplifier(const Complex& complex, const Selection& selection, const FaceJoin& may_join,
             bool keep_sourced)
      : complex_(complex),
        selection_(selection),
        may_join_(may_join),
        keep_sourced_(keep_sourced) {}

  Simplified run() {
    shape_.solid = selection_.volumes;
    shape_.solid.resize(complex_.volumes.capacity());
    shape_.faces.resize(complex_.faces.capacity());
    shape_.edges.resize(complex_.edges.capacity());
    shape_.vertices.resize(complex_.vertices.capacity());
    shape_.joined_volumes = DisjointSets(complex_.volumes.capacity());
    shape_.joined_faces = DisjointSets(complex_.faces.capacity());
    for (const Face face : complex_.faces) shape_.faces[face.index] = fate_of(face);
    for (const Edge edge : complex_.edges) shape_.edges[edge.index] = fate_of(edge);
    for (const Vertex vertex : complex_.vertices) shape_.vertices[vertex.index] = fate_of(vertex);
    return std::move(shape_);
  }

 private:
  Fate fate_of(Face face) {
    if (facing(complex_, selection_, face) != 0) return Fate::kept;
    shape_.joined_volumes.unite(volume_of(complex_, {face, false}).index,
                                volume_of(complex_, {face, true}).index);
    return Fate::in_volume;
  }

  [[nodiscard]] std::vector<Face> kept_faces(Edge edge) const {
    std::vector<Face> faces;
    for (const Coedge coedge : complex_[edge].radial) {
      if (shape_.keeps(face_of(complex_, coedge))) faces.push_back(face_of(complex_, coedge));
    }
    return faces;
  }

  Fate fate_of(Edge edge) {
    if (keep_sourced_ && !complex_[edge].sources.empty()) return Fate::kept;
    const std::vector<Face> faces = kept_faces(edge);
    if (faces.empty()) return selection_.wires.contains(edge) ? Fate::kept : Fate::in_volume;
    if (faces.size() != 2 || !may_join_(faces[0], faces[1])) return Fate::kept;
    shape_.joined_faces.unite(faces[0].index, faces[1].index);
    return Fate::in_face;
  }

  [[nodiscard]] std::vector<std::uint32_t> joined(const std::vector<Face>& faces) const {
    std::vector<std::uint32_t> ids(faces.size());
    std::transform(faces.begin(), faces.end(), ids.begin(),
                   [&](Face face) { return shape_.joined_faces.find(face.index); });
    std::sort(ids.begin(), ids.end());
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    return ids;
  }

  [[nodiscard]] Fate fate_of(Vertex vertex) const {
    if (keep_sourced_ && !complex_[vertex].sources.empty()) return Fate::kept;
    std::vector<Edge> edges = complex_[vertex].edges;
    std::erase_if(edges, [&](Edge edge) { return !shape_.keeps(edge); });
    if (!edges.empty() && edges.size() != 2) return Fate::kept;
    std::vector<Face> around;
    for_each_face(complex_, vertex, [&](Face face) {
      if (shape_.keeps(face)) around.push_back(face);
    });
    if (edges.empty()) {
      if (!around.empty()) return Fate::in_face;
      return selection_.points.contains(vertex) ? Fate::kept : Fate::in_volume;
    }
    const std::vector<Face> faces = kept_faces(edges[0]);
    if (joined(around) != joined(faces) || joined(around) != joined(kept_faces(edges[1]))) {
      return Fate::kept;
    }
    // Edges that were meant to be in line are, even if they were bent to meet a contact.
    const bool creased = share_crease(complex_, edges[0], edges[1]);
    const auto far_end = [&](Edge edge) -> const Point& {
      return point_of(complex_, other_end(complex_, edge, vertex));
    };
    return creased || share_part(complex_[edges[0]].sources, complex_[edges[1]].sources) ||
                   runs_straight(far_end(edges[0]), point_of(complex_, vertex), far_end(edges[1]))
               ? Fate::in_edge
               : Fate::kept;
  }

  const Complex& complex_;
  const Selection& selection_;
  const FaceJoin& may_join_;
  bool keep_sourced_;
  Simplified shape_;
};

}  // namespace

bool flat_together(const Complex& complex, Face a, Face b) {
  for (const Source& first : complex[a].sources) {
    for (const Source& second : complex[b].sources) {
      if (first.flat != 0 && first.flat == second.flat) return true;
    }
  }
  return share_part(complex[a].sources, complex[b].sources) ||
         coplanar(complex[a].plane, complex[b].plane);
}

Simplified simplify(const Complex& complex, const Selection& selection, const FaceJoin& may_join) {
  return Simplifier(complex, selection, may_join, false).run();
}

Simplified whole(const Complex& complex) {
  Selection all;
  all.volumes.resize(complex.volumes.capacity());
  for (const Volume volume : complex.volumes) {
    all.volumes[volume.index] = !complex[volume].cover.empty();
  }
  for (const Face face : complex.faces) all.sheets.insert(face);
  const FaceJoin flat = [&](Face a, Face b) { return flat_together(complex, a, b); };
  return Simplifier(complex, all, flat, true).run();
}

}  // namespace kumiki
