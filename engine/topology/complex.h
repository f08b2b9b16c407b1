#pragma once

#include <array>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "geometry/box_tree.h"
#include "geometry/few_boxes.h"
#include "geometry/plane.h"
#include "geometry/point.h"
#include "topology/handle.h"

/// The non-manifold cell complex: the radial-edge structure of Masuda, chapter 4.
namespace kumiki {

using Vertex = Handle<struct VertexTag>;
using Edge = Handle<struct EdgeTag>;
using Coedge = Handle<struct CoedgeTag>;
using Loop = Handle<struct LoopTag>;
using Face = Handle<struct FaceTag>;
using Shell = Handle<struct ShellTag>;
using Volume = Handle<struct VolumeTag>;
using Primitive = Handle<struct PrimitiveTag>;

/// The unbounded volume. Every complex has it.
constexpr Volume kOutside{0};

/// One side of a face. The normal of the face's plane points to the front.
struct Side {
  Face face;
  bool front = true;

  [[nodiscard]] Side opposite() const { return {face, !front}; }
  /// For arrays beside the faces that hold two entries each.
  [[nodiscard]] std::uint32_t index() const { return 2 * face.index + (front ? 1 : 0); }
  bool operator==(const Side&) const = default;
};

/// A place on a face's boundary: the corner at the start of a coedge, or a lone vertex.
struct Corner {
  Vertex vertex;
  Coedge coedge;
};

/// Provenance: the element is part of this corner, edge or facet of a primitive.
struct Source {
  Primitive primitive;
  std::uint32_t part = 0;
  /// For a face: by how much the primitive's winding number is greater behind it than in front.
  int step = 0;
  /// For a face: facets that were meant to lie in one plane share it, though rounding or a contact
  /// may have bent them. Zero is no plane.
  std::uint32_t flat = 0;

  bool operator==(const Source&) const = default;
};

using Sources = std::vector<Source>;

struct VertexData {
  Point point;
  std::vector<Edge> edges;
  Loop ring;  ///< Set if the vertex lies inside a face and none of that face's edges reaches it.
  Sources sources;
};

struct EdgeData {
  std::array<Vertex, 2> ends;
  Line line;
  /// The radial cycle: counter-clockwise when seen from the second end. Empty for a wire.
  std::vector<Coedge> radial;
  Sources sources;
};

/// One use of an edge by a face, which lies on its left when seen from the front.
struct CoedgeData {
  Edge edge;
  bool reversed = false;
  Loop loop;
  Coedge next;
  Coedge previous;
};

/// One connected part of a face's boundary: a closed walk, or a lone vertex. The walk may pass a
/// vertex several times, and runs along both sides of an edge that has the face on both.
struct LoopData {
  Face face;
  Coedge first;
  Vertex lone;
  std::uint32_t size = 0;
  Box box;  ///< Holds the loop; may be larger.
};

struct FaceData {
  Plane plane;
  std::vector<Loop> loops;               ///< The outer loop, then the rings.
  std::array<Shell, 2> shells;           ///< Of the back and the front.
  std::array<std::uint32_t, 2> slots{};  ///< Where each side stands in its shell's list.
  Sources sources;
};

/// Sides that are joined across edges, and bound one volume.
struct ShellData {
  Volume volume;
  bool outer = false;  ///< If not, it is the wall of a cavity.
  std::vector<Side> sides;
  Box box;  ///< Holds the shell; may be larger.
};

/// A connected part of the space between the faces, be it material or air.
struct VolumeData {
  std::vector<Shell> shells;
  std::vector<Primitive> cover;  ///< The solids that it lies in.
};

/// What surgery has changed since a viewer last looked. Handles may since have been freed.
struct ChangeLog {
  HandleSet<Face> reshaped;    ///< Made, freed, or given other loops.
  HandleSet<Face> relabelled;  ///< Given another volume or other sources.
  HandleSet<Edge> edges;       ///< Made, freed, or given other ends or faces.
  HandleSet<Volume> volumes;   ///< Made, freed, or given another cover.
  /// Where each face that the viewer has entered here was reshaped. A freed face loses its entry.
  std::unordered_map<Face, FewBoxes> watched;

  /// Outside `box`, the face has the area and the vertices that it had.
  void reshape(Face face, const Box& box) {
    reshaped.insert(face);
    if (const auto entry = watched.find(face); entry != watched.end()) entry->second.include(box);
  }
};

/// Elements are open and pairwise disjoint, and each one's boundary is made of others. A wire or
/// a lone vertex lies in a volume without being linked to it; `volume_at` finds it.
/// Change it only through `surgery.h` and `shells.h`, which keep the trees and the log.
struct Complex {
  Complex() { volumes.make(); }

  Pool<Vertex, VertexData> vertices;
  Pool<Edge, EdgeData> edges;
  Pool<Coedge, CoedgeData> coedges;
  Pool<Loop, LoopData> loops;
  Pool<Face, FaceData> faces;
  Pool<Shell, ShellData> shells;
  Pool<Volume, VolumeData> volumes;

  BoxTree vertex_tree;
  BoxTree edge_tree;
  BoxTree face_tree;

  /// Faces that await `update_shells`, and have no shells until then.
  HandleSet<Face> loose_faces;
  ChangeLog log;

  VertexData& operator[](Vertex id) { return vertices[id]; }
  EdgeData& operator[](Edge id) { return edges[id]; }
  CoedgeData& operator[](Coedge id) { return coedges[id]; }
  LoopData& operator[](Loop id) { return loops[id]; }
  FaceData& operator[](Face id) { return faces[id]; }
  ShellData& operator[](Shell id) { return shells[id]; }
  VolumeData& operator[](Volume id) { return volumes[id]; }
  const VertexData& operator[](Vertex id) const { return vertices[id]; }
  const EdgeData& operator[](Edge id) const { return edges[id]; }
  const CoedgeData& operator[](Coedge id) const { return coedges[id]; }
  const LoopData& operator[](Loop id) const { return loops[id]; }
  const FaceData& operator[](Face id) const { return faces[id]; }
  const ShellData& operator[](Shell id) const { return shells[id]; }
  const VolumeData& operator[](Volume id) const { return volumes[id]; }
};

}  // namespace kumiki
