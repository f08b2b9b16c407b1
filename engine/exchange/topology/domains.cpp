#include "exchange/topology/domains.h"

#include <algorithm>
#include <array>

#include "exchange/part.h"
#include "exchange/skin/patches.h"
#include "exchange/text.h"
#include "geometry/disjoint_sets.h"

namespace kumiki::exchange {
namespace {

struct Traits {
  const char* extension;
  const char* label;
  /// The paper's: (a) names edges, (b) has shells of faces of loops of vertices, and (d) has only
  /// faces of vertices. None of these formats is of (c), which names edges but has no rings.
  char topology_class;
  bool polygons;
  bool wires;  ///< And points.
};

/// In the order of `Format`.
constexpr std::array<Traits, 8> kTraits{{
    {"json", "Kumiki", 0, true, true},
    {"step", "STEP", 'a', true, true},
    {"step", "Faceted STEP", 'b', true, true},
    {"obj", "OBJ", 'd', true, true},
    {"wrl", "VRML", 'd', true, true},
    {"3mf", "3MF", 'd', false, false},
    {"glb", "GLB", 'd', false, true},
    {"stl", "STL", 'd', false, false},
}};

const char* json_flag(bool value) { return value ? "true" : "false"; }

/// Without seams, so a circle is a self-loop, and a tube has a ring.
Graph graph_of_whole_faces(const brep::Skin& skin) {
  const brep::Patches faces = whole_faces(skin, std::vector<bool>(skin.triangles.size()));
  Graph graph{false, skin.bodies.size() == 1 && skin.bodies[0].shells.size() == 1 &&
                         skin.wires.empty() && skin.points.empty()};
  for (const brep::Patch& face : faces.list)
    graph.connected = graph.connected && face.loops.size() <= 1;
  std::vector<std::uint64_t> ends;
  for (const Indices& run : runs_between(skin, faces)) {
    const std::uint64_t from = skin.from(run[0]);
    const std::uint64_t to = skin.to(run.back());
    graph.loops = graph.loops || from == to;
    ends.push_back(std::min(from, to) << 32U | std::max(from, to));
  }
  std::sort(ends.begin(), ends.end());
  graph.loops = graph.loops || std::adjacent_find(ends.begin(), ends.end()) != ends.end();
  return graph;
}

}  // namespace

Census take_census(const brep::Skin& skin) {
  Census census;
  DisjointSets joined(skin.positions.size());
  std::vector<bool> in_graph(skin.positions.size());
  std::size_t parts = 0;
  const auto link = [&](Index a, Index b) {
    for (const Index end : {a, b}) {
      parts += in_graph[end] ? 0 : 1;
      in_graph[end] = true;
    }
    parts -= joined.unite(a, b) ? 1 : 0;
  };
  for (const brep::Patch& face : brep::flat_faces(skin).list) {
    census.rings += std::max<std::size_t>(face.loops.size(), 1) - 1;
    for (const Indices& loop : face.loops) {
      for (const Index half : loop) link(skin.from(half), skin.to(half));
    }
  }
  for (const auto& [from, to] : skin.wires) link(from, to);
  for (const Index point : skin.points) link(point, point);
  for (const brep::SkinBody& body : skin.bodies) {
    census.cavities += body.shells.size() - 1;
    census.sheets += body.solid ? 0 : 1;
  }
  census.multiple_edges = brep::multiple_edges(skin).size();
  census.split_edges = skin.split_edges;
  census.split_vertices = skin.split_vertices;
  census.curved_surfaces = std::count_if(skin.surfaces.begin(), skin.surfaces.end(),
                                         [](const Surface& s) { return s.curved() || s.smooth; });
  census.free_form_surfaces =
      std::count_if(skin.surfaces.begin(), skin.surfaces.end(), brep::is_free_form);
  census.wires = skin.wires.size();
  census.points = skin.points.size();
  // A ring parts a face's boundary, even if other faces' edges lead to it.
  census.graph = {census.multiple_edges > 0, parts <= 1 && census.rings == 0};
  return census;
}

std::vector<Lack> lacks_of(Format format, const Census& census) {
  std::vector<Lack> lacks;
  if (format == Format::json) return lacks;
  const Traits& traits = kTraits[static_cast<int>(format)];
  const auto lack = [&](bool lacked, const char* what, const char* one, std::size_t count,
                        const char* change) {
    if (!lacked || count == 0) return;
    // It is the model that has no formula for those.
    const bool free_form = std::string_view(what).starts_with("free");
    const std::string cause = free_form
                                  ? "Only planes, cylinders, cones, spheres and tori stay true"
                                  : fill("% has no %", {traits.label, what});
    lacks.push_back({what, count, fill("%: % %.", {cause, counted(count, one, what), change})});
  };
  const bool stl = format == Format::stl;
  const bool bare = traits.topology_class == 'd';
  const char* split =
      stl ? "left as faces that only touch" : "split, so that the faces there only touch";
  lack(true, "non-manifold edges", "non-manifold edge", census.split_edges, split);
  lack(true, "non-manifold vertices", "non-manifold vertex", census.split_vertices, split);
  lack(format != Format::step && !stl, "multiple edges", "multiple edge", census.multiple_edges,
       "halved by a new vertex");
  lack(bare, "rings", "ring", census.rings,
       traits.polygons ? "bridged by new edges" : "cut into triangles");
  lack(bare, "cavities", "cavity", census.cavities, "written as faces that look inward");
  lack(format != Format::step, "true surfaces", "true surface", census.curved_surfaces,
       "written as facets");
  lack(format == Format::step, "free-form surfaces", "free-form surface", census.free_form_surfaces,
       "written as facets");
  lack(stl, "sheets", "sheet", census.sheets, "written as open faces, which slicers reject");
  lack(!traits.wires, "wires", "wire", census.wires, "left out");
  lack(!traits.wires, "points", "point", census.points, "left out");
  return lacks;
}

std::string format_report(const brep::Skin& skin) {
  const Census census = take_census(skin);
  const Graph whole_faces = census.curved_surfaces > 0 ? graph_of_whole_faces(skin) : census.graph;
  std::string formats;
  for (std::size_t i = 0; i < kTraits.size(); ++i) {
    const Traits& traits = kTraits[i];
    const std::vector<Lack> lacks = lacks_of(static_cast<Format>(i), census);
    formats += fill(R"(%{"format":"%",%"label":"%","class":%,"lossless":%,"lacks":%})",
                    {i > 0 ? "," : "", traits.extension,
                     traits.topology_class == 'b' ? R"("faceted":true,)" : "", traits.label,
                     traits.topology_class != 0 ? in_quotes({&traits.topology_class, 1}) : "null",
                     json_flag(lacks.empty()), json_list(lacks, [](const Lack& lack) {
                       return fill(R"({"what":"%","count":%,"message":%})",
                                   {lack.what, lack.count, in_quotes(lack.message)});
                     })});
  }
  return fill(
      R"({"domain":%,"loops":%,"connected":%,"manifold":%,"trueDomain":%,"formats":[%]})",
      {census.graph.domain(), json_flag(census.graph.loops), json_flag(census.graph.connected),
       json_flag(census.split_edges + census.split_vertices == 0), whole_faces.domain(), formats});
}

}  // namespace kumiki::exchange
