#pragma once

#include <vector>

#include "sketch/solid/loops.h"

namespace kumiki::sketch {

/// What is left of a tracing once a circuit of it has been laid on the skin with these corners.
Tracing left_over(const Tracing& tracing, const Circuit& circuit, const std::vector<Vec3>& corners,
                  const Skin& skin);

}  // namespace kumiki::sketch
