#include "document/placed_shape.h"

#include <algorithm>
#include <array>
#include <cstdio>

#include "geometry/error.h"
#include "geometry/tolerance.h"

namespace kumiki {
namespace {

/// Numbers are compared by value, so 5 and 5.0 are the same.
bool same_value(const Json& a, const Json& b) {
  if (a.kind != b.kind || a.key != b.key) return false;
  if (a.kind == Json::Kind::number) return a.number == b.number;
  return a.text == b.text &&
         std::equal(a.items.begin(), a.items.end(), b.items.begin(), b.items.end(), same_value);
}

bool same_shape(const Entry& a, const Entry& b) {
  const auto agree = [&](std::string_view key) {
    const Json* mine = a.source.find(key);
    const Json* theirs = b.source.find(key);
    return mine != nullptr && theirs != nullptr ? same_value(*mine, *theirs) : mine == theirs;
  };
  return a.kind == b.kind && std::all_of(a.kind->keys.begin(), a.kind->keys.end(), agree);
}

void require_in_range(const Polyhedron& shape, const Affine& placement) {
  double reach = 0;
  for (const Vec3& corner : shape.corners) {
    reach = std::max(reach, max_norm(placement.point(corner)));
  }
  if (reach <= kMaxCoordinate) return;
  std::array<char, 100> message{};
  std::snprintf(message.data(), message.size(),
                "it reaches %.10g mm from the origin; the limit is %g mm", reach, kMaxCoordinate);
  throw Error("out-of-range", message.data());
}

}  // namespace

PlacedShape place(const Node& node, const PlacedShape& group) {
  return {node.entry, then(node.entry->transform, group.placement),
          node.entry->segments.value_or(group.segments)};
}

bool same_geometry(const PlacedShape& a, const PlacedShape& b) {
  return a.placement == b.placement && a.segments == b.segments &&
         (a.entry == b.entry || same_shape(*a.entry, *b.entry));
}

Polyhedron make_facets(const PlacedShape& shape) {
  try {
    Polyhedron facets = shape.entry->make(shape.segments);
    require_in_range(facets, shape.placement);
    return facets;
  } catch (const Error& error) {
    throw naming(*shape.entry, error);
  }
}

}  // namespace kumiki
