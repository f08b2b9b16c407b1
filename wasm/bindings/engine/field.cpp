#include <emscripten/bind.h>

#include <cmath>
#include <string>
#include <vector>

#include "bindings/engine/values.h"
#include "bindings/reply.h"
#include "document/distance_reader.h"
#include "document/document.h"
#include "field/query/booleans.h"
#include "field/query/octree.h"
#include "field/query/offsets.h"
#include "field/shaping/choices.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;

constexpr std::size_t kMaxLeaves = 4'000'000;

struct FieldHandle {
  field::ShapePtr shape;
};

template <class Make>
val field_reply(const Make& make) {
  return reply([&] { return FieldHandle{make()}; });
}

val sample_value(const field::Sample& sample) {
  val value = val::object();
  value.set("inside", sample.inside);
  value.set("distance", sample.distance);
  value.set("nearest", sample.nearest ? point_value(*sample.nearest) : val::null());
  value.set("exact", sample.exact());
  return value;
}

val read_field(const std::string& shape) {
  return field_reply([&] { return read_distance_field(shape); });
}

val model_field(Document& document) {
  return field_reply([&] { return document.tree().distance_field(); });
}

val model_distance(Document& document, const val& point) {
  return reply([&] { return sample_value(document.tree().distance_field()->at(point_in(point))); });
}

val model_warnings(Document& document) {
  return reply([&] {
    return array_of(document.tree().warnings(), [](const Derived::Warning& warning) {
      val value = val::object();
      value.set("id", warning.id);
      value.set("code", warning.code);
      value.set("message", warning.message);
      return value;
    });
  });
}

val named_corners(const std::map<std::string, std::vector<Vec3>>& elements) {
  return array_of(elements, [](const auto& element) {
    std::vector<float> positions;
    for (const Vec3& corner : element.second) {
      for (int axis = 0; axis < 3; ++axis) positions.push_back(static_cast<float>(corner[axis]));
    }
    val value = val::object();
    value.set("name", element.first);
    value.set("positions", typed_array(positions));
    return value;
  });
}

val model_choices(Document& document, const std::string& id) {
  return reply([&] {
    MergedTree& tree = document.tree();
    const field::Choices choices = choices_of(tree.deriver().operand_of(tree.nodes(), id));
    val value = val::object();
    value.set("faces", named_corners(choices.faces));
    value.set("edges", named_corners(choices.edges));
    return value;
  });
}

/// The listener answers false to stop.
void watch_progress(Document& document, const val& listener) {
  field::Progress::Listener& own = document.tree().deriver().on_progress;
  own = nullptr;
  if (listener.isNull()) return;
  own = [listener](double done) {
    if (!listener(done).as<bool>()) throw Error("cancelled", "the edit was cancelled");
  };
}

int field_dimension(const FieldHandle& handle) { return handle.shape->dimension(); }

val field_bounds(const FieldHandle& handle) {
  const Box& box = handle.shape->bounds();
  if (box.empty() || !field::is_finite(box)) return val::null();
  return array_of(std::array{box.low, box.high}, point_value);
}

val field_at(const FieldHandle& handle, const val& point) {
  return reply([&] { return sample_value(handle.shape->at(point_in(point))); });
}

val field_distances(const FieldHandle& handle, const val& coordinates) {
  return reply([&] {
    const auto numbers = emscripten::convertJSArrayToNumberVector<double>(coordinates);
    const std::size_t step = handle.shape->dimension();
    std::vector<double> distances;
    for (std::size_t i = 0; i + step <= numbers.size(); i += step) {
      const field::Sample sample =
          handle.shape->at({numbers[i], numbers[i + 1], step == 3 ? numbers[i + 2] : 0});
      distances.push_back(sample.inside ? -sample.distance : sample.distance);
    }
    return typed_array(distances);
  });
}

val field_combine(const FieldHandle& handle, int op, const FieldHandle& other) {
  return field_reply(
      [&] { return field::combined(handle.shape, static_cast<Operator>(op), other.shape); });
}

template <auto make, class... Lengths>
val field_derive(const FieldHandle& handle, Lengths... lengths) {
  return field_reply([&] { return make(handle.shape, lengths...); });
}

template <auto make>
val field_offset_by(const FieldHandle& handle, const val& reach) {
  return field_reply([&] { return make(handle.shape, point_in(reach)); });
}

/// `radius` answers NaN to stop.
val field_offset_varying(const FieldHandle& handle, const val& radius, double most, double slope) {
  const auto at = [radius](const Vec3& point) {
    const auto value = radius(point.x, point.y, point.z).as<double>();
    if (std::isnan(value)) throw Error("invalid-argument", "the radius function failed");
    return value;
  };
  return field_reply([&] { return field::offset_by_ball(handle.shape, {at, most, slope}); });
}

field::Cell root_cell(const FieldHandle& handle, const val& cube) {
  if (!cube.isUndefined()) return {point_in(cube["centre"]), cube["size"].as<double>()};
  if (field::is_finite(handle.shape->bounds())) return field::cell_around(handle.shape->bounds());
  throw Error("invalid-argument", "the field is unbounded; give a root cell");
}

val field_octree(const FieldHandle& handle, int depth, const val& cube) {
  return reply([&] {
    std::vector<double> centres;
    std::vector<double> sizes;
    std::vector<std::uint8_t> kinds;
    field::classify(*handle.shape, root_cell(handle, cube), depth, [&](const field::Leaf& leaf) {
      if (kinds.size() == kMaxLeaves) {
        throw Error("limit-exceeded",
                    "the octree would have more than 4000000 leaves; use less depth");
      }
      for (int axis = 0; axis < handle.shape->dimension(); ++axis)
        centres.push_back(leaf.cell.centre[axis]);
      sizes.push_back(leaf.cell.size);
      kinds.push_back(static_cast<std::uint8_t>(leaf.kind));
    });
    val value = val::object();
    value.set("centres", typed_array(centres));
    value.set("sizes", typed_array(sizes));
    value.set("kinds", typed_array(kinds));
    return value;
  });
}

val field_mass(const FieldHandle& handle, int depth, const val& cube) {
  return reply([&] {
    const field::MassProperties mass =
        mass_properties(*handle.shape, root_cell(handle, cube), depth);
    val value = val::object();
    value.set("volume", mass.volume);
    value.set("volumeError", mass.volume_error);
    value.set("centroid", point_value(mass.centroid));
    value.set("centroidError", mass.centroid_error);
    value.set("inertia", array_of(mass.inertia, point_value));
    value.set("inertiaError", mass.inertia_error);
    return value;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(field) {
  emscripten::function("readField", &read_field);
  emscripten::function("modelField", &model_field);
  emscripten::function("modelDistance", &model_distance);
  emscripten::function("modelWarnings", &model_warnings);
  emscripten::function("modelChoices", &model_choices);
  emscripten::function("watchProgress", &watch_progress);
  emscripten::class_<FieldHandle>("Field")
      .function("dimension", &field_dimension)
      .function("bounds", &field_bounds)
      .function("at", &field_at)
      .function("distances", &field_distances)
      .function("combine", &field_combine)
      .function("complement", &field_derive<field::complement>)
      .function("offset", &field_derive<field::offset, double>)
      .function("offsetByBox", &field_offset_by<field::offset_by_box>)
      .function("offsetByEllipsoid", &field_offset_by<field::offset_by_ellipsoid>)
      .function("offsetVarying", &field_offset_varying)
      .function("fillet", &field_derive<field::fillet, double, double>)
      .function("skin", &field_derive<field::skin, double>)
      .function("convexResidual", &field_derive<field::convex_residual, double>)
      .function("concaveResidual", &field_derive<field::concave_residual, double>)
      .function("octree", &field_octree)
      .function("massProperties", &field_mass);
}

}  // namespace kumiki::wasm
