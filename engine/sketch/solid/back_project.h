#pragma once

#include <cstdint>
#include <vector>

#include "sketch/solid/loops.h"

namespace kumiki::sketch {

/// How a loop came to lie where it does.
enum class Laid : std::uint8_t {
  facing,   ///< It shares no edge, and faces the viewer.
  hinged,   ///< It turns on one line until it shows the most area.
  spanned,  ///< It lies in the plane of what it shares.
  hole,     ///< It is a ring in a face.
  through,  ///< It lay on the back of a face, and opened it.
};

struct Projected {
  Laid laid = Laid::facing;
  Flat plane;
  /// One for each stop of the circuit.
  std::vector<Vec3> corners;
};

/// Gives a loop its plane and its corners their depth (Fukui 2), with typed lengths made true.
/// Throws `skew-edges` if what it shares lies in no plane, and `edge-on` if a corner needs a depth
/// in a plane that was seen edge-on.
Projected back_project(const Skin& skin, const Tracing& tracing, const Circuit& circuit,
                       const Vec3& eye);

}  // namespace kumiki::sketch
