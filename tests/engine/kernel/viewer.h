#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "model/mesh_chunk.h"

namespace kumiki {

/// Holds chunks as a viewer does, and measures what it would draw.
class Viewer {
 public:
  void apply(MeshChanges changes) {
    for (const std::uint32_t id : changes.removed) chunks_.erase(id);
    for (MeshChunk& chunk : changes.chunks) chunks_[chunk.id] = std::move(chunk);
  }

  [[nodiscard]] double area() const {
    double sum = 0;
    for (const auto& [id, chunk] : chunks_) {
      for (std::size_t i = 0; i < chunk.indices.size(); i += 3) {
        const Vec3 origin = at(chunk.positions, chunk.indices[i]);
        sum += length(cross(at(chunk.positions, chunk.indices[i + 1]) - origin,
                            at(chunk.positions, chunk.indices[i + 2]) - origin));
      }
    }
    return sum / 2;
  }

  [[nodiscard]] double edge_length() const {
    double sum = 0;
    for (const auto& [id, chunk] : chunks_) {
      for (std::size_t i = 0; i < chunk.edges.size() / 3; i += 2) {
        sum += length(at(chunk.edges, i) - at(chunk.edges, i + 1));
      }
    }
    return sum;
  }

  [[nodiscard]] const std::map<std::uint32_t, MeshChunk>& chunks() const { return chunks_; }

  static Vec3 at(const std::vector<float>& floats, std::size_t index) {
    return {floats[3 * index], floats[3 * index + 1], floats[3 * index + 2]};
  }

 private:
  std::map<std::uint32_t, MeshChunk> chunks_;
};

}  // namespace kumiki
