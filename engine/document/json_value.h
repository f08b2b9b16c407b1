#pragma once

#include <nlohmann/json.hpp>

#include "geometry/vec3.h"

/// JSON that the engine makes. This header is slow to compile: only sources include it.
namespace kumiki {

using Value = nlohmann::ordered_json;

/// Adding zero turns a negative zero into a plain one.
inline Value triple(const Vec3& v) { return {v.x + 0.0, v.y + 0.0, v.z + 0.0}; }

}  // namespace kumiki
