#pragma once

#include <optional>
#include <string>
#include <vector>

#include "document/merged_tree.h"
#include "model/features/interference.h"
#include "model/features/remains.h"

/// Questions about the primitives of a document, by id. They throw `unknown-id`, and merge nothing.
namespace kumiki {

/// Throws `unknown-element` unless each key of the primitive's `elements` names a face or an edge.
void check_elements(const PlacedShape& shape);

/// The names of a primitive's faces and edges. A group has none.
std::vector<std::string> elements_of(MergedTree& tree, const std::string& id);

struct FeatureReport {
  Remains remains;
  /// The primitive's own, overlaid by those of each key of `elements` that includes the element.
  Json attributes;
};

FeatureReport report_feature(MergedTree& tree, const std::string& id,
                             const std::optional<std::string>& element);

Interference interference_of(MergedTree& tree, const std::string& a, const std::string& b);

}  // namespace kumiki
