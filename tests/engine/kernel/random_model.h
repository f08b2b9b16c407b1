#pragma once

#include <array>
#include <cstdio>
#include <random>
#include <string>
#include <vector>

#include "kernel/inspection.h"

namespace kumiki {

inline std::string number(double value) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.17g", value);
  return text.data();
}

/// A primitive of a model file, whose transform can be continued.
struct Piece {
  std::string keys;
  std::vector<std::string> steps;

  [[nodiscard]] std::string text(const std::vector<std::string>& more = {}) const {
    std::vector<std::string> all = steps;
    all.insert(all.end(), more.begin(), more.end());
    return "{" + keys + R"(,"transform":[)" + joined(all) + "]}";
  }
};

/// Draws primitives from what breaks kernels. They stand on a small lattice of whole numbers,
/// tenths or thirds, so that they share planes, are tangent, cross with equal radii, and stand on
/// their tips. Tests name seeds, so a new kind must leave the draws of the present ones alone.
class RandomModel {
 public:
  struct Kinds {
    bool thin = false;     ///< Sheets, wires and points.
    bool bent = false;     ///< Spheres and tori, whose facets become triangles.
    bool oblique = false;  ///< Turns other than by quarters.
  };

  RandomModel(unsigned seed, const Kinds& kinds) : random_(seed), kinds_(kinds) {
    unit_ = std::array{1.0, 0.7, 10.0 / 3}[below(3)];
  }

  int below(int limit) { return static_cast<int>(random_() % limit); }

  std::vector<Piece> pieces(int count) {
    std::vector<Piece> list;
    list.reserve(count);
    for (int i = 0; i < count; ++i) list.push_back(piece("p" + std::to_string(i), i == 0));
    return list;
  }

  Piece piece(const std::string& id, bool first = false) {
    const int op = first ? 0 : below(12);
    Piece piece{R"("id":")" + id + R"(",)" + shape(), {}};
    if (op >= 7) piece.keys += op < 11 ? R"(,"op":"subtract")" : R"(,"op":"intersect")";
    if (op == 11 && kinds_.thin && below(2) == 0) piece.keys += R"(,"keepContact":true)";
    if (below(2) == 0) piece.steps.push_back(step("rotate", 0, 4, 90));
    if (below(6) == 0) piece.steps.emplace_back(R"({"mirror":[1,1,0]})");
    if (kinds_.oblique && below(2) == 0) {
      piece.steps.push_back(R"({"rotate":[0,0,)" + number(15 * below(24)) + "]}");
    }
    piece.steps.push_back(step("translate", 0, 3, unit_));
    return piece;
  }

  std::string any_turn() { return step("rotate", 0, 3600, 0.1); }
  /// A shift by less than 10⁻⁸ mm.
  std::string noise() { return step("translate", -5, 11, 5e-10); }

 private:
  std::string tuple(int size, int least, int choices, double unit) {
    std::vector<std::string> parts(size);
    for (std::string& part : parts) part = number((least + below(choices)) * unit);
    return "[" + joined(parts) + "]";
  }

  std::string step(const std::string& kind, int least, int choices, double unit) {
    return R"({")" + kind + R"(":)" + tuple(3, least, choices, unit) + "}";
  }

  /// Distinct lattice points, of which the first three are not in line.
  std::string points(int count, int size) {
    std::vector<std::string> list{size == 2 ? "[0,0]" : "[0,0,0]"};
    list.push_back("[" + number(unit_ * (1 + below(3))) + (size == 2 ? ",0]" : ",0,0]"));
    while (static_cast<int>(list.size()) < count) {
      const std::string point = tuple(size, 1, 3, unit_);
      if (std::find(list.begin(), list.end(), point) == list.end()) list.push_back(point);
    }
    return "[" + joined(list) + "]";
  }

  std::string shape() {
    const auto named = [](const std::string& name) { return R"("shape":")" + name + R"(",)"; };
    const std::string size = R"("size":)" + tuple(3, 1, 3, unit_);
    const std::string height = R"(,"height":)" + number(unit_ * (1 + below(3)));
    std::string round = R"("radius":)" + number(unit_ * (1 + below(2)));
    round += R"(,"segments":)" + std::to_string(std::array{4, 6, 8, 12}[below(4)]);
    if (kinds_.thin && below(2) == 0) {
      const int kind = below(5);
      if (kind == 0) return named("point") + R"("at":)" + tuple(3, 0, 2, unit_);
      if (kind < 3) return named("wire") + R"("points":)" + points(2 + below(3), 3);
      return named("sheet") + R"("vertices":)" + points(4, 3) + R"(,"faces":[[0,1,2],[1,0,3]])";
    }
    if (kinds_.bent && below(3) == 0) {
      if (below(2) == 0) return named("sphere") + round;
      return named("torus") + round + R"(,"tubeRadius":)" + number(unit_ / (1 + below(2)));
    }
    const int kind = below(10);
    if (kind < 3) return named("box") + size;
    if (kind < 5) return named(kind == 3 ? "wedge" : "tetrahedron") + size;
    if (kind < 8) return named("cylinder") + round + height;
    if (kind == 8)
      return named("cone") + round + height + R"(,"topRadius":)" + number(unit_ * below(2));
    return named("extrude") + R"("profile":[)" + points(3 + below(3), 2) + "]" + height;
  }

  std::mt19937 random_;
  Kinds kinds_;
  double unit_ = 1;
};

inline std::vector<std::string> texts(const std::vector<Piece>& pieces,
                                      const std::vector<std::string>& more = {}) {
  std::vector<std::string> list;
  list.reserve(pieces.size());
  for (const Piece& piece : pieces) list.push_back(piece.text(more));
  return list;
}

}  // namespace kumiki
