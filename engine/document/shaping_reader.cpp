#include "document/shaping_reader.h"

#include <cmath>

#include "geometry/tolerance.h"

namespace kumiki {
namespace {

using field::Shaping;

double read_length(const Field& length) {
  if (std::abs(length.number()) > kMaxCoordinate) length.refuse("within 100000 mm");
  return length.number();
}

double read_positive_length(const Field& length) {
  return std::min(length.positive(), read_length(length));
}

double read_ball_radius(const Field& primitive, std::string_view key) {
  const auto radius = primitive.find(key);
  if (radius && radius->number() < 0) radius->refuse("0 or more");
  return radius ? read_length(*radius) : 0;
}

std::vector<std::string> read_names(const Field& names) {
  return names.list([](const Field& name) { return name.string(); });
}

Box read_region(const Field& region) {
  const auto corners = region.list([](const Field& corner) { return corner.point(); }, 2, 2);
  Box box;
  for (const Vec3& corner : corners) box.include(corner);
  const Vec3 size = box.high - box.low;
  if (std::min({size.x, size.y, size.z}) < kMaxWeldDrift) {
    region.fail("invalid-value", "its corners must differ in x, y and z");
  }
  if (std::max(max_norm(box.low), max_norm(box.high)) > kMaxCoordinate) {
    region.fail("out-of-range", "its corners must lie within 100000 mm of the origin");
  }
  return box;
}

Shaping read_common(const Field& primitive, Shaping::Kind kind) {
  Shaping shaping{kind};
  if (const auto tolerance = primitive.find("tolerance")) shaping.tolerance = tolerance->positive();
  return shaping;
}

Shaping read_radii(const Field& primitive, Shaping::Kind kind) {
  if (!primitive.find("convex") && !primitive.find("concave")) {
    primitive.fail("missing-key", R"(it needs a radius under "convex" or "concave")");
  }
  Shaping shaping = read_common(primitive, kind);
  shaping.convex = read_ball_radius(primitive, "convex");
  shaping.concave = read_ball_radius(primitive, "concave");
  return shaping;
}

}  // namespace

Shaping read_offset(const Field& primitive) {
  Shaping shaping = read_common(primitive, Shaping::Kind::offset);
  shaping.distance = read_length(primitive["distance"]);
  return shaping;
}

Shaping read_round(const Field& primitive) {
  Shaping shaping = read_radii(primitive, Shaping::Kind::round);
  if (const auto edges = primitive.find("edges")) shaping.edges = read_names(*edges);
  if (const auto region = primitive.find("region")) shaping.region = read_region(*region);
  return shaping;
}

Shaping read_shell(const Field& primitive) {
  Shaping shaping = read_common(primitive, Shaping::Kind::shell);
  const auto outward = primitive.find("outward");
  shaping.distance =
      read_positive_length(primitive["thickness"]) * (outward && outward->boolean() ? 1 : -1);
  if (const auto open = primitive.find("open")) shaping.open = read_names(*open);
  return shaping;
}

Shaping read_hull(const Field& primitive) {
  Shaping shaping = read_common(primitive, Shaping::Kind::round);
  shaping.concave = read_positive_length(primitive["radius"]);
  return shaping;
}

Shaping read_residual(const Field& primitive) {
  Shaping shaping = read_radii(primitive, Shaping::Kind::residual);
  if ((shaping.convex > 0) == (shaping.concave > 0)) {
    primitive.fail("invalid-value", R"(exactly one of "convex" and "concave" must be above 0)");
  }
  return shaping;
}

}  // namespace kumiki
