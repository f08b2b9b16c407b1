#pragma once

#include <set>
#include <vector>

#include "model/display/scene.h"
#include "model/mesh_chunk.h"

namespace kumiki {

/// Keeps a viewer in step with the result. The merged model's faces are drawn as they are, so a
/// change of the expression only switches some on and others off, and triangulates nothing twice.
/// A chunk holds a run of face handles, a tile of a large face, a run of edge handles, or the
/// points.
class Display {
 public:
  /// Takes in the model's log, and clears it. Precondition: the log has every volume that the
  /// selection has gained or lost.
  void update(MergedModel& model, const Expression& expression, const Selection& selection);

  /// The chunks that updates have changed since the last call.
  MeshChanges changes(const MergedModel& model);

  [[nodiscard]] const Scene& scene() const { return scene_; }

 private:
  void suspect_selection(const Complex& complex, const Selection& selection);
  void suspect_makers(const MergedModel& model, const Expression& expression);
  void redraw(MergedModel& model, Face face, const Look& look);
  void update_triangles(MergedModel& model, Face face);
  [[nodiscard]] MeshChunk build(const MergedModel& model, std::uint32_t id) const;

  Scene scene_;
  Selection shown_;
  std::vector<Primitive> shown_primitives_;
  std::vector<float> points_;
  HandleSet<Face> suspect_faces_;
  HandleSet<Edge> suspect_edges_;
  std::set<std::uint32_t> stale_chunks_;
  std::set<std::uint32_t> sent_chunks_;
};

}  // namespace kumiki
