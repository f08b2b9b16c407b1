#include "model/display/fill_chunk.h"

#include <algorithm>

#include "topology/adjacency.h"

namespace kumiki {
namespace {

/// Facets that stray farther from their true surface, as the sides of a prism do, are shaded flat.
constexpr double kLeastSmoothCosine = 0.88;

Vec3 shading_normal(const Surface& surface, const Vec3& flat, const Vec3& position) {
  if (!surface.curved()) return flat;
  const Vec3 smooth = normal_at(surface, position);
  const double cosine = dot(smooth, flat);
  if (std::abs(cosine) < kLeastSmoothCosine) return flat;
  return cosine > 0 ? smooth : -smooth;
}

Vec3 blended_normal(const MergedModel& model, const Scene& scene, Face face, Vertex vertex) {
  Vec3 sum;
  for_each_face(model.complex(), vertex, [&](Face other) {
    if (blends(model, scene, face, other))
      sum = sum + outward_normal(model.complex(), scene, other);
  });
  return normalized(sum);
}

}  // namespace

void append_position(std::vector<float>& floats, const Vec3& position) {
  for (int axis = 0; axis < 3; ++axis) floats.push_back(static_cast<float>(position[axis]));
}

void append_face(MeshChunk& chunk, const MergedModel& model, const Scene& scene, Face face,
                 const FaceTriangles& mesh) {
  const Look& look = scene.looks[face.index];
  const Surface& surface = model.surface(look.maker);
  const Vec3 flat = outward_normal(model.complex(), scene, face);
  const std::uint32_t base = chunk.positions.size() / 3;
  for (const Vertex vertex : mesh.vertices) {
    const Vec3& position = position_of(model.complex(), vertex);
    append_position(chunk.positions, position);
    append_position(chunk.normals, surface.smooth ? blended_normal(model, scene, face, vertex)
                                                  : shading_normal(surface, flat, position));
  }
  for (const auto& [a, b, c] : mesh.triangles) {
    chunk.indices.push_back(base + a);
    chunk.indices.push_back(base + (look.facing > 0 ? b : c));
    chunk.indices.push_back(base + (look.facing > 0 ? c : b));
  }
  std::vector<Primitive>& primitives = chunk.primitives;
  const std::size_t owner =
      std::find(primitives.begin(), primitives.end(), look.maker.primitive) - primitives.begin();
  if (owner == primitives.size()) primitives.push_back(look.maker.primitive);
  chunk.owners.resize(chunk.indices.size() / 3, owner);
}

}  // namespace kumiki
