#pragma once

#include <vector>

#include "exchange/skin/skin.h"

namespace kumiki::brep {

/// Triangles that have one label and hang together by their edges.
struct Patch {
  Indices triangles;
  /// Closed walks of half-edges, with the patch on their left.
  std::vector<Indices> loops;
};

struct Patches {
  std::vector<Patch> list;
  Indices of_triangle;

  /// The patch on the right of a half-edge, or `kNone`.
  [[nodiscard]] Index across(const Skin& skin, Index half) const {
    return skin.twins[half] == kNone ? kNone : of_triangle[skin.twins[half] / 3];
  }

  /// The patches of a shell, each once.
  [[nodiscard]] Indices within(const Indices& shell) const;
};

/// `labels` has a number for each triangle.
Patches find_patches(const Skin& skin, const Indices& labels);

/// The flat faces, each with its outer loop first, and its largest triangle.
Patches flat_faces(const Skin& skin);

/// The flat faces, and the curved faces whole, except where their triangles are `faceted`.
Patches whole_faces(const Skin& skin, const std::vector<bool>& faceted);

/// The borders between patches, each once, cut where a third patch meets them. A border that none
/// meets starts at its sharpest turn.
std::vector<Indices> runs_between(const Skin& skin, const Patches& patches);

}  // namespace kumiki::brep
