#pragma once

#include <string>
#include <vector>

namespace kumiki {

struct DrawingFile {
  std::string name;
  std::string bytes;
};

/// Reconstructs up to `solutions` solids, best first, from one sheet or from one file per view in
/// the order front, top, right. Returns the report of `kumiki reconstruct --json`, in which each
/// solution has a `document`, with the strokes that were read under `drawing`.
/// Throws `Error` if a file cannot be read or no solid fits the views.
std::string reconstruct_report(const std::vector<DrawingFile>& files, int solutions);

}  // namespace kumiki
