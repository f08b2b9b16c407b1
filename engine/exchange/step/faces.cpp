#include "exchange/step/faces.h"

#include <cmath>

namespace kumiki::exchange::step {

using brep::Index;

FaceWriter::FaceWriter(Instances& out, const brep::Boundary& boundary, const brep::Skin& skin,
                       bool faceted)
    : out_(out),
      boundary_(boundary),
      skin_(skin),
      faceted_(faceted),
      vertices_(boundary.vertices.size()),
      edges_(boundary.edges.size()) {}

Ref FaceWriter::vertex(Index id) {
  Ref& own = vertices_[id];
  if (!own.empty()) return own;
  own = out_.point(boundary_.vertices[id]);
  if (!faceted_) own = out_.add("VERTEX_POINT('',%)", {own});
  return own;
}

Ref FaceWriter::edge(Index id) {
  const brep::BoundaryEdge& own = boundary_.edges[id];
  if (edges_[id].empty()) {
    edges_[id] = out_.add("EDGE_CURVE('',%,%,%,.T.)", {vertex(own.from), vertex(own.to),
                                                       out_.curve(cut_to_length(own.arc).curve)});
  }
  return edges_[id];
}

Ref FaceWriter::loop(const std::vector<brep::EdgeUse>& uses) {
  std::vector<Ref> items;
  for (const brep::EdgeUse use : uses) {
    items.push_back(
        faceted_ ? vertex(boundary_.start_of(use))
                 : out_.add("ORIENTED_EDGE('',*,*,%,%)", {edge(use / 2), logical(use % 2 == 0)}));
  }
  return out_.add(faceted_ ? "POLY_LOOP('',%)" : "EDGE_LOOP('',%)", {list_of(items)});
}

Ref FaceWriter::face(Index id, bool reversed) {
  const brep::BoundaryFace& face = boundary_.faces[id];
  const brep::TrueSurface& surface = face.surface;
  std::vector<Ref> bounds;
  const auto bound = [&](const Ref& own, bool outer) {
    bounds.push_back(
        out_.add("FACE_%BOUND('',%,%)", {outer ? "OUTER_" : "", own, logical(!reversed)}));
  };
  for (const std::vector<brep::EdgeUse>& uses : face.loops) {
    bound(loop(uses), face.has_outer_loop && bounds.empty());
  }
  if (bounds.empty()) {
    const double reach =
        surface.kind == Surface::Kind::sphere
            ? surface.radius
            : std::sqrt(std::pow(surface.tube_radius, 2) - std::pow(surface.radius, 2));
    const Ref pole =
        out_.add("VERTEX_POINT('',%)", {out_.point(surface.origin - surface.axis * reach)});
    bound(out_.add("VERTEX_LOOP('',%)", {pole}), false);
  }
  Vec3 highest = skin_.corner(face.triangles[0], 0);
  for (const Index t : face.triangles) {
    for (int i = 0; i < 3 && surface.curved(); ++i) {
      if (surface.height(skin_.corner(t, i)) > surface.height(highest))
        highest = skin_.corner(t, i);
    }
  }
  return out_.add("%('',%,%,%)", {faceted_ ? "FACE_SURFACE" : "ADVANCED_FACE", list_of(bounds),
                                  out_.surface(face, highest), logical(face.outward != reversed)});
}

}  // namespace kumiki::exchange::step
