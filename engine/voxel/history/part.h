#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "voxel/enclosure.h"
#include "voxel/history/kept_body.h"

namespace kumiki::voxel {

constexpr std::size_t kMaxPartTriangles = 5'000'000;

/// A solid from outside that a history calls by name: a mesh, which is scanned anew at any
/// resolution and in any place, or another body.
class Part {
 public:
  /// Throws `invalid-shape` or `out-of-range` if an index or a position is bad.
  explicit Part(Triangles mesh);
  explicit Part(std::shared_ptr<const Body> body);

  /// From what `bytes` gave. Throws as the constructor or `read_file` does.
  static Part from_bytes(std::span<const std::uint8_t> bytes);
  [[nodiscard]] std::vector<std::uint8_t> bytes() const;

  /// A body's own grid, or one whose span is the mesh's longest side.
  [[nodiscard]] const Grid& grid() const { return grid_; }

  /// What falls outside `window`, if there is one, may be left out.
  [[nodiscard]] std::shared_ptr<const Body> on(const Grid& grid, const Affine& placement,
                                               const Bounds* window) const;

  /// Whether it is known to be the same, without unpacking either.
  [[nodiscard]] bool same_as(const Part& other) const;

  /// Empty for a mesh.
  KeptBody& kept() { return body_; }

 private:
  Grid grid_;
  KeptBody body_;
  /// Welded, but not mended.
  Triangles mesh_;
  Enclosure solid_;
};

/// Throws `limit-exceeded`. Call it before the memory is taken.
void require_mesh_size(std::size_t vertices, std::size_t triangles);

}  // namespace kumiki::voxel
