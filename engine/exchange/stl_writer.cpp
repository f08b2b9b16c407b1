#include "exchange/stl_writer.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <string_view>

#include "geometry/error.h"

namespace kumiki {
namespace {

using Bytes = std::vector<std::uint8_t>;
using Floats = std::array<float, 3>;

constexpr std::size_t kHeaderSize = 80;
constexpr std::size_t kTriangleSize = 50;

/// Adding zero turns -0 into 0, for readers that match vertices by their bytes.
Floats rounded(const Vec3& v) {
  return {static_cast<float>(v.x) + 0, static_cast<float>(v.y) + 0, static_cast<float>(v.z) + 0};
}

void append_little_endian(Bytes& bytes, std::uint32_t word) {
  for (int shift = 0; shift < 32; shift += 8) bytes.push_back((word >> shift) & 0xFF);
}

void append(Bytes& bytes, const Floats& vector) {
  for (const float coordinate : vector) {
    std::uint32_t word = 0;
    std::memcpy(&word, &coordinate, sizeof word);
    append_little_endian(bytes, word);
  }
}

}  // namespace

std::vector<std::uint8_t> write_stl(const Mesh& mesh) {
  const auto survives = [&](const std::array<std::uint32_t, 3>& corners) {
    const auto at = [&](int corner) { return rounded(mesh.positions[corners[corner]]); };
    return at(0) != at(1) && at(1) != at(2) && at(2) != at(0);
  };
  const std::size_t count = std::count_if(mesh.triangles.begin(), mesh.triangles.end(), survives);
  if (count == 0) throw Error("no-solid", "the result has no faces, so there is no STL to write");

  // It must not start with "solid", which marks the text form.
  constexpr std::string_view kTitle = "Kumiki model, in millimetres";
  Bytes bytes(kTitle.begin(), kTitle.end());
  bytes.reserve(kHeaderSize + sizeof(std::uint32_t) + count * kTriangleSize);
  bytes.resize(kHeaderSize, ' ');
  append_little_endian(bytes, count);
  for (const auto& corners : mesh.triangles) {
    if (!survives(corners)) continue;
    const Vec3& first = mesh.positions[corners[0]];
    const Vec3 normal =
        cross(mesh.positions[corners[1]] - first, mesh.positions[corners[2]] - first);
    append(bytes, rounded(normalized(normal)));
    for (const std::uint32_t corner : corners) append(bytes, rounded(mesh.positions[corner]));
    bytes.insert(bytes.end(), {0, 0});
  }
  return bytes;
}

}  // namespace kumiki
