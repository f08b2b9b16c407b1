#include "document/cell_list.h"

#include <algorithm>
#include <tuple>

#include "document/shape_writer.h"
#include "geometry/tolerance.h"

namespace kumiki {

std::vector<CellReport> list_cells(MergedTree& tree) {
  Model& model = tree.model();
  model.tidy();
  const Complex& complex = model.merged().complex();
  std::vector<CellReport> cells;
  for (const Volume volume : complex.volumes) {
    if (complex[volume].cover.empty()) continue;
    CellReport cell{
        point_inside(complex, volume), size_of(complex, volume), {}, model.selection().has(volume)};
    for (const Primitive primitive : complex[volume].cover)
      cell.primitives.push_back(tree.id_of(primitive));
    std::sort(cell.primitives.begin(), cell.primitives.end());
    cells.push_back(std::move(cell));
  }
  std::sort(cells.begin(), cells.end(), [](const CellReport& a, const CellReport& b) {
    return std::tie(a.at.x, a.at.y, a.at.z) < std::tie(b.at.x, b.at.y, b.at.z);
  });
  return cells;
}

std::vector<CellSwitch> read_switches(const Field& file) {
  const std::optional<Field> cells = file.find("cells");
  if (!cells) return {};
  return cells->list([](const Field& cell) {
    cell.allow_keys({"at", "on"});
    const Vec3 at = cell["at"].point();
    if (max_norm(at) > kMaxCoordinate) cell["at"].fail("out-of-range", "it lies beyond all models");
    return CellSwitch{at, cell["on"].boolean()};
  });
}

Json switches_after(MergedTree& tree, const Vec3& at, std::optional<bool> on) {
  const MergedModel& model = tree.model().merged();
  const std::vector<Volume> cell =
      max_norm(at) <= kMaxCoordinate ? cell_at(model, at) : std::vector<Volume>{};
  if (on && cell.empty()) {
    throw Error("invalid-argument",
                "there is no cell at " + point_text(at) + ": no solid holds that point");
  }
  std::vector<CellSwitch> switches = tree.switches();
  std::erase_if(switches, [&](const CellSwitch& old) {
    const std::vector<Volume> other = cell_at(model, old.at);
    return old.at == at ||
           (!other.empty() && std::find(cell.begin(), cell.end(), other[0]) != cell.end());
  });
  if (on) switches.push_back({at, *on});
  Json list = read_json("[]");
  for (const CellSwitch& each : switches) {
    list.items.push_back(read_json(R"({"at":)" + point_text(each.at) + R"(,"on":)" +
                                   (each.on ? "true}" : "false}")));
  }
  list.key = "cells";
  return list;
}

}  // namespace kumiki
