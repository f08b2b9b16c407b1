#include "exchange/mend/flat_faces.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "exchange/mend/flatten.h"
#include "exchange/mend/sides.h"

namespace kumiki::exchange {
namespace {

/// In units of a coordinate's rounding: how far a vertex may lie from the plane fitted to its face,
/// and how far it may be moved to lie in it.
constexpr double kOffPlane = 4;
constexpr double kMostMoved = 30;

class FlatFinder {
 public:
  FlatFinder(const Patchwork& mesh, double slack)
      : mesh_(mesh), slack_(slack), neighbours_(mesh.faces.size()), taken_(mesh.faces.size()) {
    for (const Polygon& face : mesh.faces) areas_.push_back(area_vector(mesh.vertices, face));
    for_each_edge(mesh.faces, all_below(mesh.faces.size()),
                  [&](const FaceSide* sides, std::size_t count) {
                    if (count != 2 || sides[0].rising == sides[1].rising) return;
                    neighbours_[sides[0].face].push_back(sides[1].face);
                    neighbours_[sides[1].face].push_back(sides[0].face);
                  });
  }

  /// Large faces go first, since their planes are the best known.
  std::vector<Flat> find() {
    std::vector<std::pair<double, Index>> seeds;
    for (Index face = 0; face < areas_.size(); ++face)
      seeds.emplace_back(-length(areas_[face]), face);
    std::sort(seeds.begin(), seeds.end());
    std::vector<Flat> flats;
    for (const auto& [size, seed] : seeds) {
      if (taken_[seed] || size == 0 || !lies_in(seed, Fit{}.with(*this, seed))) continue;
      Flat flat = grow(seed);
      if (flat.vertices.size() > 3) flats.push_back(std::move(flat));
    }
    return flats;
  }

 private:
  /// The plane of some faces, each weighed by its area.
  struct Fit {
    Vec3 area;
    Vec3 moment;
    double weight = 0;

    [[nodiscard]] Fit with(const FlatFinder& finder, Index face) const {
      const Polygon& corners = finder.mesh_.faces[face];
      Vec3 sum;
      for (const Index vertex : corners) sum = sum + finder.mesh_.vertices[vertex];
      const double own = length(finder.areas_[face]);
      return {area + finder.areas_[face],
              moment + sum * (own / static_cast<double>(corners.size())), weight + own};
    }
  };

  [[nodiscard]] bool lies_in(Index face, const Fit& fit) const {
    const Vec3 normal = normalized(fit.area);
    const Vec3 centre = fit.moment / fit.weight;
    return std::all_of(mesh_.faces[face].begin(), mesh_.faces[face].end(), [&](Index vertex) {
      return std::abs(dot(mesh_.vertices[vertex] - centre, normal)) <= slack_;
    });
  }

  /// A low wall lies within the slack too, but stands at an angle. A needle has no direction.
  [[nodiscard]] bool faces_along(Index face, const Fit& fit) const {
    const Polygon& corners = mesh_.faces[face];
    const double size = length(areas_[face]);
    const double span = length(mesh_.vertices[corners[1]] - mesh_.vertices[corners[0]]) +
                        length(mesh_.vertices[corners[2]] - mesh_.vertices[corners[1]]);
    return dot(areas_[face], normalized(fit.area)) >= 0.9 * size || size < span * slack_ / 10;
  }

  Flat grow(Index seed) {
    Flat flat{{seed}, {}, {}};
    Fit fit = Fit{}.with(*this, seed);
    taken_[seed] = true;
    for (std::size_t i = 0; i < flat.faces.size(); ++i) {
      for (const Index next : neighbours_[flat.faces[i]]) {
        if (taken_[next] || !faces_along(next, fit)) continue;
        const Fit wider = fit.with(*this, next);
        if (!lies_in(next, wider) || !lies_in(seed, wider)) continue;
        fit = wider;
        taken_[next] = true;
        flat.faces.push_back(next);
      }
      const Polygon& corners = mesh_.faces[flat.faces[i]];
      flat.vertices.insert(flat.vertices.end(), corners.begin(), corners.end());
    }
    std::sort(flat.vertices.begin(), flat.vertices.end());
    flat.vertices.erase(std::unique(flat.vertices.begin(), flat.vertices.end()),
                        flat.vertices.end());
    flat.normal = normalized(fit.area);
    return flat;
  }

  const Patchwork& mesh_;
  double slack_;
  std::vector<Vec3> areas_;
  std::vector<Indices> neighbours_;
  std::vector<bool> taken_;
};

/// Empty unless the faces have one border, which does not touch itself.
Polygon border_of(const std::vector<Polygon>& faces, const Indices& members) {
  std::unordered_map<Index, Index> next;
  for (const FaceSide& side : open_sides(faces, members)) {
    if (!next.try_emplace(side.rising ? side.low : side.high, side.rising ? side.high : side.low)
             .second)
      return {};
  }
  if (next.empty()) return {};
  Polygon border{kNone};
  for (const auto& [from, to] : next) border[0] = std::min(border[0], from);
  while (next[border.back()] != border[0] && border.size() <= next.size())
    border.push_back(next[border.back()]);
  return border.size() == next.size() ? border : Polygon{};
}

}  // namespace

void restore_flat_faces(Patchwork& mesh, double error) {
  std::vector<Flat> flats = FlatFinder(mesh, kOffPlane * error).find();
  flatten(mesh.vertices, flats, kMostMoved * error);
  for (const Flat& flat : flats) {
    Polygon border = flat.faces.size() > 1 ? border_of(mesh.faces, flat.faces) : Polygon{};
    if (border.empty()) continue;
    for (const Index face : flat.faces) mesh.faces[face].clear();
    mesh.faces[*std::min_element(flat.faces.begin(), flat.faces.end())] = std::move(border);
  }
  Indices left = all_below(mesh.faces.size());
  std::erase_if(left, [&](Index face) { return mesh.faces[face].empty(); });
  append_faces(mesh, std::exchange(mesh, {}), left);
  mesh.sources.clear();
}

}  // namespace kumiki::exchange
