#include "voxel/history/part.h"

#include <algorithm>
#include <cstring>
#include <string>
#include <utility>

#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "voxel/mend/mend.h"
#include "voxel/mend/stages.h"
#include "voxel/stamp.h"

namespace kumiki::voxel {
namespace {

/// The positions and the corners follow it, as they lie in memory.
struct MeshHeader {
  std::array<char, 4> magic{'K', 'T', 'R', 'I'};
  std::uint32_t checksum = 0;
  std::uint32_t vertices = 0;
  std::uint32_t triangles = 0;
};

void require_sound(const Triangles& mesh) {
  for (std::uint32_t half = 0; half < 3 * mesh.corners.size(); ++half) {
    const auto refuse = [&](const char* code, const char* fault) {
      throw Error(code, "triangle " + std::to_string(half / 3) + " has vertex " +
                            std::to_string(mesh.from(half)) + ", which " + fault);
    };
    if (mesh.from(half) >= mesh.positions.size()) refuse("invalid-shape", "does not exist");
    const Vec3& position = mesh.positions[mesh.from(half)];
    if (!(sum_norm(position) < Box::kFar)) refuse("invalid-shape", "is not three finite numbers");
    if (max_norm(position) > kMaxCoordinate) refuse("out-of-range", "lies beyond 100000 mm");
  }
}

void drop_unused_vertices(Triangles& mesh) {
  std::vector<std::uint32_t> numbers(mesh.positions.size(), kNone);
  std::vector<Vec3> used;
  for (Corners& corners : mesh.corners) {
    for (std::uint32_t& vertex : corners) {
      if (numbers[vertex] == kNone) {
        numbers[vertex] = used.size();
        used.push_back(mesh.positions[vertex]);
      }
      vertex = numbers[vertex];
    }
  }
  mesh.positions = std::move(used);
}

template <class Item>
void append_bytes(std::span<const Item> items, std::vector<std::uint8_t>& bytes) {
  const auto* first = reinterpret_cast<const std::uint8_t*>(items.data());
  bytes.insert(bytes.end(), first, first + items.size_bytes());
}

template <class Item>
void take_bytes(std::span<Item> items, std::span<const std::uint8_t>& bytes) {
  std::copy_n(bytes.data(), items.size_bytes(), reinterpret_cast<std::uint8_t*>(items.data()));
  bytes = bytes.subspan(items.size_bytes());
}

}  // namespace

void require_mesh_size(std::size_t vertices, std::size_t triangles) {
  if (triangles <= kMaxPartTriangles && vertices <= 3 * kMaxPartTriangles) return;
  throw Error("limit-exceeded", "a mesh may have at most " + std::to_string(kMaxPartTriangles) +
                                    " triangles, and three times as many vertices");
}

Part::Part(Triangles mesh) : mesh_(std::move(mesh)) {
  require_sound(mesh_);
  weld(mesh_);
  drop_unused_vertices(mesh_);
  solid_ = mend(mesh_);
  const Box box = box_of(solid_, {});
  if (box.empty()) return;
  grid_.span = std::max(max_norm(box.high - box.low), kMinSpan);
  grid_.origin = box.low;
}

Part::Part(std::shared_ptr<const Body> body) : grid_(body->grid), body_(std::move(body)) {}

Part Part::from_bytes(std::span<const std::uint8_t> bytes) {
  MeshHeader header;
  if (bytes.size() < sizeof header || std::memcmp(bytes.data(), header.magic.data(), 4) != 0) {
    return Part(std::make_shared<const Body>(read_file(bytes)));
  }
  const std::uint32_t checksum = checksum_of(bytes.subspan(offsetof(MeshHeader, vertices)));
  take_bytes(std::span(&header, 1), bytes);
  require_mesh_size(header.vertices, header.triangles);
  if (checksum != header.checksum ||
      bytes.size() != header.vertices * sizeof(Vec3) + header.triangles * sizeof(Corners)) {
    throw Error("invalid-shape", "the mesh is damaged or cut short");
  }
  Triangles mesh{std::vector<Vec3>(header.vertices), std::vector<Corners>(header.triangles)};
  take_bytes<Vec3>(mesh.positions, bytes);
  take_bytes<Corners>(mesh.corners, bytes);
  return Part(std::move(mesh));
}

std::vector<std::uint8_t> Part::bytes() const {
  if (!body_.empty()) return body_.file();
  MeshHeader header;
  header.vertices = mesh_.positions.size();
  header.triangles = mesh_.corners.size();
  std::vector<std::uint8_t> bytes;
  append_bytes<MeshHeader>({&header, 1}, bytes);
  append_bytes<Vec3>(mesh_.positions, bytes);
  append_bytes<Corners>(mesh_.corners, bytes);
  header.checksum = checksum_of(std::span(bytes).subspan(offsetof(MeshHeader, vertices)));
  std::memcpy(bytes.data(), &header, sizeof header);
  return bytes;
}

std::shared_ptr<const Body> Part::on(const Grid& grid, const Affine& placement,
                                     const Bounds* window) const {
  if (body_.empty()) {
    return std::make_shared<const Body>(
        Body{grid, scan(solid_, then(placement, grid.to_lattice()), window)});
  }
  std::shared_ptr<const Body> body = body_.body();
  if (grid == grid_ && placement == Affine()) return body;
  return std::make_shared<const Body>(
      Body{grid, transform(body->network, body->onto(grid, placement), window)});
}

bool Part::same_as(const Part& other) const {
  if (!body_.empty() || !other.body_.empty()) {
    return body_.unpacked() != nullptr && body_.unpacked() == other.body_.unpacked();
  }
  return mesh_.positions == other.mesh_.positions && mesh_.corners == other.mesh_.corners;
}

}  // namespace kumiki::voxel
