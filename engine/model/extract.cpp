#include "model/extract.h"

#include <algorithm>
#include <utility>

#include "model/star.h"
#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki {
namespace {

/// Whether the element is in the closure of what is selected so far.
bool covered(const Complex& complex, const Selection& selection, Face face) {
  return selection.sheets.contains(face) || selection.has(volume_of(complex, {face, false})) ||
         selection.has(volume_of(complex, {face, true}));
}

bool covered(const Complex& complex, const Selection& selection, Edge edge) {
  const std::vector<Coedge>& radial = complex[edge].radial;
  if (selection.wires.contains(edge)) return true;
  if (radial.empty()) return selection.has(volume_near(complex, edge));
  return std::any_of(radial.begin(), radial.end(), [&](Coedge coedge) {
    return covered(complex, selection, face_of(complex, coedge));
  });
}

bool covered(const Complex& complex, const Selection& selection, Vertex vertex) {
  const VertexData& data = complex[vertex];
  if (data.ring && covered(complex, selection, complex[data.ring].face)) return true;
  if (data.edges.empty()) return selection.has(volume_near(complex, vertex));
  return std::any_of(data.edges.begin(), data.edges.end(),
                     [&](Edge edge) { return covered(complex, selection, edge); });
}

/// The boxes in which the result can be thinner than a volume.
std::vector<Box> thin_places(const MergedModel& model, const Expression& expression) {
  std::vector<Box> boxes;
  if (model.all_solid() && !expression.keeps_contact()) return boxes;
  for (const Primitive primitive : expression.primitives()) {
    if (!model[primitive].solid || expression.keeps_contact())
      boxes.push_back(model[primitive].box);
  }
  return boxes;
}

void select_thin_parts(const MergedModel& model, const Expression& expression,
                       const HandleSet<Volume>& switched, Selection& selection) {
  const Complex& complex = model.complex();
  const std::vector<Box> boxes = thin_places(model, expression);
  const auto select_thin = [&]<class Id>(const BoxTree& tree, HandleSet<Id>& thin) {
    HandleSet<Id> seen;
    for (const Box& box : boxes) {
      for (const Id id : overlapping<Id>(tree, box)) {
        if (!seen.insert(id) || covered(complex, selection, id)) continue;
        if (Star(model, id).centre_in(expression, switched)) thin.insert(id);
      }
    }
  };
  select_thin(complex.face_tree, selection.sheets);
  select_thin(complex.edge_tree, selection.wires);
  select_thin(complex.vertex_tree, selection.points);
}

}  // namespace

Selection extract(const MergedModel& model, const Expression& expression,
                  const std::vector<CellSwitch>& switches) {
  const Complex& complex = model.complex();
  Selection selection;
  selection.volumes.resize(complex.volumes.capacity());
  for (const Volume volume : complex.volumes) {
    selection.volumes[volume.index] = expression.holds(complex[volume].cover);
  }
  HandleSet<Volume> switched;
  for (const auto& [at, on] : switches) {
    for (const Volume volume : cell_at(model, at)) {
      selection.volumes[volume.index] = on;
      switched.insert(volume);
    }
  }
  select_thin_parts(model, expression, switched, selection);
  return selection;
}

void extract_within(const MergedModel& model, const Expression& expression,
                    const HandleSet<Volume>& volumes, Selection& selection) {
  const Complex& complex = model.complex();
  selection.volumes.resize(complex.volumes.capacity());
  // A freed volume has no cover.
  for (const Volume volume : volumes) {
    selection.volumes[volume.index] = expression.holds(complex[volume].cover);
  }
  selection = {std::move(selection.volumes), {}, {}, {}};
  select_thin_parts(model, expression, {}, selection);
}

}  // namespace kumiki
