#include "sketch/solid/skin.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "geometry/triangulate.h"
#include "model/euler/near.h"
#include "sketch/solid/polygons.h"
#include "topology/adjacency.h"

namespace kumiki::sketch {
namespace {

using euler::Operator;

/// The vertices that lie on the open segment, in order.
std::vector<Vertex> vertices_between(const Complex& complex, const Vec3& from, const Vec3& to) {
  std::map<double, Vertex> in_order;
  for (const Vertex vertex : complex.vertices) {
    const Vec3& at = position_of(complex, vertex);
    const bool at_an_end = std::min(length(at - from), length(at - to)) <= 2 * kWeldDistance;
    if (!at_an_end && distance_to_segment(at, from, to) <= kWeldDistance) {
      in_order[length(at - from)] = vertex;
    }
  }
  std::vector<Vertex> between;
  between.reserve(in_order.size());
  for (const auto& entry : in_order) between.push_back(entry.second);
  return between;
}

std::vector<Edge> edges_round(const Complex& complex, const std::vector<Vertex>& loop) {
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    edges.push_back(edge_between(complex, loop[i], loop[(i + 1) % loop.size()]));
  }
  return edges;
}

/// The face whose outer loop is just these edges, if there is one.
Face face_within(const Complex& complex, const std::vector<Edge>& edges) {
  for (const Coedge use : complex[edges.front()].radial) {
    const Loop outer = complex[face_of(complex, use)].loops.front();
    std::size_t shared = 0;
    for_each_coedge(complex, outer, [&](Coedge side) {
      shared += std::count(edges.begin(), edges.end(), complex[side].edge);
    });
    if (shared == edges.size() && shared == complex[outer].size) return face_of(complex, use);
  }
  return {};
}

}  // namespace

Skin::Skin(euler::Editor editor) : editor_(std::move(editor)) { turn_outward(); }

void Skin::set_outward(Face face, const Vec3& normal) {
  outward_.resize(complex().faces.capacity());
  const Vec3 own = normalized(complex()[face].plane.normal());
  outward_[face.index] = dot(own, normal) > 0 ? own : -own;
}

void Skin::turn_outward() {
  for (const Face face : complex().faces) {
    const bool behind = is_solid(complex(), volume_of(complex(), {face, false}));
    if (behind == is_solid(complex(), volume_of(complex(), {face, true}))) {
      throw Error("invalid-shape", "a face has material on both sides or on neither");
    }
    set_outward(face, complex()[face].plane.normal() * (behind ? 1 : -1));
  }
}

void Skin::drain() {
  for (const Cell volume : editor_.names().all(3)) editor_.kill(Operator::compound, volume);
}

void Skin::fill_if_closed() {
  if (solid() || !open_edges().empty()) return;
  for (const Cell cell : editor_.names().all(2)) {
    for (const bool front : {false, true}) {
      const Side side{cell.as<Face>(), front};
      const Volume inside = volume_of(complex(), side);
      if (volume_of(complex(), side.opposite()) != kOutside || inside == kOutside) continue;
      if (!is_solid(complex(), inside)) editor_.make_volume(Operator::compound, side.face, front);
    }
  }
  turn_outward();
}

/// meCh, mekC or mekr, or the split of a face, as the geometry has it.
Edge Skin::join(Vertex from, Vertex to) {
  if (const Edge edge = edge_between(complex(), from, to)) return edge;
  const euler::Made made = editor_.make_edge(Operator::compound, from, to);
  for (const Coedge use : complex()[made.edge].radial) {
    const Face face = face_of(complex(), use);
    if (made.face && face != made.face) set_outward(made.face, outward(face));
  }
  return made.edge;
}

/// Returns the loop's vertices, with those that its sides pass through.
std::vector<Vertex> Skin::draw_loop(const std::vector<Vec3>& corners) {
  std::vector<Vertex> own;
  for (const Vec3& corner : corners) {
    euler::require_in_range(corner);
    const Cell place = euler::place_of(complex(), euler::loose_at(corner).point()).cell;
    if (place.as<Vertex>()) {
      own.push_back(place.as<Vertex>());
    } else if (place.as<Volume>() && !own.empty() &&
               vertices_between(complex(), position_of(complex(), own.back()), corner).empty()) {
      own.push_back(editor_.make_edge_vertex(own.back(), corner).vertex);
    } else {
      own.push_back(editor_.make_vertex(Operator::compound, corner).vertex);
    }
  }
  std::vector<Vertex> loop;
  for (std::size_t i = 0; i < own.size(); ++i) {
    const std::size_t next = (i + 1) % own.size();
    if (own[i] == own[next]) continue;
    loop.push_back(own[i]);
    for (const Vertex passed : vertices_between(complex(), corners[i], corners[next])) {
      loop.push_back(passed);
    }
  }
  if (loop.size() < 3) throw Error("open-loop", "the edges enclose nothing");
  for (std::size_t i = 0; i < loop.size(); ++i) join(loop[i], loop[(i + 1) % loop.size()]);
  return loop;
}

std::vector<Edge> Skin::rings_within(const std::vector<Vec3>& corners, const Flat& plane) {
  const auto is_within = [&](Vertex vertex) {
    const Vec3& at = position_of(complex(), vertex);
    const auto is_here = [&](const Vec3& corner) { return length(corner - at) <= kWeldDistance; };
    return std::abs(plane.height(at)) <= kWeldDistance && winds_about(corners, at, plane.normal) &&
           std::none_of(corners.begin(), corners.end(), is_here);
  };
  for (const Cell cell : editor_.names().all(2)) {
    bool caps = dot(outward(cell.as<Face>()), plane.normal) < 0;
    for_each_vertex(complex(), cell.as<Face>(), [&](Vertex at) { caps = caps && is_within(at); });
    if (caps) editor_.kill(Operator::compound, cell);
  }
  std::vector<Edge> rings;
  for (const OpenEdge& edge : open_edges()) {
    if (!is_within(edge.from) || !is_within(edge.to)) continue;
    rings.push_back(edge_between(complex(), edge.from, edge.to));
  }
  return rings;
}

void Skin::span(const std::vector<Edge>& edges, const Vec3& normal) {
  set_outward(editor_.make_face(Operator::compound, edges).face, normal);
}

void Skin::add_face(const std::vector<Vec3>& corners) {
  drain();
  const Flat plane{corners.front(), normalized(area_vector(corners))};
  const std::vector<Vertex> loop = draw_loop(corners);
  std::vector<Edge> edges = edges_round(complex(), loop);
  for (const Edge ring : rings_within(corners, plane)) edges.push_back(ring);
  try {
    span(edges, plane.normal);
  } catch (const Error& error) {
    if (error.code() != "not-flat" || edges.size() > loop.size()) throw;
    // Other faces hold the corners a hair off any one plane.
    Region region;
    for (std::uint32_t i = 0; i < loop.size(); ++i) {
      region.points.push_back(point_of(complex(), loop[i]));
      region.segments.push_back({i, static_cast<std::uint32_t>((i + 1) % loop.size())});
    }
    const int axis = dominant_axis(plane.normal);
    Projection view = Projection::along(axis);
    if (plane.normal[axis] < 0) std::swap(view.u, view.v);
    for (const auto& [a, b, c] : triangulate(region, view)) {
      span({join(loop[a], loop[b]), join(loop[b], loop[c]), join(loop[c], loop[a])}, plane.normal);
    }
  }
  for (const Edge edge : edges) {
    if (std::abs(balance(edge)) <= 1 && complex()[edge].radial.size() <= 3) continue;
    throw Error("obstructed", "the new face would meet an edge that has its faces already");
  }
}

void Skin::add_hole(const std::vector<Vec3>& corners) {
  drain();
  const std::vector<Vertex> loop = draw_loop(corners);
  const std::vector<Edge> edges = edges_round(complex(), loop);
  const Face inside = face_within(complex(), edges);
  const auto in_one_face = [&](Edge edge) {
    const std::vector<Coedge>& uses = complex()[edge].radial;
    return uses.size() == 2 &&
           outward(face_of(complex(), uses[0])) == outward(face_of(complex(), uses[1]));
  };
  if (!inside || !std::all_of(edges.begin(), edges.end(), in_one_face)) {
    throw Error("obstructed", "the ring would leave its face");
  }
  editor_.kill(Operator::compound, inside);
}

bool Skin::close(const std::vector<Vec3>& corners) {
  const std::vector<Vertex> loop = draw_loop(corners);
  const Face wall = face_within(complex(), edges_round(complex(), loop));
  if (!wall || dot(outward(wall), area_vector(corners)) > 0) {
    add_face(corners);
    return false;
  }
  editor_.kill(Operator::compound, wall);
  return true;
}

void Skin::remove_face(Face face) {
  drain();
  editor_.kill(Operator::compound, face);
  for (const Cell edge : editor_.names().all(1)) {
    if (complex()[edge.as<Edge>()].radial.empty()) editor_.kill(Operator::compound, edge);
  }
  for (const Cell vertex : editor_.names().all(0)) {
    if (complex()[vertex.as<Vertex>()].edges.empty()) editor_.kill(Operator::compound, vertex);
  }
}

}  // namespace kumiki::sketch
