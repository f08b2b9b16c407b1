#pragma once

#include <numbers>
#include <string>
#include <vector>

#include "document/document.h"

/// Model files, put together from text.
namespace kumiki::parts {

constexpr double kPi = std::numbers::pi;

inline std::string list(const Vec3& v) {
  return "[" + std::to_string(v.x) + "," + std::to_string(v.y) + "," + std::to_string(v.z) + "]";
}

inline std::string key(const std::string& name, double value) {
  return ",\"" + name + "\":" + std::to_string(value);
}

inline std::string at(const Vec3& shift, const Vec3& turn = {}) {
  return R"(,"transform":[{"rotate":)" + list(turn) + R"(},{"translate":)" + list(shift) + "}]";
}

inline const std::string kCut = R"(,"op":"subtract")";

/// `keys` starts with a comma.
inline std::string primitive(const std::string& id, const std::string& shape,
                             const std::string& keys) {
  return R"({"id":")" + id + R"(","shape":")" + shape + "\"" + keys + "}";
}

inline std::string box(const std::string& id, const Vec3& size, const std::string& keys = "") {
  return primitive(id, "box", R"(,"size":)" + list(size) + keys);
}

inline std::string cylinder(const std::string& id, double radius, double height,
                            const std::string& keys = "") {
  return primitive(id, "cylinder", key("radius", radius) + key("height", height) + keys);
}

inline std::string sphere(const std::string& id, double radius, const std::string& keys = "") {
  return primitive(id, "sphere", key("radius", radius) + keys);
}

/// Its id is its shape's name.
inline std::string derived(const std::string& shape, const std::string& keys,
                           const std::string& members) {
  return primitive(shape, shape, keys + R"(,"primitives":[)" + members + "]");
}

inline std::string file(const std::string& primitives) {
  return R"({"kumiki":1,"primitives":[)" + primitives + "]}";
}

inline const std::string kCube = box("cube", {10, 10, 10});

inline double ball_volume(double r) { return 4 * kPi * r * r * r / 3; }

/// Of a box that has grown by a radius, by Steiner's formula.
inline double grown_box(const Vec3& s, double r) {
  return s.x * s.y * s.z + 2 * r * (s.x * s.y + s.y * s.z + s.z * s.x) +
         kPi * r * r * (s.x + s.y + s.z) + ball_volume(r);
}

/// A document, with short ways to what tests ask of it.
struct Built : Document {
  explicit Built(const std::string& primitives) { set(file(primitives)); }

  Model& model() { return tree().model(); }
  double volume() { return model().measure().volume; }
  Counts counts() { return model().result_counts(); }
  std::vector<int> betti() {
    const auto numbers = counts().betti;
    return {numbers.begin(), numbers.end()};
  }

  /// Negative inside.
  double height(const Vec3& point) {
    const field::Sample sample = tree().distance_field()->at(point);
    return sample.inside ? -sample.distance : sample.distance;
  }
};

}  // namespace kumiki::parts
