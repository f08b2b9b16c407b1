#include "exchange/mend/patchwork.h"

#include <algorithm>
#include <set>
#include <tuple>

#include "exchange/mend/sides.h"
#include "exchange/numbering.h"
#include "exchange/skin/pairing.h"
#include "geometry/box_tree.h"
#include "geometry/disjoint_sets.h"
#include "model/shapes/t_junctions.h"

namespace kumiki::exchange {
namespace {

void renumber(std::vector<Polygon>& faces, const Indices& numbers) {
  for (Polygon& face : faces) {
    for (Index& vertex : face) vertex = numbers[vertex];
    face.erase(std::unique(face.begin(), face.end()), face.end());
    if (face.size() > 1 && face.front() == face.back()) face.pop_back();
    if (face.size() < 3) face.clear();
  }
}

std::vector<FaceSide> all_open_sides(const Patchwork& mesh) {
  return open_sides(mesh.faces, all_below(mesh.faces.size()));
}

void weld_open_ends(Patchwork& mesh, const std::vector<FaceSide>& open, double reach) {
  Indices numbers = all_below(mesh.vertices.size());
  std::vector<bool> seen(numbers.size());
  BoxTree kept;
  for (const FaceSide& side : open) {
    for (const Index end : {side.low, side.high}) {
      if (seen[end]) continue;
      seen[end] = true;
      const Box spot{mesh.vertices[end], mesh.vertices[end]};
      kept.for_each_overlapping(spot.padded(reach), [&](Index other) { numbers[end] = other; });
      if (numbers[end] == end) kept.set(end, spot);
    }
  }
  renumber(mesh.faces, numbers);
}

std::size_t drop_doubles(std::vector<Polygon>& faces) {
  std::set<Polygon> seen;
  std::size_t dropped = 0;
  for (Polygon& face : faces) {
    Polygon key = face;
    std::rotate(key.begin(), std::min_element(key.begin(), key.end()), key.end());
    if (face.empty() || seen.insert(std::move(key)).second) continue;
    face.clear();
    ++dropped;
  }
  return dropped;
}

std::size_t turn_to_agree(std::vector<Polygon>& faces) {
  DisjointSets ways(2 * faces.size());
  for_each_edge(faces, all_below(faces.size()), [&](const FaceSide* sides, std::size_t count) {
    if (count == 2)
      brep::agree(ways, sides[0].face, sides[1].face, sides[0].rising == sides[1].rising);
  });
  Indices votes(2 * faces.size());
  for (Index face = 0; face < faces.size(); ++face) ++votes[ways.find(2 * face)];
  std::size_t turned = 0;
  for (Index face = 0; face < faces.size(); ++face) {
    const Index own = ways.find(2 * face);
    const Index other = ways.find(2 * face + 1);
    if (std::tie(votes[own], other) > std::tie(votes[other], own)) continue;
    std::reverse(faces[face].begin(), faces[face].end());
    ++turned;
  }
  return turned;
}

}  // namespace

Patchwork welded(const Soup& soup, Indices faces) {
  Patchwork mesh{{}, {}, std::move(faces)};
  std::vector<std::pair<Vec3, Index>> corners;
  for (const Index face : mesh.sources) {
    for (Index& vertex : mesh.faces.emplace_back(soup.faces[face].vertices)) {
      corners.emplace_back(soup.vertices[vertex], corners.size());
      vertex = corners.back().second;
    }
  }
  std::sort(corners.begin(), corners.end(), [](const auto& a, const auto& b) {
    return std::tie(a.first.x, a.first.y, a.first.z) < std::tie(b.first.x, b.first.y, b.first.z);
  });
  Indices numbers(corners.size());
  for (const auto& [position, corner] : corners) {
    if (mesh.vertices.empty() || mesh.vertices.back() != position)
      mesh.vertices.push_back(position);
    numbers[corner] = mesh.vertices.size() - 1;
  }
  renumber(mesh.faces, numbers);
  return mesh;
}

void close_up(Patchwork& mesh, double reach, Mends& mends) {
  const std::vector<FaceSide> open = all_open_sides(mesh);
  if (open.empty()) return;
  weld_open_ends(mesh, open, reach);
  if (all_open_sides(mesh).empty()) return;
  mends.doubled += drop_doubles(mesh.faces);
  mends.turned += turn_to_agree(mesh.faces);
  mend_t_junctions(mesh.vertices, mesh.faces, reach);
}

std::vector<Piece> pieces_of(const Patchwork& mesh) {
  DisjointSets joined(mesh.vertices.size());
  for (const Polygon& face : mesh.faces) {
    for (const Index vertex : face) joined.unite(vertex, face[0]);
  }
  std::vector<Piece> pieces;
  Numbering places;
  for (Index f = 0; f < mesh.faces.size(); ++f) {
    const Polygon& face = mesh.faces[f];
    if (face.empty()) continue;
    const Index root = joined.find(face[0]);
    const Index place = places(root);
    Piece& piece = place == pieces.size() ? pieces.emplace_back() : pieces[place];
    const Vec3 area = area_vector(mesh.vertices, face) / 2;
    piece.faces.push_back(f);
    piece.area += length(area);
    piece.volume += dot(area, mesh.vertices[face[0]] - mesh.vertices[root]) / 3;
    for (const Index vertex : face) piece.box.include(mesh.vertices[vertex]);
  }
  for (const FaceSide& side : all_open_sides(mesh)) {
    Piece& piece = pieces[places(joined.find(side.low))];
    if (piece.open_edges++ == 0) piece.gap = mesh.vertices[side.low];
  }
  return pieces;
}

void append_faces(Patchwork& to, const Patchwork& from, const Indices& faces) {
  Numbering numbers;
  for (const Index face : faces) {
    for (Index& vertex : to.faces.emplace_back(from.faces[face]))
      vertex = to.vertices.size() + numbers(vertex);
    to.sources.push_back(from.sources[face]);
  }
  for (const Index vertex : numbers.vertices()) to.vertices.push_back(from.vertices[vertex]);
}

}  // namespace kumiki::exchange
