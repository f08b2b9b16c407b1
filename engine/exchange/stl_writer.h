#pragma once

#include <cstdint>
#include <vector>

#include "model/mesh.h"

namespace kumiki {

/// A binary STL file of the mesh's triangles, in millimetres. Triangles that collapse when rounded
/// to floats are left out, which keeps a closed mesh closed. Throws `no-solid` if none is left.
std::vector<std::uint8_t> write_stl(const Mesh& mesh);

}  // namespace kumiki
