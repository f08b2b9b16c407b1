#pragma once

#include <vector>

#include "reconstruct/traces.h"

namespace kumiki::reconstruct {

/// A piece of a stroke over which the same edges lie throughout.
struct Probe {
  Interval part;
  std::vector<const Trace*> traces;
};

/// Cuts a stroke at the ends of its traces.
std::vector<Probe> probes_of(double stroke_length, const std::vector<Trace>& traces,
                             double tolerance);

}  // namespace kumiki::reconstruct
