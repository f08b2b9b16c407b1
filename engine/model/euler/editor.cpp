#include "model/euler/editor.h"

#include <utility>

#include "geometry/error.h"
#include "model/euler/kill.h"
#include "model/euler/make.h"
#include "model/euler/near.h"
#include "topology/adjacency.h"
#include "topology/validate.h"

namespace kumiki::euler {
namespace {

void note(Made& made, Cell cell) {
  if (const auto vertex = cell.as<Vertex>()) made.vertex = vertex;
  if (const auto edge = cell.as<Edge>()) made.edge = edge;
  if (const auto face = cell.as<Face>()) made.face = face;
  if (const auto volume = cell.as<Volume>()) made.volume = volume;
}

}  // namespace

Editor::Editor(Complex complex)
    : complex_(std::make_shared<Complex>(std::move(complex))), counts_(count_cells(*complex_)) {
  names_.update(*complex_);
}

Made Editor::apply(Operator wanted, bool inverse, const std::function<void(Draft&)>& change) {
  Draft draft{copy_of(*complex_), names_};
  change(draft);
  if (draft.nudged && !validate(draft.complex).empty()) {
    throw Error("obstructed", "to fit exactly, a vertex would have to slide into another cell");
  }
  const Counts after = count_cells(draft.complex);
  require_row(wanted, inverse, counts_, after);
  complex_ = std::make_shared<Complex>(std::move(draft.complex));
  counts_ = after;
  Made made;
  for (const Cell cell : names_.update(*complex_)) note(made, cell);
  return made;
}

Made Editor::make_vertex(Operator wanted, const Vec3& position) {
  require_in_range(position);
  return apply(wanted, false, [&](Draft& draft) { add_vertex(draft, loose_at(position).point()); });
}

Made Editor::make_edge_vertex(Vertex from, const Vec3& position) {
  require_in_range(position);
  const Point& start = point_of(complex(), from);
  const Offset offset = offset_like_an_edge(complex(), position - start.position());
  const Point tip = offset.from ? translated(start, offset) : loose_at(position).point();
  return apply(Operator::make_edge_vertex, false,
               [&](Draft& draft) { add_spur(draft, from, tip); });
}

Made Editor::make_edge(Operator wanted, Vertex from, Vertex to) {
  return apply(wanted, false, [&](Draft& draft) { add_edge(draft, from, to); });
}

Made Editor::make_face(Operator wanted, const std::vector<Edge>& edges) {
  return apply(wanted, false, [&](Draft& draft) { add_face(draft, edges); });
}

Made Editor::make_volume(Operator wanted, Face face, std::optional<bool> front) {
  return apply(wanted, false, [&](Draft& draft) { add_volume(draft, face, front); });
}

Made Editor::kill(Operator undone, Cell cell) {
  Made left;
  apply(undone, true, [&](Draft& draft) {
    if (undone == Operator::make_edge_vertex && cell.as<Vertex>()) {
      remove_spur(draft, cell.as<Vertex>());
    } else if (const std::optional<Cell> merged = remove_cell(draft, cell)) {
      note(left, *merged);
    }
  });
  return left;
}

Swept Editor::sweep(const std::vector<Cell>& cells, const std::vector<Vec3>& steps) {
  Swept all{cells, {}};
  apply(Operator::compound, false, [&](Draft& draft) {
    for (const Vec3& step : steps) {
      Swept swept = lift(draft, all.ends, step);
      all.ends = std::move(swept.ends);
      all.traces.insert(all.traces.end(), swept.traces.begin(), swept.traces.end());
    }
  });
  return all;
}

}  // namespace kumiki::euler
