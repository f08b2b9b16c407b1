#pragma once

#include <vector>

#include "topology/complex.h"

/// Local changes to a complex, with the paper's Euler operators that each stands for. They trust
/// their preconditions. Parts inherit the sources of what was split.
namespace kumiki {

/// Makes a vertex that touches nothing (mvC, mvVc).
Vertex make_vertex(Complex& complex, const Point& point);

/// Frees a vertex without edges, and its ring if it is one.
void kill_vertex(Complex& complex, Vertex vertex);

/// Makes a vertex that lies inside a face into a ring of it (mvr).
void make_vertex_ring(Complex& complex, Face face, Vertex vertex);

/// Splits an edge at a point inside it. The part at its first end keeps the handle.
Vertex split_edge(Complex& complex, Edge edge, const Point& point);

/// Frees a vertex between two edges in line, which become one. It must not be a ring.
void join_edges(Complex& complex, Vertex vertex);

/// Makes an edge that lies in no face (meCh, mekC, meVh, mekVc).
Edge make_wire(Complex& complex, Vertex from, Vertex to, const Line& line);

/// Frees an edge that lies in no face.
void kill_wire(Complex& complex, Edge edge);

/// Makes an edge across a face between two of its corners. It joins two loops (mekr), or it
/// splits the face, and the part with the shorter loop gets a new handle.
Edge make_edge_in_face(Complex& complex, const Corner& from, const Corner& to, const Line& line);

/// Frees an edge that has one face on both sides (kemr), or joins the two coplanar faces at it.
void kill_edge_in_face(Complex& complex, Edge edge);

struct DirectedEdge {
  Edge edge;
  bool reversed = false;
};

/// Makes a loop for `make_face` from a closed walk.
Loop make_loop(Complex& complex, const std::vector<DirectedEdge>& walk);

/// Makes a loose face from its outer loop and then its rings (mfkCh, mfCc, mfkVh).
Face make_face(Complex& complex, const Plane& plane, const std::vector<Loop>& loops);

/// Frees a face and leaves its edges and vertices. `kill_faces` also mends shells and volumes.
void free_face(Complex& complex, Face face);

/// Moves a side into a shell, or out of all if `shell` is unset.
void set_shell(Complex& complex, Side side, Shell shell);

}  // namespace kumiki
