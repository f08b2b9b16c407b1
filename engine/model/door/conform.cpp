#include "model/door/conform.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "geometry/predicates.h"
#include "geometry/tolerance.h"
#include "model/door/bend.h"
#include "model/door/misses.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

/// An edge that crosses a plane at a flatter angle, in radians, gives no firm point on it.
constexpr double kFlattestCrossing = 1e-2;

void move_onto_contact(const Complex& complex, Point& corner) {
  const CornerContact contact = contact_at(complex, corner.position(), corner);
  if (meets(contact, corner)) return;
  if (contact.vertex) {
    corner = contact.vertex;
    return;
  }
  const auto across = [&](int axis) { return grid_plane(corner.position(), axis); };
  LooseCorner loose({across(0), across(1), across(2)});
  const auto held = [&](const Plane& plane) { return loose.hold_to(plane); };
  if (std::all_of(contact.planes.begin(), contact.planes.end(), held)) corner = loose.point();
}

/// The point of a grazing edge to lead a new one through. It keeps one facet flat if it can.
Point stop_on(const Complex& complex, const Graze& graze, const Point& from, const Point& to,
              const Plane& favoured) {
  const EdgeData& edge = complex[graze.edge];
  const Point& start = point_of(complex, edge.ends[0]);
  const Point& end = point_of(complex, edge.ends[1]);
  const Vec3 heading = normalized(end.position() - start.position());
  if (favoured && std::abs(dot(favoured.normal(), heading)) > kFlattestCrossing &&
      side(favoured, start) * side(favoured, end) < 0) {
    return {edge.line, favoured};
  }
  if (segments_cross(from, to, start, end)) return {Line(from, to), edge.line};
  return {edge.line, grid_plane(graze.position, dominant_axis(heading))};
}

class Conformer {
 public:
  Conformer(const Complex& complex, Draft draft)
      : complex_(complex),
        draft_(std::move(draft)),
        routes_(draft_.edges.size()),
        own_corners_(draft_.corners.size()) {}

  void make_contacts() {
    for (Point& corner : draft_.corners) move_onto_contact(complex_, corner);
    for (LooseFacet& facet : draft_.facets) {
      for (const std::uint32_t corner : facet.corners) require_on(facet, draft_.corners[corner]);
      if (facet.plane && !vertices_inside(complex_, facet, draft_.corners, facet.plane).empty()) {
        facet.plane = {};
      }
    }
    std::vector<std::vector<LooseFacet*>> beside(routes_.size());
    for (LooseFacet& facet : draft_.facets) {
      for (const Segment& segment : facet.segments) beside[edge_of(segment)].push_back(&facet);
    }
    std::vector<EdgeContacts> contacts;
    for (std::size_t edge = 0; edge < routes_.size(); ++edge) {
      const auto [from, to] = draft_.edges[edge];
      contacts.push_back(contacts_along(complex_, draft_.corners[from], draft_.corners[to]));
      if (!contacts[edge].met) route(edge, contacts[edge], beside[edge]);
    }
    // A bent facet needs even its exact contacts as corners, to be creased between them.
    const auto bent = [](const LooseFacet* facet) { return !facet->plane; };
    for (std::size_t edge = 0; edge < routes_.size(); ++edge) {
      if (contacts[edge].met && std::any_of(beside[edge].begin(), beside[edge].end(), bent)) {
        route(edge, contacts[edge], beside[edge]);
      }
    }
  }

  /// `clean` tells whether every bent facet could be cut into triangles that do not overlap.
  ExactShape shape(bool& clean) {
    ExactShape shape;
    shape.own_corners = own_corners_;
    for (std::uint32_t edge = 0; edge < routes_.size(); ++edge) {
      for (const Segment& piece : pieces_of(draft_.edges[edge]))
        shape.edges.push_back({piece, edge});
    }
    for (std::uint32_t i = 0; i < draft_.facets.size(); ++i) {
      const LooseFacet& facet = draft_.facets[i];
      std::vector<Segment> outline;
      for (const Segment& segment : facet.segments) {
        for (const Segment& piece : pieces_of(segment)) outline.push_back(piece);
      }
      if (facet.plane) {
        shape.polygons.push_back({facet.plane, std::move(outline), i});
      } else if (!outline.empty()) {
        Bent bent = bend(complex_, facet, outline, draft_.corners);
        clean = clean && bent.clean;
        for (ExactPolygon& polygon : bent.polygons) {
          shape.polygons.emplace_back(std::move(polygon)).facet = i;
        }
      }
    }
    shape.corners = std::move(draft_.corners);
    return shape;
  }

 private:
  static void require_on(LooseFacet& facet, const Point& point) {
    if (facet.plane && side(facet.plane, point) != 0) facet.plane = {};
  }

  [[nodiscard]] std::size_t edge_of(const Segment& segment) const {
    const std::vector<Segment>& edges = draft_.edges;
    return std::lower_bound(edges.begin(), edges.end(), undirected(segment)) - edges.begin();
  }

  void route(std::size_t edge, const EdgeContacts& contacts,
             const std::vector<LooseFacet*>& beside) {
    const Point from = draft_.corners[draft_.edges[edge][0]];
    const Point to = draft_.corners[draft_.edges[edge][1]];
    const LooseFacet* largest = nullptr;
    for (const LooseFacet* facet : beside) {
      if (facet->plane && (!largest || facet->corners.size() > largest->corners.size())) {
        largest = facet;
      }
    }
    std::vector<Point> stops = contacts.vertices;
    for (const Graze& graze : contacts.grazes) {
      stops.push_back(stop_on(complex_, graze, from, to, largest ? largest->plane : Plane{}));
    }
    const auto way = [&](const Point& stop) { return length(stop.position() - from.position()); };
    std::sort(stops.begin(), stops.end(), [&](auto& a, auto& b) { return way(a) < way(b); });
    double reached = 0;
    for (const Point& stop : stops) {
      if (way(stop) < reached + kWeldDistance || way(stop) > way(to) - kWeldDistance) continue;
      reached = way(stop);
      for (LooseFacet* facet : beside) require_on(*facet, stop);
      routes_[edge].push_back(draft_.corners.size());
      draft_.corners.push_back(stop);
    }
  }

  [[nodiscard]] std::vector<Segment> pieces_of(const Segment& segment) const {
    std::vector<std::uint32_t> stops = routes_[edge_of(segment)];
    if (segment[0] > segment[1]) std::reverse(stops.begin(), stops.end());
    std::vector<Segment> pieces;
    std::uint32_t at = segment[0];
    for (const std::uint32_t stop : stops) pieces.push_back({std::exchange(at, stop), stop});
    pieces.push_back({at, segment[1]});
    return pieces;
  }

  const Complex& complex_;
  Draft draft_;
  /// For each edge, the corners that it is led through.
  std::vector<std::vector<std::uint32_t>> routes_;
  std::size_t own_corners_;
};

}  // namespace

std::optional<ExactShape> conform(const Complex& complex, Draft draft) {
  Conformer conformer(complex, std::move(draft));
  conformer.make_contacts();
  bool clean = true;
  ExactShape shape = conformer.shape(clean);
  return clean ? std::optional(std::move(shape)) : std::nullopt;
}

ExactShape finish(const Complex& complex, Draft draft) {
  bool clean = true;
  return Conformer(complex, std::move(draft)).shape(clean);
}

}  // namespace kumiki
