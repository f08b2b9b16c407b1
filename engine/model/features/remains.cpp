#include "model/features/remains.h"

#include <algorithm>
#include <vector>

#include "model/extract.h"
#include "model/measure.h"
#include "model/simplify.h"
#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki {
namespace {

class Survey {
 public:
  Survey(const MergedModel& model, const Expression& expression, const Selection& result,
         const Feature& feature)
      : model_(model),
        complex_(model.complex()),
        expression_(expression),
        result_(result),
        feature_(feature),
        alone_({feature.shape}),
        own_(extract(model, alone_)) {
    const std::vector<Primitive>& parts = alone_.primitives();
    acting_ = std::any_of(parts.begin(), parts.end(),
                          [&](Primitive p) { return expression.rank(p) != 0; });
  }

  /// Without a name, the feature is the part of its shape that has the most dimensions.
  Remains run() {
    if (feature_.element) {
      add_named(*feature_.element);
    } else if (std::find(own_.volumes.begin(), own_.volumes.end(), true) != own_.volumes.end()) {
      for (const Volume volume : complex_.volumes) {
        if (own_.has(volume)) add(3, size_of(complex_, volume), as_meant(volume), {volume});
      }
    } else if (!own_.sheets.members().empty()) {
      for (const Face face : own_.sheets) add(face);
    } else if (!own_.wires.members().empty()) {
      for (const Edge edge : own_.wires) add(edge);
    } else {
      for (const Vertex point : own_.points) {
        add(0, 1, result_.points.contains(point), {volume_near(complex_, point)});
      }
    }
    return remains_;
  }

 private:
  [[nodiscard]] std::vector<std::string_view> names_of(Face face) const {
    std::vector<std::string_view> names;
    for (const Source& source : complex_[face].sources) {
      if (source.primitive != feature_.shape.primitive) continue;
      names.emplace_back(model_[source.primitive].facet_names[source.part]);
    }
    return names;
  }

  [[nodiscard]] bool is_named(const ElementName& name, Edge edge) const {
    std::vector<std::string_view> seen;
    for (const Coedge coedge : complex_[edge].radial) {
      for (const std::string_view face : names_of(face_of(complex_, coedge))) {
        const auto pairs = [&](std::string_view other) { return name.names_edge(face, other); };
        if (std::any_of(seen.begin(), seen.end(), pairs)) return true;
        seen.push_back(face);
      }
    }
    return false;
  }

  void add_named(const ElementName& name) {
    const Box& box = model_[feature_.shape.primitive].box;
    remains_.dimension = name.second ? 1 : 2;
    if (name.second) {
      for (const Edge edge : overlapping<Edge>(complex_.edge_tree, box)) {
        if (is_named(name, edge)) add(edge);
      }
      return;
    }
    for (const Face face : overlapping<Face>(complex_.face_tree, box)) {
      const std::vector<std::string_view> names = names_of(face);
      if (std::any_of(names.begin(), names.end(), [&](auto own) { return name.names_face(own); }))
        add(face);
    }
  }

  /// Whether a volume in or beside the feature is material where the feature means it to be.
  [[nodiscard]] bool as_meant(Volume volume) const {
    return result_.has(volume) == (own_.has(volume) != feature_.subtractive);
  }

  /// A solid's face that shows with the material on its other side belongs to another primitive.
  void add(Face face) {
    const Volume back = volume_of(complex_, {face, false});
    const Volume front = volume_of(complex_, {face, true});
    const bool shows = own_.sheets.contains(face)
                           ? facing(complex_, result_, face) != 0
                           : own_.has(back) != own_.has(front) && as_meant(back) && as_meant(front);
    add(2, area_of(complex_, face), shows, {back, front});
  }

  void add(Edge edge) {
    std::vector<Volume> around{volume_near(complex_, edge)};
    std::vector<Face> shown;
    for (const Coedge coedge : complex_[edge].radial) {
      const Side side = leading_side(complex_, coedge);
      around.push_back(volume_of(complex_, side));
      if (facing(complex_, result_, side.face) != 0) shown.push_back(side.face);
    }
    const bool shows = shown.size() == 2 ? !flat_together(complex_, shown[0], shown[1])
                                         : !shown.empty() || result_.wires.contains(edge);
    const auto [from, to] = complex_[edge].ends;
    add(1, length(position_of(complex_, to) - position_of(complex_, from)), shows, around);
  }

  void add(int dimension, double size, bool remains, const std::vector<Volume>& around) {
    remains_.dimension = dimension;
    remains_.size += size;
    if (acting_ && remains) {
      remains_.remaining += size;
    } else {
      remains_.lost[acting_ ? culprit(around) : Primitive{}] += size;
    }
  }

  [[nodiscard]] Primitive culprit(const std::vector<Volume>& around) const {
    Primitive last;
    for (const Volume volume : around) {
      const std::vector<Primitive>& cover = complex_[volume].cover;
      if (!as_meant(volume)) {
        // A switched cell is no primitive's doing.
        if (expression_.holds(cover) != result_.has(volume)) return {};
        if (const Primitive decider = expression_.decider(cover)) return decider;
      }
      for (const Primitive primitive : cover) {
        if (expression_.rank(primitive) > expression_.rank(last)) last = primitive;
      }
    }
    // A sheet or wire is also cut away by a solid that leaves the air around it as it was.
    const bool thin = feature_.shape.primitive && !model_[feature_.shape.primitive].solid;
    return thin ? last : Primitive{};
  }

  const MergedModel& model_;
  const Complex& complex_;
  const Expression& expression_;
  const Selection& result_;
  const Feature& feature_;
  Expression alone_;
  Selection own_;
  bool acting_ = false;
  Remains remains_;
};

}  // namespace

Remains remains_of(const MergedModel& model, const Expression& expression, const Selection& result,
                   const Feature& feature) {
  return Survey(model, expression, result, feature).run();
}

}  // namespace kumiki
