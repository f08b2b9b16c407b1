#include "bindings/engine/values.h"

#include <array>

namespace kumiki::wasm {
namespace {

using emscripten::val;

template <std::size_t kSize>
val index_array(const std::vector<std::array<std::uint32_t, kSize>>& tuples) {
  std::vector<std::uint32_t> indices;
  indices.reserve(kSize * tuples.size());
  for (const auto& tuple : tuples) indices.insert(indices.end(), tuple.begin(), tuple.end());
  return typed_array(indices);
}

val chunk_value(const MeshChunk& chunk, const MergedTree& tree) {
  val value = val::object();
  value.set("id", chunk.id);
  value.set("positions", typed_array(chunk.positions));
  value.set("normals", typed_array(chunk.normals));
  value.set("indices", typed_array(chunk.indices));
  value.set("primitives", array_of(chunk.primitives, [&](Primitive p) { return tree.id_of(p); }));
  value.set("owners", typed_array(chunk.owners));
  value.set("edges", typed_array(chunk.edges));
  value.set("points", typed_array(chunk.points));
  return value;
}

}  // namespace

val to_value(const Measures& measures) {
  const Box& box = measures.bounds;
  val value = val::object();
  value.set("volume", measures.volume);
  value.set("area", measures.area);
  value.set("bounds",
            box.empty() ? val::null() : array_of(std::array{box.low, box.high}, point_value));
  value.set("centroid", measures.volume > 0 ? point_value(measures.centroid) : val::null());
  return value;
}

val to_value(const Counts& counts) {
  val value = val::object();
  value.set("vertices", counts.vertices);
  value.set("edges", counts.edges);
  value.set("faces", counts.faces);
  value.set("rings", counts.rings);
  value.set("volumes", counts.volumes);
  value.set("volumeHoles", counts.volume_holes);
  value.set("cavities", counts.cavities);
  value.set("betti", array_of(counts.betti));
  return value;
}

val to_value(const Mesh& mesh) {
  std::vector<float> positions;
  positions.reserve(3 * mesh.positions.size());
  for (const Vec3& position : mesh.positions) {
    for (int axis = 0; axis < 3; ++axis) positions.push_back(static_cast<float>(position[axis]));
  }
  val value = val::object();
  value.set("positions", typed_array(positions));
  value.set("indices", index_array(mesh.triangles));
  value.set("wireIndices", index_array(mesh.wires));
  value.set("pointIndices", typed_array(mesh.points));
  return value;
}

val to_value(const MeshChanges& changes, const MergedTree& tree) {
  val value = val::object();
  value.set("chunks",
            array_of(changes.chunks, [&](const MeshChunk& one) { return chunk_value(one, tree); }));
  value.set("removed", array_of(changes.removed));
  return value;
}

val to_value(const Hit& hit, const MergedTree& tree) {
  val value = val::object();
  value.set("point", point_value(hit.point));
  value.set("normal", point_value(hit.normal));
  value.set("flat", hit.flat);
  value.set("face", hit.face);
  value.set("primitive", tree.id_of(hit.primitive));
  return value;
}

val to_value(const std::vector<std::string>& texts) { return array_of(texts); }

val to_value(const std::vector<CellReport>& cells) {
  return array_of(cells, [](const CellReport& cell) {
    val value = val::object();
    value.set("at", point_value(cell.at));
    value.set("volume", cell.volume);
    value.set("primitives", array_of(cell.primitives));
    value.set("on", cell.on);
    return value;
  });
}

val to_value(const Interference& common) {
  val value = val::object();
  const char* thinner = common.length > 0 ? "edge" : common.points > 0 ? "point" : "none";
  value.set("kind", std::string(common.volume > 0 ? "volume" : common.area > 0 ? "face" : thinner));
  value.set("volume", common.volume);
  value.set("area", common.area);
  value.set("length", common.length);
  value.set("points", common.points);
  return value;
}

val to_value(const FeatureReport& report, const MergedTree& tree) {
  val value = val::object();
  value.set("dimension", report.remains.dimension);
  value.set("size", report.remains.size);
  value.set("remaining", report.remains.remaining);
  value.set("lost", array_of(report.remains.lost, [&](const auto& entry) {
              val loss = val::object();
              loss.set("by", entry.first ? val(tree.id_of(entry.first)) : val::null());
              loss.set("size", entry.second);
              return loss;
            }));
  value.set("attributes", val::global("JSON").call<val>("parse", write_json(report.attributes)));
  return value;
}

}  // namespace kumiki::wasm
