#pragma once

#include <vector>

#include "model/euler/editor.h"
#include "model/shapes/faces.h"
#include "sketch/solid/view.h"

namespace kumiki::sketch {

/// An edge that still lacks a face, in the direction in which that face must run along it.
struct OpenEdge {
  Vertex from;
  Vertex to;
  /// The one face that it has. Unset if it also lies within another.
  Face face;
};

/// The surface of a solid in the making: a complex whose faces know their outer side. It changes by
/// Euler operators only, which refuse whatever would pass through what is there.
/// Copies are cheap. After a call that throws it may be half changed, so work on one.
class Skin {
 public:
  /// Throws `invalid-shape` unless every face of the complex parts material from air.
  explicit Skin(euler::Editor editor = euler::Editor{});

  /// Adds the face that has these corners, anticlockwise from outside, and any edges that it lacks.
  /// Openings that lie in it stay open, and a face that capped one is taken away.
  void add_face(const std::vector<Vec3>& corners);

  /// Draws a ring in a face, and takes away what it encloses.
  void add_hole(const std::vector<Vec3>& corners);

  /// Closes a loop of open edges: with a face, or, if it has been drawn on the back of one, by
  /// breaking through that. Returns whether it broke through.
  bool close(const std::vector<Vec3>& corners);

  /// With the edges and vertices that only it had.
  void remove_face(Face face);

  /// If no edge is open, fills the inside and turns the faces outward.
  void fill_if_closed();

  [[nodiscard]] const Complex& complex() const { return editor_.complex(); }
  [[nodiscard]] const Counts& counts() const { return editor_.counts(); }
  [[nodiscard]] bool solid() const { return counts().volumes > 0; }
  [[nodiscard]] Vec3 outward(Face face) const { return outward_[face.index]; }
  [[nodiscard]] Flat plane_of(Face face) const;

  /// How often faces run along the edge from its first end, less how often from its second.
  [[nodiscard]] int balance(Edge edge) const;
  [[nodiscard]] std::vector<OpenEdge> open_edges() const;

  /// The vertex at a position, if there is one.
  [[nodiscard]] Vertex vertex_at(const Vec3& position) const;

  /// The nearest face on the line of sight through a point, if there is one.
  [[nodiscard]] Face face_under(const Vec3& point, const View& view) const;

  /// Anticlockwise from outside. A face with rings is given in triangles.
  [[nodiscard]] FaceList face_list() const;

 private:
  void drain();
  void turn_outward();
  void set_outward(Face face, const Vec3& normal);
  Edge join(Vertex from, Vertex to);
  std::vector<Vertex> draw_loop(const std::vector<Vec3>& corners);
  std::vector<Edge> rings_within(const std::vector<Vec3>& corners, const Flat& plane);
  void span(const std::vector<Edge>& edges, const Vec3& normal);

  euler::Editor editor_;
  std::vector<Vec3> outward_;  ///< By face.
};

}  // namespace kumiki::sketch
