#include "field/shaping/convex_hull.h"

#include <algorithm>
#include <map>
#include <utility>

#include "field/offset/links.h"

namespace kumiki::field {
namespace {

using HullPoints = std::vector<std::uint32_t>;

struct HullFace {
  std::array<std::uint32_t, 3> corners;
  HalfSpace plane;
  /// Positions that lie beyond it, and are listed by no other face.
  HullPoints beyond;
};

template <class Measure>
std::uint32_t farthest(const HullPoints& points, const Measure& measure) {
  return *std::max_element(points.begin(), points.end(),
                           [&](auto a, auto b) { return measure(a) < measure(b); });
}

/// Quickhull (Barber, Dobkin and Huhdanpaa).
class Quickhull {
 public:
  Quickhull(const std::vector<Vec3>& positions, double weld) : at_(positions), weld_(weld) {}

  std::vector<HullFace> around(HullPoints points) {
    const auto a = farthest(points, [&](auto i) { return length(at_[i] - at_[points[0]]); });
    auto b = farthest(points, [&](auto i) { return length(at_[i] - at_[a]); });
    auto c =
        farthest(points, [&](auto i) { return length(cross(at_[i] - at_[a], at_[b] - at_[a])); });
    const Vec3 across = cross(at_[b] - at_[a], at_[c] - at_[a]);
    const auto height = [&](auto i) { return dot(across, at_[i] - at_[a]); };
    const auto d = farthest(points, [&](auto i) { return std::abs(height(i)); });
    if (std::abs(height(d)) <= weld_ * length(across)) return {};
    if (height(d) > 0) std::swap(b, c);
    add_face({a, b, c}, points);
    add_face({b, a, d}, points);
    add_face({c, b, d}, points);
    add_face({a, c, d}, points);
    while (extend()) {
    }
    return std::move(faces_);
  }

 private:
  /// It takes from `points` those that lie beyond it.
  void add_face(const std::array<std::uint32_t, 3>& corners, HullPoints& points) {
    const auto [a, b, c] = corners;
    const auto plane =
        HalfSpace::through(at_[a], normalized(cross(at_[b] - at_[a], at_[c] - at_[a])));
    const auto beyond = std::partition(points.begin(), points.end(),
                                       [&](auto i) { return plane.height(at_[i]) <= weld_; });
    faces_.push_back({corners, plane, {beyond, points.end()}});
    points.erase(beyond, points.end());
  }

  bool extend() {
    const auto open =
        std::find_if(faces_.begin(), faces_.end(), [](auto& face) { return !face.beyond.empty(); });
    if (open == faces_.end()) return false;
    const auto tip = farthest(open->beyond, [&](auto i) { return open->plane.height(at_[i]); });
    Links horizon;
    HullPoints orphans;
    std::erase_if(faces_, [&](const HullFace& face) {
      if (face.plane.height(at_[tip]) <= weld_ / 100) return false;
      const auto [a, b, c] = face.corners;
      horizon.insert(horizon.end(), {{a, b}, {b, c}, {c, a}});
      orphans.insert(orphans.end(), face.beyond.begin(), face.beyond.end());
      return true;
    });
    cancel(horizon);
    std::erase(orphans, tip);
    for (const Link& link : horizon) add_face({link.from, link.to, tip}, orphans);
    return true;
  }

  const std::vector<Vec3>& at_;
  double weld_;
  std::vector<HullFace> faces_;
};

}  // namespace

std::optional<Skin> convex_hull(const Skin& skin, double weld) {
  // The facets at each position that is in use.
  std::map<std::uint32_t, HullPoints> facets;
  for (const auto& [corners, facet] : skin.triangles) {
    for (const std::uint32_t corner : corners) facets[corner].push_back(facet);
  }
  HullPoints points = skin.points;
  for (const auto& wire : skin.wires) points.insert(points.end(), wire.begin(), wire.end());
  for (const auto& entry : facets) points.push_back(entry.first);
  if (points.empty()) return std::nullopt;

  Skin hull{skin.positions, {}, skin.facets, skin.patches, {}, {}};
  const auto flat_span = static_cast<std::uint32_t>(hull.patches.size());
  hull.patches.push_back({{}, Skin::Patch::kRolled});
  hull.patches.push_back({free_form_surface(), Skin::Patch::kRolled});
  const auto facet_of = [&](const HullFace& face) -> std::uint32_t {
    int curved_corners = 0;
    for (const std::uint32_t corner : face.corners) {
      bool curved = false;
      for (const std::uint32_t facet : facets[corner]) {
        const HalfSpace& plane = skin.facets[facet].plane;
        const auto on_it = [&](auto i) {
          return std::abs(plane.height(skin.positions[i])) <= weld;
        };
        if (dot(plane.normal, face.plane.normal) > 0 &&
            std::all_of(face.corners.begin(), face.corners.end(), on_it))
          return facet;
        curved = curved || !skin.patches[skin.facets[facet].patch].flat();
      }
      curved_corners += curved ? 1 : 0;
    }
    hull.facets.push_back({face.plane, curved_corners > 1 ? flat_span + 1 : flat_span});
    return hull.facets.size() - 1;
  };
  for (const HullFace& face : Quickhull(skin.positions, weld).around(std::move(points))) {
    hull.triangles.push_back({face.corners, facet_of(face)});
  }
  return hull.empty() ? std::nullopt : std::optional(std::move(hull));
}

}  // namespace kumiki::field
