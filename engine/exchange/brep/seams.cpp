#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "exchange/brep/chart.h"
#include "exchange/brep/faces.h"
#include "exchange/brep/root.h"
#include "exchange/brep/stages.h"
#include "exchange/brep/tolerances.h"

namespace kumiki::brep {
namespace {

class SeamCutter {
 public:
  SeamCutter(Boundary& boundary, const Skin& skin) : boundary_(boundary), skin_(skin) {
    for (const Indices& uses : boundary.uses_by_vertex()) pinned_.push_back(uses.size() > 2);
    for (const BoundaryEdge& edge : boundary.edges) {
      if (edge.from != edge.to || !edge.arc.curve.periodic())
        pinned_[edge.from] = pinned_[edge.to] = true;
    }
  }

  void cut_open(Index id) {
    id_ = id;

    const std::vector<ChartedLoop> loops = chart_face(boundary_, skin_, id);
    const auto about_axis = [](const ChartedLoop& loop) { return loop.turns != 0; };
    const bool turns = std::any_of(loops.begin(), loops.end(), about_axis);
    if (turns) choose_seam(loops);
    if (!turns) cut_along(equator(), surface().axis);
    if (turns || !face().wraps) cut_along(meridian(), cross(surface().axis, face().seam));
    face().cut_open = true;
  }

 private:
  [[nodiscard]] BoundaryFace& face() const { return boundary_.faces[id_]; }
  [[nodiscard]] const TrueSurface& surface() const { return face().surface; }
  [[nodiscard]] double near() const { return kSamePlace + 4 * boundary_.gap; }

  [[nodiscard]] Indices edges() const {
    Indices all;
    for (const std::vector<EdgeUse>& loop : face().loops) {
      for (const EdgeUse use : loop) all.push_back(use / 2);
    }
    return all;
  }

  /// From a vertex that a rim has anyway, if that keeps clear of the rings.
  void choose_seam(const std::vector<ChartedLoop>& loops) {
    const Vec3 side = cross(surface().axis, face().seam);
    for (std::size_t i = 0; i < loops.size(); ++i) {
      for (const EdgeUse use : face().loops[i]) {
        const Index vertex = boundary_.start_of(use);
        const Vec3 way = normalized(surface().radial(boundary_.vertices[vertex]));
        if (loops[i].turns == 0 || !pinned_[vertex]) continue;
        if (!is_clear(loops, std::atan2(dot(way, side), dot(way, face().seam)))) continue;
        face().seam = way;
        return;
      }
    }
  }

  [[nodiscard]] Arc equator() const {
    const Vec3 out = face().seam * (surface().radius + surface().tube_radius);
    return {{Curve::Kind::circle, surface().origin, out, cross(surface().axis, out), {}}, 0, kTurn};
  }

  /// From the apex or a pole to the other pole, where the surface has those.
  [[nodiscard]] Arc meridian() const {
    const TrueSurface& own = surface();
    const Vec3& seam = face().seam;
    if (own.kind == Surface::Kind::cylinder || own.kind == Surface::Kind::cone) {
      return {line_along(own.origin + seam * own.radius, own.axis * own.cosine + seam * own.sine),
              own.kind == Surface::Kind::cone ? 0 : -HUGE_VAL, HUGE_VAL};
    }
    const bool ball = own.kind == Surface::Kind::sphere;
    const double offset = ball ? 0 : own.radius;
    const double radius = ball ? own.radius : own.tube_radius;
    const Curve circle{
        Curve::Kind::circle, own.origin + seam * offset, seam * radius, own.axis * radius, {}};
    if (offset > radius + near()) return {circle, 0, kTurn};
    const double half = std::acos(std::max(-offset / radius, -1.0));
    return {circle, -half, half};
  }

  [[nodiscard]] std::optional<double> place_along(const Arc& seam, const Vec3& point) const {
    if (seam.curve.periodic()) return place_on(seam, point, near());
    if (seam.curve.distance(point) > near()) return {};
    return seam.curve.place_of(point);
  }

  /// Adds the parts of a seam that lie on the face, as edges with the face on both sides.
  /// The seam lies in a plane of this normal.
  void cut_along(const Arc& seam, const Vec3& normal) {
    for (const Index edge : edges()) meet_seam(edge, seam, normal);
    std::vector<std::pair<double, Index>> stops;
    Indices vertices;
    for (const Index edge : edges())
      vertices.insert(vertices.end(), {boundary_.edges[edge].from, boundary_.edges[edge].to});
    for (const Index vertex : vertices) {
      if (const auto place = place_along(seam, boundary_.vertices[vertex]))
        stops.emplace_back(*place, vertex);
    }
    const bool closed = seam.start == 0 && seam.end == kTurn;
    for (const double end : {seam.start, seam.end}) {
      // A closed seam needs a vertex only if it meets nothing.
      if (std::isinf(end) || (closed && !stops.empty())) continue;
      stops.emplace_back(end, add_vertex(seam.curve.at(end)));
    }
    std::sort(stops.begin(), stops.end());
    if (closed) stops.emplace_back(stops[0].first + kTurn, stops[0].second);
    for (std::size_t i = 1; i < stops.size(); ++i) {
      const Arc arc{seam.curve, stops[i - 1].first, stops[i].first};
      if (arc.rough_length() < near() || !lies_within(arc.at_share(0.49))) continue;
      const auto [from, to] = std::pair{stops[i - 1].second, stops[i].second};
      const bool straight = !arc.curve.periodic();
      boundary_.edges.push_back(
          {from,
           to,
           id_,
           id_,
           straight ? straight_arc(boundary_.vertices[from], boundary_.vertices[to]) : arc,
           {}});
      pinned_[from] = pinned_[to] = true;
      // Listed so that a second seam meets it. The loops are made anew afterward.
      face().loops.push_back({static_cast<EdgeUse>(2 * boundary_.edges.size() - 2)});
    }
  }

  [[nodiscard]] bool lies_within(const Vec3& point) const {
    const Indices all = edges();
    const auto passes = [&](Index edge) {
      return place_on(boundary_.edges[edge].arc, point, near()).has_value();
    };
    return std::none_of(all.begin(), all.end(), passes) && covers(face(), skin_, point);
  }

  Index add_vertex(const Vec3& point) {
    boundary_.vertices.push_back(point);
    pinned_.push_back(true);
    return boundary_.vertices.size() - 1;
  }

  /// Gives an edge a vertex wherever it crosses the seam. A closed one's own may move there.
  void meet_seam(Index id, const Arc& seam, const Vec3& normal) {
    Arc arc = boundary_.edges[id].arc;
    const auto height = [&](double place) {
      return dot(arc.curve.at(place) - seam.curve.origin, normal);
    };
    if (place_along(seam, arc.at_share(0))) pinned_[boundary_.edges[id].from] = true;
    for (const double place : roots_along(arc.places(0.05), near(), height)) {
      if (!place_along(seam, arc.curve.at(place))) continue;
      BoundaryEdge& edge = boundary_.edges[id];
      if (pinned_[edge.from]) {
        split(id, place);
        continue;
      }
      boundary_.vertices[edge.from] = arc.curve.at(place);
      edge.arc = {arc.curve, place, place + kTurn};
      pinned_[edge.from] = true;
    }
  }

  /// The edge keeps the later part.
  void split(Index id, double place) {
    BoundaryEdge before = boundary_.edges[id];
    before.arc.end = boundary_.edges[id].arc.start = place;
    before.to = boundary_.edges[id].from = add_vertex(before.arc.curve.at(place));
    const EdgeUse added = 2 * boundary_.edges.size();
    boundary_.edges.push_back(std::move(before));
    for (const EdgeUse side : {0, 1}) {
      const Index beside = boundary_.face_of(added + side);
      if (beside == kNone) continue;
      for (std::vector<EdgeUse>& loop : boundary_.faces[beside].loops) {
        const auto found = std::find(loop.begin(), loop.end(), 2 * id + side);
        if (found != loop.end()) loop.insert(found + side, added + side);
      }
    }
  }

  Boundary& boundary_;
  const Skin& skin_;
  std::vector<bool> pinned_;  ///< All vertices but that of a lone circle or ellipse.
  Index id_ = 0;
};

}  // namespace

bool has_handle(const BoundaryFace& face) {
  return face.surface.kind == Surface::Kind::torus &&
         face.surface.radius > face.surface.tube_radius && !face.triangles.empty() &&
         !face.has_outer_loop && !face.wraps;
}

void add_seams(Boundary& boundary, const Skin& skin, const Indices& faces) {
  SeamCutter cutter(boundary, skin);
  for (const Index face : faces) cutter.cut_open(face);
}

}  // namespace kumiki::brep
