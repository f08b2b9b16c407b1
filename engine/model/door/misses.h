#pragma once

#include <vector>

#include "model/door/contacts.h"
#include "model/door/draft.h"

/// Where a draft all but touches the complex, and whether it does so exactly.
namespace kumiki {

bool meets(const CornerContact& contact, const Point& corner);

/// What an edge of the draft passes, away from its ends.
struct EdgeContacts {
  std::vector<Point> vertices;
  std::vector<Graze> grazes;
  bool met = true;
};

EdgeContacts contacts_along(const Complex& complex, const Point& from, const Point& to);

/// The vertices that lie near the inside of a facet and off `except`, which may be unset. Those
/// near its outline are left to its edges.
std::vector<Point> vertices_inside(const Complex& complex, const LooseFacet& facet,
                                   const std::vector<Point>& corners, const Plane& except);

/// Whether every corner, edge and flat facet touches exactly all that it comes near.
bool meets_all(const Complex& complex, const Draft& draft);

}  // namespace kumiki
