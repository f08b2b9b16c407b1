#include <emscripten/bind.h>

#include <string>
#include <utility>

#include "bindings/engine/values.h"
#include "bindings/reply.h"
#include "document/document.h"
#include "voxel/history/history.h"
#include "voxel/mesh/mesh.h"
#include "voxel/model_triangles.h"
#include "voxel/view/pick.h"
#include "voxel/view/points.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;

/// Items that are three numbers each, as a view of the engine's memory.
template <typename Number, typename Item>
val view_of_triples(std::vector<Item>& items) {
  return val(
      emscripten::typed_memory_view(3 * items.size(), reinterpret_cast<Number*>(items.data())));
}

val grid_value(const voxel::Grid& grid) {
  val value = val::object();
  value.set("resolution", grid.resolution);
  value.set("span", grid.span);
  value.set("origin", point_value(grid.origin));
  return value;
}

Vec3 low_corner_of(const voxel::Cell& cell, const voxel::Grid& grid) {
  return grid.origin + voxel::centre_of(cell) * grid.voxel_size();
}

val offered(voxel::History& history, const std::string& name, voxel::Part part) {
  const voxel::NamedPart named = history.offer(name, std::move(part));
  val value = grid_value(named.part->grid());
  value.set("name", named.name);
  return value;
}

val offer_model(voxel::History& history, const std::string& name, Document& document) {
  return reply([&] {
    return offered(history, name, voxel::Part(voxel::triangles_of(document.tree().model())));
  });
}

val offer_mesh(voxel::History& history, const std::string& name, const val& positions,
               const val& indices) {
  return reply([&] {
    const std::size_t vertices = positions["length"].as<std::size_t>() / 3;
    const std::size_t triangles = indices["length"].as<std::size_t>() / 3;
    voxel::require_mesh_size(vertices, triangles);
    voxel::Triangles mesh{std::vector<Vec3>(vertices), std::vector<voxel::Corners>(triangles)};
    view_of_triples<double>(mesh.positions).call<void>("set", positions);
    view_of_triples<std::uint32_t>(mesh.corners).call<void>("set", indices);
    return offered(history, name, voxel::Part(std::move(mesh)));
  });
}

val offer_voxels(voxel::History& history, const std::string& name, const voxel::History& other) {
  return reply([&] { return offered(history, name, voxel::Part(other.body())); });
}

val offer_file(voxel::History& history, const std::string& name, const std::string& bytes) {
  return reply([&] {
    const std::span file(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
    return offered(history, name,
                   voxel::Part(std::make_shared<const voxel::Body>(voxel::read_file(file))));
  });
}

val replay_history(voxel::History& history, const std::string& text) {
  return reply([&] { history.replay(text); });
}

val append_action(voxel::History& history, const std::string& line) {
  return reply([&] { history.append(line); });
}

val history_text(const voxel::History& history, bool with_parts) {
  return reply([&] { return history.text(with_parts); });
}

val voxel_file(const voxel::History& history) {
  return reply([&] { return typed_array(voxel::write_file(*history.body())); });
}

val voxel_info(const voxel::History& history) {
  return reply([&] {
    const auto& [grid, network] = *history.body();
    const std::array corners{low_corner_of(network.bounds().low, grid),
                             low_corner_of(network.bounds().high, grid)};
    const double size = grid.voxel_size();
    const auto solid = static_cast<double>(network.volume());
    val value = grid_value(grid);
    value.set("voxelSize", size);
    value.set("surfaceVoxels", network.voxels().size());
    value.set("solidVoxels", solid);
    value.set("volume", solid * size * size * size);
    value.set("bounds", solid == 0 ? val::null() : array_of(corners, point_value));
    value.set("bytes", network.bytes());
    return value;
  });
}

val voxel_contains(const voxel::History& history, const val& point) {
  return reply([&] { return voxel::contains(*history.body(), point_in(point)); });
}

val voxel_pick(const voxel::History& history, const val& origin, const val& direction) {
  return reply([&] {
    const auto contact = voxel::pick(*history.body(), point_in(origin), point_in(direction));
    if (!contact) return val::undefined();
    val value = val::object();
    value.set("point", point_value(contact->point));
    value.set("normal", point_value(contact->normal));
    return value;
  });
}

val voxel_points(const voxel::History& history, std::size_t limit) {
  return reply([&] {
    const auto& [grid, network] = *history.body();
    const voxel::Points points = voxel::points_of(network, limit);
    val levels = val::array();
    for (int level = points.finest; level < voxel::kPointLevels; ++level) {
      val entry = val::object();
      entry.set("width", 1 << level);
      entry.set("count", points.counts[level]);
      levels.call<void>("push", entry);
    }
    val value = val::object();
    value.set("cells", typed_array(points.cells));
    value.set("normals", typed_array(points.normals));
    value.set("levels", levels);
    value.set("origin", point_value(low_corner_of(network.bounds().low, grid)));
    value.set("voxelSize", grid.voxel_size());
    return value;
  });
}

val voxel_mesh(const voxel::History& history, const val& triangles) {
  return reply([&] {
    voxel::MeshOptions options;
    if (!triangles.isUndefined()) options.most_triangles = triangles.as<std::size_t>();
    voxel::Triangles mesh = voxel::mesh_of(*history.body(), options);
    val value = val::object();
    value.set("precision", voxel::precision_of(mesh, *history.body()));
    value.set("positions", view_of_triples<double>(mesh.positions).call<val>("slice"));
    value.set("indices", view_of_triples<std::uint32_t>(mesh.corners).call<val>("slice"));
    return value;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(voxels) {
  emscripten::class_<voxel::History>("Voxels")
      .constructor<>()
      .function("offerModel", &offer_model)
      .function("offerMesh", &offer_mesh)
      .function("offerVoxels", &offer_voxels)
      .function("offerFile", &offer_file)
      .function("replay", &replay_history)
      .function("append", &append_action)
      .function("text", &history_text)
      .function("file", &voxel_file)
      .function("info", &voxel_info)
      .function("contains", &voxel_contains)
      .function("pick", &voxel_pick)
      .function("points", &voxel_points)
      .function("mesh", &voxel_mesh);
}

}  // namespace kumiki::wasm
