#include "exchange/topology/polygons.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace kumiki::exchange {
namespace {

using brep::next_half;
using brep::Skin;
using IndexSet = std::unordered_set<Index>;

/// A triangle of a fan must be this high, in mm, so that rounding does not turn it over.
constexpr double kLeastHeight = 1e-5;

class Cutter {
 public:
  Cutter(const Skin& skin, const brep::Patch& face, bool for_fans)
      : skin_(skin), face_(face), for_fans_(for_fans) {}

  std::vector<Indices> run() {
    if (Indices polygon = whole(); !polygon.empty()) return {polygon};
    free_.insert(face_.triangles.begin(), face_.triangles.end());
    std::vector<Indices> polygons;
    for (const Index seed : face_.triangles) {
      if (!free_.contains(seed)) continue;
      Piece best;
      for (Index side = 0; side < (for_fans_ ? 3 : 1); ++side) {
        Piece piece = grow(3 * seed + side);
        if (piece.triangles.size() > best.triangles.size()) best = std::move(piece);
      }
      for (const Index t : best.triangles) free_.erase(t);
      polygons.push_back(std::move(best.polygon));
    }
    return polygons;
  }

 private:
  struct Piece {
    Indices triangles;
    Indices polygon;
  };

  [[nodiscard]] bool sees(Index apex, Index from, Index to) const {
    if (!for_fans_ || apex == from || apex == to) return true;
    const Vec3 a = skin_.positions[from] - skin_.positions[apex];
    const Vec3 b = skin_.positions[to] - skin_.positions[apex];
    return dot(cross(a, b), skin_.triangles[face_.triangles[0]].normal) >
           kLeastHeight * std::max({length(a), length(b), length(b - a)});
  }

  /// Empty unless the face can be one polygon.
  [[nodiscard]] Indices whole() const {
    if (face_.loops.size() != 1) return {};
    Indices polygon;
    for (const Index half : face_.loops[0]) polygon.push_back(skin_.from(half));
    if (polygon.size() == 3) return polygon;
    if (IndexSet(polygon.begin(), polygon.end()).size() < polygon.size()) return {};
    for (auto apex = polygon.begin(); apex != polygon.end(); ++apex) {
      const auto seen = [&](Index half) { return sees(*apex, skin_.from(half), skin_.to(half)); };
      if (!std::all_of(face_.loops[0].begin(), face_.loops[0].end(), seen)) continue;
      std::rotate(polygon.begin(), apex, polygon.end());
      return polygon;
    }
    return {};
  }

  /// Spreads from the triangle of `first`, depth first, so that the vertices come in order.
  [[nodiscard]] Piece grow(Index first) const {
    const Index apex = skin_.from(first);
    Piece piece{{first / 3}, {}};
    IndexSet vertices{apex, skin_.to(first), skin_.to(next_half(first))};
    Indices sides{next_half(next_half(first)), next_half(first), first};
    while (!sides.empty()) {
      const Index half = sides.back();
      const Index twin = skin_.twins[half];
      sides.pop_back();
      const Index tip =
          twin != kNone && free_.contains(twin / 3) ? skin_.to(next_half(twin)) : kNone;
      if (tip != kNone && sees(apex, skin_.from(half), tip) && sees(apex, tip, skin_.to(half)) &&
          vertices.insert(tip).second) {
        piece.triangles.push_back(twin / 3);
        sides.insert(sides.end(), {next_half(next_half(twin)), next_half(twin)});
      } else {
        piece.polygon.push_back(skin_.from(half));
      }
    }
    return piece;
  }

  const Skin& skin_;
  const brep::Patch& face_;
  bool for_fans_;
  IndexSet free_;
};

}  // namespace

std::vector<Indices> polygons_of(const Skin& skin, const brep::Patch& face, bool for_fans) {
  return Cutter(skin, face, for_fans).run();
}

std::vector<Indices> wire_paths(const Skin& skin) {
  std::unordered_map<Index, Indices> wires_at;
  for (Index wire = 0; wire < skin.wires.size(); ++wire) {
    for (const Index end : skin.wires[wire]) wires_at[end].push_back(wire);
  }
  std::vector<bool> used(skin.wires.size());
  const auto extend = [&](Indices& path) {
    for (const Indices* met; (met = &wires_at[path.back()])->size() == 2;) {
      const Index wire = (*met)[used[(*met)[0]] ? 1 : 0];
      if (used[wire]) return;
      used[wire] = true;
      path.push_back(skin.wires[wire][skin.wires[wire][0] == path.back() ? 1 : 0]);
    }
  };
  std::vector<Indices> paths;
  for (Index wire = 0; wire < skin.wires.size(); ++wire) {
    if (used[wire]) continue;
    used[wire] = true;
    Indices& path = paths.emplace_back(skin.wires[wire].rbegin(), skin.wires[wire].rend());
    extend(path);
    std::reverse(path.begin(), path.end());
    extend(path);
  }
  return paths;
}

}  // namespace kumiki::exchange
