#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "geometry/affine.h"
#include "model/cells.h"
#include "model/display/pick.h"
#include "model/measure.h"
#include "model/merged_model.h"
#include "model/mesh.h"
#include "model/mesh_chunk.h"
#include "model/polyhedron.h"
#include "model/selection.h"
#include "model/step.h"
#include "topology/counts.h"

namespace kumiki {

/// A merged model with a Boolean expression over it, and the shape that this extracts.
/// Only `merge` and `tidy` compute geometry.
class Model {
 public:
  Model();
  Model(Model&&) noexcept;
  Model& operator=(Model&&) noexcept;
  ~Model();

  /// As `MergedModel::merge`. The primitive has no effect on the result until a step names it.
  /// It may get the handle of one that was removed, so call `select` before asking for the result.
  Primitive merge(const Polyhedron& shape, const Affine& placement = {});

  /// Call `select` with steps that do not name it before asking for the result.
  void remove(Primitive primitive);

  /// Sets the expression. Steps whose `only` lists lead back to themselves do not act there.
  void select(const std::vector<Step>& steps, std::vector<CellSwitch> switches = {});

  /// As `select` with the same steps, but for one that gets another operator, or without `op` is
  /// suppressed or gone. It returns false, with nothing changed, where that needs all the steps.
  bool restep(Primitive primitive, std::optional<Operator> op);

  /// Clears away what removed primitives left. The next merge does so too.
  void tidy();

  /// What a viewer must redraw since the last call; everything, the first time.
  MeshChanges mesh_changes();

  Mesh mesh();
  Measures measure();
  std::optional<Hit> pick(const Vec3& origin, const Vec3& direction);

  /// Of all present primitives, suppressed ones too. Tidies.
  Counts merged_counts();
  Counts result_counts();

  [[nodiscard]] const MergedModel& merged() const;
  [[nodiscard]] const Expression& expression() const;

  /// The result as a part of `merged().complex()`. Valid until the next change.
  const Selection& selection();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace kumiki
