#include "voxel/history/action_reader.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace kumiki::voxel {
namespace {

/// A placement may stretch or squeeze by this factor at most, so that it can be inverted.
constexpr double kMostStretch = 1e6;

/// In mm.
constexpr double kLeastLength = 1e-6;

void require_length(double value, const char* key) {
  if (value >= kLeastLength) return;
  refuse_line(std::string(key) + " must be greater than " + (value > 0 ? "1e-6" : "0"));
}

Shape read_flat_shape(Line& line, Shape::Kind kind) {
  if (!line.take("size")) line.refuse("\"size\" and three numbers");
  const Vec3 size = line.triple();
  require_length(std::min({size.x, size.y, size.z}), "size");
  return {kind, size};
}

/// Its keys come in any order.
Shape read_round_shape(Line& line, Shape::Kind kind) {
  const bool tall = kind != Shape::Kind::sphere;
  std::optional<double> radius;
  std::optional<double> height;
  std::optional<double> top;
  const auto read = [&](const char* key, std::optional<double>& value) {
    if (value || !line.take(key)) return false;
    value = line.number();
    return true;
  };
  while (read("radius", radius) || (tall && read("height", height)) ||
         (kind == Shape::Kind::cone && read("topRadius", top))) {
  }
  if (!radius) line.refuse("\"radius\" and a number");
  if (tall && !height) line.refuse("\"height\" and a number");
  const Shape shape{kind, {}, *radius, top.value_or(0), height.value_or(0)};
  if (shape.top_radius < 0) refuse_line("topRadius must be 0 or more");
  require_length(shape.radius == 0 ? shape.top_radius : shape.radius, "radius");
  if (tall) require_length(shape.height, "height");
  return shape;
}

Affine read_matrix(Line& line) {
  Affine map;
  for (int row = 0; row < 3; ++row) {
    for (Vec3& column : map.columns) column[row] = line.number();
    map.shift[row] = line.number();
  }
  return map;
}

Affine read_motion(Line& line) {
  switch (line.choice("a transform", {"translate", "rotate", "scale", "mirror", "matrix"})) {
    case 0:
      return translation(line.triple());
    case 1:
      return rotation(line.triple());
    case 2:
      return scaling(line.triple());
    case 3: {
      const Vec3 normal = line.triple();
      if (max_norm(normal) < kLeastLength) refuse_line("the normal of a mirror cannot be 0 0 0");
      return reflection(normal);
    }
    default:
      return read_matrix(line);
  }
}

bool is_moderate(const Affine& map) {
  return std::all_of(map.columns.begin(), map.columns.end(),
                     [](const Vec3& column) { return sum_norm(column) <= kMostStretch; });
}

Affine read_placement(Line& line) {
  Affine map;
  while (!line.at_end()) {
    map = then(map, read_motion(line));
    if (map.determinant() == 0 || !is_moderate(map) || !is_moderate(inverse(map))) {
      refuse_line("the transform is flat, or scales by more than a million");
    }
  }
  return map;
}

std::shared_ptr<Part> read_part_name(Line& line, const Parts& parts) {
  const std::string_view name = line.word("the name of a part");
  const NamedPart* found = find_part(parts, name);
  if (found == nullptr) refuse_line("there is no part " + quoted_word(name));
  return found->part;
}

}  // namespace

Action read_action(Line& line, const Parts& parts) {
  constexpr int kTransform = 3;
  constexpr int kPart = 6;
  Action action;
  // The keywords are in the order of `Operator`, and then of `Shape::Kind`.
  const int verb = line.choice("a step", {"add", "subtract", "intersect", "transform"});
  if (verb != kTransform) {
    action.op = static_cast<Operator>(verb);
    const int tool = line.choice(
        "a shape", {"box", "wedge", "tetrahedron", "sphere", "cylinder", "cone", "part"});
    if (tool == kPart) {
      action.part = read_part_name(line, parts);
    } else {
      const auto kind = static_cast<Shape::Kind>(tool);
      action.shape = (kind < Shape::Kind::sphere ? read_flat_shape : read_round_shape)(line, kind);
    }
  }
  action.placement = read_placement(line);
  return action;
}

}  // namespace kumiki::voxel
