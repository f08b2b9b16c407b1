#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "document/deriver.h"
#include "document/node.h"
#include "document/placed_shape.h"
#include "field/query/shape.h"
#include "model/model.h"

namespace kumiki {

/// A tree of primitives, and the kernel's model kept in step with it.
class MergedTree {
 public:
  [[nodiscard]] const Nodes& nodes() const { return nodes_; }

  /// Merges the primitives that are new, or whose geometry differs from that of the one with their
  /// id. If it throws, the tree and its result are as before. Precondition: ids are unique.
  void replace(Nodes next);

  /// As `replace`, with other choices for single cells.
  void replace(Nodes next, std::vector<CellSwitch> switches);

  /// Shortcuts to `replace` that do not go through the other primitives. They take out one without
  /// members, or give it another entry of the same id and geometry. They return false, with nothing
  /// changed, for any other edit, and in a tree with local Booleans.
  bool remove_in_place(const std::string& id);
  bool amend_in_place(const Node& changed);

  /// Until it is called without an id, or that primitive goes, the result is the shape as it stood
  /// after that primitive: without those that follow it in the file, and without switched cells.
  void roll_back(std::optional<std::string> id);

  [[nodiscard]] const std::vector<CellSwitch>& switches() const { return switches_; }

  /// With the geometry that it was merged with. Precondition: the primitive is present.
  [[nodiscard]] const PlacedShape& shape_of(Primitive primitive) const {
    return bodies_[primitive.index].shape;
  }

  Model& model();

  /// As the model's, but right even if the model had to be built anew.
  MeshChanges mesh_changes();

  [[nodiscard]] const std::string& id_of(Primitive primitive) const {
    return bodies_[primitive.index].shape.entry->step.id;
  }

  /// Of the result's facets. It is made on first use after an edit.
  field::ShapePtr distance_field();

  /// Works out the derived shapes.
  Deriver& deriver() { return deriver_; }

  /// Those of all derived shapes that are not suppressed, in the file's order.
  std::vector<Derived::Warning> warnings();

  /// How many primitives have been merged so far.
  [[nodiscard]] std::size_t merges() const { return merges_; }

 private:
  /// What a primitive of the model was merged from. A free slot has no entry.
  struct Body {
    PlacedShape shape;
    std::size_t facets = 0;
  };
  struct Plan;

  [[nodiscard]] bool stands_alone(const Node& node) const;
  void keep_unedited(Nodes& nodes, const PlacedShape& group, Plan& plan) const;
  void keep_unchanged(Plan& plan) const;
  void make_new_facets(Plan& plan);
  void carry_out(Plan& plan);
  void select();
  void restep(Primitive primitive, std::optional<Operator> op);

  Nodes nodes_;
  std::vector<CellSwitch> switches_;
  std::optional<std::string> last_step_;
  bool local_booleans_ = false;
  Model model_;
  Deriver deriver_;
  field::ShapePtr distance_field_;
  /// By the index of the model's handle.
  std::vector<Body> bodies_;
  /// Set when the kernel has failed midway, until the model is built anew from the tree.
  bool lost_ = false;
  /// The chunks that the viewer holds, and those of them that came from a lost model.
  std::set<std::uint32_t> shown_;
  std::set<std::uint32_t> stale_;
  std::size_t merges_ = 0;
};

}  // namespace kumiki
