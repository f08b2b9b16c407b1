#include "voxel/history/action.h"

#include <utility>

#include "voxel/boolean.h"
#include "voxel/stamp.h"

namespace kumiki::voxel {

std::shared_ptr<const Body> perform(const Action& action, const Body& body) {
  const auto on_grid = [&](Network network) {
    return std::make_shared<const Body>(Body{body.grid, std::move(network)});
  };
  if (!action.op) return on_grid(transform(body.network, body.onto(body.grid, action.placement)));
  // A tool that only takes away is made where the body is, so it may have any size.
  const bool adding = *action.op == Operator::add;
  const Bounds* window = adding ? nullptr : &body.network.bounds();
  std::shared_ptr<const Body> tool =
      action.part
          ? action.part->on(body.grid, action.placement, window)
          : on_grid(scan(action.shape, then(action.placement, body.grid.to_lattice()), window));
  if (adding && body.network.voxels().empty()) return tool;
  return on_grid(combine(body.network, *action.op, tool->network));
}

}  // namespace kumiki::voxel
