#include "document/placed_shape.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <tuple>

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

bool same_member(const Node& a, const Node& b);

bool same_members(const Nodes& a, const Nodes& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), same_member);
}

bool same_member(const Node& a, const Node& b) {
  const auto action = [](const Entry& entry) {
    const Step& step = entry.step;
    return std::tie(step.id, step.op, step.keep_contact, step.priority, step.suppressed, step.only,
                    entry.transform, entry.segments);
  };
  return (a.entry == b.entry ||
          (action(*a.entry) == action(*b.entry) && same_shape(*a.entry, *b.entry))) &&
         same_members(a.members, b.members);
}

/// Fewer sides than this make a polygon, which is meant as it is.
constexpr int kRoundSegments = 24;

int refined_segments(const PlacedShape& shape) {
  if (shape.refinement == 1 || shape.segments < kRoundSegments) return shape.segments;
  return std::min(kMaxSegments,
                  4 * static_cast<int>(std::ceil(shape.segments * shape.refinement / 4)));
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
          node.entry->segments.value_or(group.segments), group.refinement,
          node.is_derived() ? std::make_shared<const Nodes>(node.members) : nullptr};
}

bool same_facets(const PlacedShape& a, const PlacedShape& b) {
  return a.segments == b.segments && a.refinement == b.refinement &&
         (a.entry == b.entry || same_shape(*a.entry, *b.entry)) &&
         (!a.members || same_members(*a.members, *b.members));
}

bool same_geometry(const PlacedShape& a, const PlacedShape& b) {
  return a.placement == b.placement && same_facets(a, b);
}

bool has_polygons(const PlacedShape& shape) {
  return shape.segments < kRoundSegments && !shape.members &&
         shape.entry->source.find("faces") == nullptr;
}

Polyhedron make_facets(const PlacedShape& shape) {
  try {
    Polyhedron facets =
        shape.derived ? shape.derived->facets : shape.entry->make(refined_segments(shape));
    require_in_range(facets, shape.placement);
    return facets;
  } catch (const Error& error) {
    throw naming(*shape.entry, error);
  }
}

}  // namespace kumiki
