#pragma once

#include <optional>
#include <string>
#include <vector>

#include "document/field.h"
#include "document/merged_tree.h"

/// The model file's key `cells`, and the cells that it can switch.
namespace kumiki {

struct CellReport {
  Vec3 at;
  double volume = 0;
  std::vector<std::string> primitives;
  bool on = false;
};

/// The volumes of the merged model that lie in a solid, in order of `at`. Tidies.
std::vector<CellReport> list_cells(MergedTree& tree);

std::vector<CellSwitch> read_switches(const Field& file);

/// The tree's switches, with that of the cell around `at` replaced, or dropped if `on` is unset.
/// Throws `invalid-argument` if a cell is to be switched where there is none.
Json switches_after(MergedTree& tree, const Vec3& at, std::optional<bool> on);

}  // namespace kumiki
