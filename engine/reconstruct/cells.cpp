#include "reconstruct/cells.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "reconstruct/slack.h"
#include "topology/adjacency.h"

namespace kumiki::reconstruct {
namespace {

/// Planes that differ by less, in mm and in radians, are one true surface.
constexpr double kSamePlane = 1e-6;

/// Numbers the true surfaces of a model's faces.
class SurfaceTable {
 public:
  explicit SurfaceTable(std::vector<Surface>& surfaces) : surfaces_(surfaces) {}

  std::uint32_t index_of(const MergedModel& model, const FaceData& face) {
    const Surface& surface = model.surface(face.sources.front());
    if (!surface.curved()) return plane_index(face.plane);
    const auto [entry, is_new] = curved_.try_emplace(&surface);
    if (is_new) {
      const auto same = std::find_if(surfaces_.begin(), surfaces_.end(), [&](const Surface& other) {
        return same_surface(surface, other);
      });
      entry->second = same - surfaces_.begin();
      if (same == surfaces_.end()) surfaces_.push_back(surface);
    }
    return entry->second;
  }

 private:
  std::uint32_t plane_index(const Plane& plane) {
    const double reach = std::abs(plane.offset());
    const auto end = planes_.upper_bound(reach + kSamePlane);
    for (auto near = planes_.lower_bound(reach - kSamePlane); near != end; ++near) {
      const Surface& other = surfaces_[near->second];
      if (length(cross(other.axis, plane.normal())) < kSamePlane &&
          std::abs(plane.distance(other.origin)) < kSamePlane) {
        return near->second;
      }
    }
    Surface flat;
    flat.axis = plane.normal();
    flat.origin = plane.normal() * -plane.offset();
    surfaces_.push_back(flat);
    return planes_.emplace(reach, surfaces_.size() - 1)->second;
  }

  std::vector<Surface>& surfaces_;
  std::map<const Surface*, std::uint32_t> curved_;
  std::multimap<double, std::uint32_t> planes_;
};

std::vector<double> vertex_slacks(const Cells& cells) {
  const Complex& complex = cells.complex();
  std::vector<double> slacks(complex.vertices.capacity());
  for (const Face face : cells.faces) {
    const Surface& surface = cells.surfaces[cells.face_surfaces[face.index]];
    if (!surface.curved()) continue;
    for_each_vertex(complex, face, [&](Vertex vertex) {
      slacks[vertex.index] =
          std::max(slacks[vertex.index], facet_slack(surface, position_of(complex, vertex)));
    });
  }
  return slacks;
}

std::vector<Wing> wings_of(const Cells& cells, Edge edge) {
  const Complex& complex = cells.complex();
  std::vector<Wing> wings;
  for (const Coedge coedge : complex[edge].radial) {
    const Face face = face_of(complex, coedge);
    const Volume front = volume_of(complex, {face, true});
    const Volume back = volume_of(complex, {face, false});
    if (front == back) continue;
    const Vec3& normal = complex[face].plane.normal();
    const Vec3 along = position_of(complex, end_of(complex, coedge)) -
                       position_of(complex, start_of(complex, coedge));
    wings.push_back(
        {cells.face_surfaces[face.index], front, back, normal, normalized(cross(normal, along))});
  }
  return wings;
}

}  // namespace

Cells cells_of(MergedModel model) {
  Cells cells{std::move(model), {}, {}, {}, {}, {}};
  const Complex& complex = cells.complex();
  SurfaceTable table(cells.surfaces);
  cells.face_surfaces.resize(complex.faces.capacity());
  for (const Face face : complex.faces) {
    if (volume_of(complex, {face, true}) == volume_of(complex, {face, false})) continue;
    cells.faces.push_back(face);
    cells.face_surfaces[face.index] = table.index_of(cells.model, complex[face]);
  }
  const std::vector<double> slacks = vertex_slacks(cells);
  for (const Edge edge : complex.edges) {
    const auto [from, to] = complex[edge].ends;
    std::vector<Wing> wings = wings_of(cells, edge);
    if (wings.empty()) continue;
    cells.edges.push_back({position_of(complex, from),
                           position_of(complex, to),
                           {slacks[from.index], slacks[to.index]},
                           std::move(wings)});
  }
  return cells;
}

}  // namespace kumiki::reconstruct
