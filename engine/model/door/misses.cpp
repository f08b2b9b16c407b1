#include "model/door/misses.h"

#include <algorithm>

#include "geometry/predicates.h"
#include "geometry/tolerance.h"
#include "geometry/winding.h"
#include "topology/adjacency.h"

namespace kumiki {

bool meets(const CornerContact& contact, const Point& corner) {
  if (contact.vertex) return coincide(contact.vertex, corner);
  return std::all_of(contact.planes.begin(), contact.planes.end(),
                     [&](const Plane& plane) { return side(plane, corner) == 0; });
}

EdgeContacts contacts_along(const Complex& complex, const Point& from, const Point& to) {
  EdgeContacts contacts{vertices_along(complex, from.position(), to.position()),
                        edges_grazing(complex, from.position(), to.position())};
  for (const Point& vertex : contacts.vertices) {
    contacts.met = contacts.met && collinear(from, to, vertex);
  }
  for (const Graze& graze : contacts.grazes) {
    const auto [a, b] = complex[graze.edge].ends;
    contacts.met = contacts.met && coplanar(from, to, point_of(complex, a), point_of(complex, b));
  }
  return contacts;
}

std::vector<Point> vertices_inside(const Complex& complex, const LooseFacet& facet,
                                   const std::vector<Point>& corners, const Plane& except) {
  if (facet.normal == Vec3{}) return {};
  std::vector<Point> points = vertices_near(complex, facet.normal, facet.positions, except);
  std::erase_if(points, [&](const Point& point) {
    const auto at = [&](std::uint32_t corner) { return coincide(corners[corner], point); };
    if (std::any_of(facet.corners.begin(), facet.corners.end(), at)) return true;
    Winding winding(Projection::along(dominant_axis(facet.normal)), point);
    for (const auto& [a, b] : facet.segments) {
      if (distance_to_segment(point.position(), corners[a].position(), corners[b].position()) <=
          kWeldDistance) {
        return true;
      }
      winding.add(corners[a], corners[b]);
    }
    return (facet.even_odd ? winding.count() % 2 : winding.count()) == 0;
  });
  return points;
}

bool meets_all(const Complex& complex, const Draft& draft) {
  const std::vector<Point>& corners = draft.corners;
  const auto corner_meets = [&](const Point& corner) {
    return meets(contact_at(complex, corner.position(), corner), corner);
  };
  const auto edge_meets = [&](const Segment& edge) {
    return contacts_along(complex, corners[edge[0]], corners[edge[1]]).met;
  };
  const auto facet_meets = [&](const LooseFacet& facet) {
    return !facet.plane || vertices_inside(complex, facet, corners, facet.plane).empty();
  };
  return std::all_of(corners.begin(), corners.end(), corner_meets) &&
         std::all_of(draft.edges.begin(), draft.edges.end(), edge_meets) &&
         std::all_of(draft.facets.begin(), draft.facets.end(), facet_meets);
}

}  // namespace kumiki
