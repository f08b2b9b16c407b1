#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "exchange/brep/stages.h"
#include "exchange/brep/tolerances.h"
#include "geometry/disjoint_sets.h"

namespace kumiki::brep {
namespace {

/// Each round undoes one layer of slivers that lie against each other.
constexpr int kMostRounds = 50;

class SliverRemover {
 public:
  explicit SliverRemover(Boundary& boundary)
      : boundary_(boundary), edges_(boundary.edges), near_(kSamePlace + 4 * boundary.gap) {}

  void run() {
    std::vector<bool> had_edges = faces_with_edges();
    collapse_short_edges();
    for (int round = 0; round < kMostRounds && at_vertices(&SliverRemover::zip); ++round) {
    }
    const std::vector<bool> has_edges = faces_with_edges();
    for (Index face = 0; face < had_edges.size(); ++face) {
      const BoundaryFace& own = boundary_.faces[face];
      // A ball may lose its only loop, where a sliver of something else showed through it.
      const bool closed =
          own.surface.kind >= Surface::Kind::sphere && own.area > 20 * own.reach * own.reach;
      if (had_edges[face] && !has_edges[face] && !closed) boundary_.faces[face].triangles.clear();
    }
    join_faces();
    while (at_vertices(&SliverRemover::join_edges)) {
    }
  }

 private:
  [[nodiscard]] std::vector<bool> faces_with_edges() const {
    std::vector<bool> found(boundary_.faces.size());
    for (const BoundaryEdge& edge : edges_) {
      found[edge.left] = true;
      if (edge.right != kNone) found[edge.right] = true;
    }
    return found;
  }

  [[nodiscard]] double near(const BoundaryEdge& edge) const {
    return boundary_.reach_of(edge) > 0 ? near_ : kSamePlace;
  }

  void collapse_short_edges() {
    DisjointSets same(boundary_.vertices.size());
    std::erase_if(edges_, [&](const BoundaryEdge& edge) {
      const double size =
          edge.arc.curve.kind == Curve::Kind::line ? edge.arc.end : edge.arc.rough_length();
      if (size > near(edge)) return false;
      same.unite(edge.from, edge.to);
      boundary_.gap = std::max(boundary_.gap, size);
      return true;
    });
    for (BoundaryEdge& edge : edges_) {
      edge.from = same.find(edge.from);
      edge.to = same.find(edge.to);
    }
  }

  /// Tries a change on each pair of edges that leave one vertex. An edge changes once in a pass.
  bool at_vertices(bool (SliverRemover::*change)(EdgeUse, EdgeUse, std::size_t)) {
    std::vector<bool> changed(edges_.size());
    bool any = false;
    for (const Indices& uses : boundary_.uses_by_vertex()) {
      for (const EdgeUse a : uses) {
        for (const EdgeUse b : uses) {
          if (a / 2 == b / 2 || changed[a / 2] || changed[b / 2]) continue;
          if (!(this->*change)(a, b, uses.size())) continue;
          any = changed[a / 2] = changed[b / 2] = true;
        }
      }
    }
    std::erase_if(edges_, [](const BoundaryEdge& edge) { return edge.left == kNone; });
    return any;
  }

  void set_face(EdgeUse use, Index face) {
    (use % 2 == 0 ? edges_[use / 2].left : edges_[use / 2].right) = face;
  }

  /// Lets the use start at another place of its curve.
  void move_start(EdgeUse use, Index vertex, double place) {
    BoundaryEdge& edge = edges_[use / 2];
    (use % 2 == 0 ? edge.from : edge.to) = vertex;
    (use % 2 == 0 ? edge.arc.start : edge.arc.end) = place;
  }

  /// How far along its curve `use` gets by following `other` from their common start, if that
  /// stays on the curve. Negative if it goes backward.
  [[nodiscard]] std::optional<double> progress(EdgeUse use, EdgeUse other) const {
    const Arc& arc = edges_[use / 2].arc;
    const double start = use % 2 == 0 ? arc.start : arc.end;
    double place = start;
    for (int i = 4; i > 0; --i) {
      if (arc.curve.distance(boundary_.along(other, i / 4.0)) > near(edges_[use / 2])) return {};
    }
    for (int i = 1; i <= 4; ++i) {
      const double step = arc.curve.place_of(boundary_.along(other, i / 4.0)) - place;
      place += arc.curve.periodic() ? least_turn(step) : step;
    }
    return use % 2 == 0 ? place - start : start - place;
  }

  /// If `shorter` lies on `longer` with one face between them, that face loses the strip.
  bool zip(EdgeUse shorter, EdgeUse longer, std::size_t /*valence*/) {
    const bool on_left = boundary_.face_of(shorter) == boundary_.face_of(longer ^ 1U);
    if (!on_left && boundary_.face_of(shorter ^ 1U) != boundary_.face_of(longer)) return false;
    if (edges_[shorter / 2].right == kNone || edges_[longer / 2].right == kNone) return false;
    const Arc& arc = edges_[longer / 2].arc;
    const std::optional<double> gone = progress(longer, shorter);
    if (!gone || *gone <= 0) return false;
    const Index end = boundary_.start_of(shorter ^ 1U);
    const double rest = (arc.end - arc.start - *gone) * length(arc.curve.velocity(arc.start));
    const bool whole = std::abs(rest) <= 2 * near_;
    if (whole ? end != boundary_.start_of(longer ^ 1U) : rest < 0) return false;
    const EdgeUse flip = on_left ? 0 : 1;
    set_face(shorter ^ flip, boundary_.face_of(longer ^ flip));
    if (whole) {
      edges_[longer / 2].left = kNone;
    } else {
      move_start(longer, end, longer % 2 == 0 ? arc.start + *gone : arc.end - *gone);
    }
    return true;
  }

  /// Two edges of one curve become one where nothing else meets them.
  bool join_edges(EdgeUse kept, EdgeUse other, std::size_t valence) {
    const Arc& arc = edges_[kept / 2].arc;
    if (valence != 2 || arc.curve.kind == Curve::Kind::spline) return false;
    if (edges_[other / 2].arc.curve.kind != arc.curve.kind) return false;
    const std::optional<double> gone = progress(kept, other);
    if (!gone || *gone >= 0) return false;
    move_start(kept, boundary_.start_of(other ^ 1U),
               kept % 2 == 0 ? arc.start + *gone : arc.end - *gone);
    BoundaryEdge& edge = edges_[kept / 2];
    if (arc.curve.kind == Curve::Kind::line) {
      edge.arc = straight_arc(boundary_.vertices[edge.from], boundary_.vertices[edge.to]);
    }
    edges_[other / 2].left = kNone;
    return true;
  }

  static bool alike(const BoundaryFace& a, const BoundaryFace& b) {
    if (a.tag != b.tag || a.outward != b.outward || a.paint != b.paint) return false;
    if (a.surface.curved() || b.surface.curved()) return a.surface.kind == b.surface.kind;
    return length(a.surface.axis - b.surface.axis) < kParallel / 100;
  }

  void join_faces() {
    std::vector<BoundaryFace>& faces = boundary_.faces;
    DisjointSets same(faces.size());
    std::erase_if(edges_, [&](const BoundaryEdge& edge) {
      if (edge.right == kNone || !alike(faces[edge.left], faces[edge.right])) return false;
      same.unite(edge.left, edge.right);
      return true;
    });
    for (Index face = 0; face < faces.size(); ++face) {
      BoundaryFace& whole = faces[same.find(face)];
      if (same.find(face) == face) continue;
      for (const Index t : std::exchange(faces[face].triangles, {})) whole.triangles.push_back(t);
      whole.area += faces[face].area;
      whole.sag = std::max(whole.sag, faces[face].sag);
      whole.reach = std::max(whole.reach, faces[face].reach);
    }
    for (BoundaryEdge& edge : edges_) {
      edge.left = same.find(edge.left);
      if (edge.right != kNone) edge.right = same.find(edge.right);
    }
  }

  Boundary& boundary_;
  std::vector<BoundaryEdge>& edges_;
  double near_;
};

}  // namespace

void drop_slivers(Boundary& boundary) { SliverRemover(boundary).run(); }

}  // namespace kumiki::brep
