#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "geometry/box.h"
#include "geometry/surface.h"
#include "model/model.h"
#include "model/polyhedron.h"

namespace kumiki::field {

/// The points at which `height` is at most zero.
struct HalfSpace {
  Vec3 normal;  ///< Of length one.
  double offset = 0;

  static HalfSpace through(const Vec3& point, const Vec3& normal) {
    return {normal, dot(normal, point)};
  }

  [[nodiscard]] double height(const Vec3& point) const { return dot(normal, point) - offset; }
  [[nodiscard]] HalfSpace flipped() const { return {-normal, -offset}; }
};

inline Surface free_form_surface() {
  Surface surface;
  surface.smooth = true;
  return surface;
}

/// A shape's boundary in floating point, between the stages of a chain of offsets. Its triangles
/// are closed: a sheet has both its sides.
struct Skin {
  /// What a face of the shape is, whichever facets stand for it.
  struct Patch {
    /// The name of the faces that a rolling ball makes.
    static constexpr const char* kRolled = "round";

    Surface surface;
    std::string name;
    /// Whether the ball made it, so that the step between its planes decides how fine it is.
    bool rolled = false;

    /// Whether it is curved, and yet has no formula.
    [[nodiscard]] bool free_form() const { return surface.smooth; }
    [[nodiscard]] bool flat() const { return !surface.curved() && !surface.smooth; }

    /// Whether both are parts of one curved face.
    [[nodiscard]] bool continues(const Patch& other) const {
      return (free_form() && other.free_form()) || same_surface(surface, other.surface);
    }
  };

  struct Facet {
    HalfSpace plane;  ///< The material lies in it.
    std::uint32_t patch = 0;
    /// Whether it only closes a step between two facets that are within the tolerance of each
    /// other.
    bool riser = false;
  };

  struct Triangle {
    std::array<std::uint32_t, 3> corners;
    std::uint32_t facet = 0;
  };

  std::vector<Vec3> positions;
  std::vector<Triangle> triangles;
  std::vector<Facet> facets;
  std::vector<Patch> patches;
  std::vector<std::array<std::uint32_t, 2>> wires;
  std::vector<std::uint32_t> points;
  /// Whether the shape is all that lies around the triangles, and so reaches to infinity.
  bool unbounded = false;
  bool has_sheets = false;

  [[nodiscard]] bool empty() const { return triangles.empty() && wires.empty() && points.empty(); }

  [[nodiscard]] std::array<Vec3, 3> corners_of(const Triangle& triangle) const {
    const auto [a, b, c] = triangle.corners;
    return {positions[a], positions[b], positions[c]};
  }

  /// The normal, as long as the triangle's area.
  [[nodiscard]] Vec3 area_of(const Triangle& triangle) const {
    const auto [a, b, c] = corners_of(triangle);
    return cross(b - a, c - a) / 2;
  }

  [[nodiscard]] const Patch& patch_of(const Triangle& triangle) const {
    return patches[facets[triangle.facet].patch];
  }
};

/// The boundary of a model's result. A patch has the name of the face that it comes from, after
/// what `prefixes` holds at the index of that face's primitive.
Skin skin_of(Model& model, const std::vector<std::string>& prefixes = {});

/// The closure of the complement. Precondition: the shape is a solid.
Skin inverted(Skin skin);

/// Adds the triangles of `other`.
void append(Skin& skin, const Skin& other);

/// Adds the back of each triangle, so that they stand for a sheet.
void add_back_sides(Skin& skin, std::vector<Skin::Triangle> fronts);

/// Whether it has no sheets, wires or points.
bool is_solid(const Skin& skin);

Box bounds_of(const Skin& skin);

/// Negative for an unbounded shape.
double volume_of(const Skin& skin);

/// The solid as the kernel takes it, with one facet for the triangles of each plane.
Polyhedron polyhedron_of(const Skin& skin);

}  // namespace kumiki::field
