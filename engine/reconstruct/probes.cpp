#include "reconstruct/probes.h"

#include <algorithm>

namespace kumiki::reconstruct {

std::vector<Probe> probes_of(double stroke_length, const std::vector<Trace>& traces,
                             double tolerance) {
  std::vector<double> cuts{0, stroke_length};
  for (const Trace& trace : traces) cuts.insert(cuts.end(), {trace.part.low, trace.part.high});
  std::sort(cuts.begin(), cuts.end());
  std::vector<Probe> probes;
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    if (cuts[i] - cuts[i - 1] > tolerance / 4) probes.push_back({{cuts[i - 1], cuts[i]}, {}});
  }
  // An edge counts for a piece that it misses by no more than its own error.
  for (const Trace& trace : traces) {
    const Interval reach = trace.part.padded(2 * tolerance + trace.slack);
    auto probe = std::partition_point(probes.begin(), probes.end(),
                                      [&](const Probe& next) { return next.part.low < reach.low; });
    for (; probe != probes.end() && probe->part.high <= reach.high; ++probe) {
      probe->traces.push_back(&trace);
    }
  }
  return probes;
}

}  // namespace kumiki::reconstruct
