#include "sketch/solid/solid_sketch.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "geometry/error.h"
#include "model/euler/from_model.h"
#include "sketch/sketch.h"
#include "sketch/solid/left_over.h"
#include "sketch/solid/polygons.h"
#include "sketch/solid/straighten.h"
#include "topology/adjacency.h"

namespace kumiki::sketch {
namespace {

/// Each Euler operator takes time in proportion to the whole solid.
constexpr std::size_t kMostSketchedFaces = 1000;
constexpr std::size_t kMostLooseLines = 500;

/// The operators name cells by handles that the user has never seen.
Error in_sketching_terms(const Error& error, Laid laid) {
  if (error.code() != "obstructed") return error;
  return {"self-cutting", laid == Laid::hole
                              ? "a hole loop must stay inside its face, and cannot cross itself"
                              : "the solid would cut itself: this face would pass through or lie "
                                "on another, or its own edges would cross"};
}

/// The vertices at which an edge is open that was not before.
std::vector<Vertex> changed_rim(const Skin& before, const Skin& after) {
  std::vector<Vertex> rim;
  for (const OpenEdge& open : after.open_edges()) {
    const Edge edge = edge_between(after.complex(), open.from, open.to);
    if (!before.complex().edges.contains(edge) || before.balance(edge) == 0)
      rim.push_back(open.from);
  }
  return rim;
}

/// The solid's cells, with the facets of each flat face joined.
euler::Editor cells_of_solid(const FaceList& solid) {
  if (solid.faces.size() > kMostSketchedFaces) {
    throw Error("limit-exceeded", "a solid to sketch on has " + std::to_string(kMostSketchedFaces) +
                                      " faces at most, not " + std::to_string(solid.faces.size()));
  }
  Model model;
  Step step;
  step.primitive = model.merge(make_mesh(solid));
  model.select({step});
  return euler::copy_result(model);
}

}  // namespace

SolidSketch::SolidSketch(const FaceList& solid) : skin_(cells_of_solid(solid)) {}

int SolidSketch::put(const Dot& dot) {
  std::vector<Dot>& dots = tracing_.dots;
  const auto same = std::find_if(dots.begin(), dots.end(), [&](const Dot& other) {
    return other.vertex == dot.vertex && other.at == dot.at;
  });
  const auto index = static_cast<int>(same - dots.begin());
  if (same == dots.end()) dots.push_back(dot);
  return index;
}

int SolidSketch::start_at(const View& view, const Vec3& pointer, bool hole) {
  if (tracing_.dots.empty()) tracing_.hole = hole;
  if (const std::optional<Dot> joint = joint_near(skin_, tracing_, view, pointer))
    return put(*joint);
  if (tracing_.dots.empty()) tracing_.host = skin_.face_under(pointer, view);
  return put(first_dot(skin_, tracing_, view, pointer));
}

/// Whether, on the screen, the line to this joint runs just along one of the joint's edges.
bool SolidSketch::retraces(const View& view, int from, const Dot& joint) const {
  if (!joint.vertex) return false;
  const Complex& complex = skin_.complex();
  const std::vector<Edge>& edges = complex[joint.vertex].edges;
  return std::any_of(edges.begin(), edges.end(), [&](Edge edge) {
    const Vec3& other = position_of(complex, other_end(complex, edge, joint.vertex));
    return view.gap(other, tracing_.dots[from].at) <= kLeastSize;
  });
}

Aim SolidSketch::aim(const View& view, const std::optional<Vec3>& from, const Vec3& pointer,
                     const Intent& intent) const {
  SolidSketch trial = *this;
  const int start = trial.start_at(view, from.value_or(pointer), intent.hole);
  const Tracing& tracing = trial.tracing_;
  const bool in_face = tracing.host && !tracing.dots[start].vertex;
  if (!from) {
    return {tracing.dots[start],
            tracing.dots[start].vertex || tracing.dots.size() == tracing_.dots.size(), in_face};
  }
  const bool exact = intent.length || intent.angle;
  const auto joint = exact ? std::nullopt : joint_near(skin_, tracing, view, pointer);
  return {joint ? *joint : next_dot(skin_, tracing, view, start, pointer, intent),
          joint.has_value(), in_face};
}

Laid SolidSketch::lay(const View& view, const Circuit& circuit, bool visibly) {
  const Projected face = back_project(skin_, tracing_, circuit, view.eye());
  std::vector<Vec3> corners = face.corners;
  if (circuit.shared == 0 && dot(area_vector(corners), view.eye()) < 0) {
    std::reverse(corners.begin(), corners.end());
  }
  if (visibly && std::abs(dot(face.plane.normal, view.eye())) < kEdgeOn) {
    throw Error("edge-on", "the face is seen edge-on");
  }
  try {
    if (face.laid == Laid::hole) {
      skin_.add_hole(corners);
    } else {
      skin_.add_face(corners);
    }
  } catch (const Error& error) {
    throw in_sketching_terms(error, face.laid);
  }
  tracing_ = left_over(tracing_, circuit, face.corners, skin_);
  return face.laid;
}

void SolidSketch::close_openings(std::vector<Laid>& loops, const std::vector<Vertex>& near,
                                 const Vec3& eye) {
  for (const Vertex vertex : near) {
    for (const Circuit& circuit : open_circuits(skin_, vertex)) {
      try {
        Skin trial = skin_;
        const bool through = trial.close(back_project(skin_, {}, circuit, eye).corners);
        skin_ = std::move(trial);
        loops.push_back(through ? Laid::through : Laid::spanned);
        break;
      } catch (const Error& error) {
        // An opening that no flat face fits is left for the user to close.
        if (error.code() == "internal") throw;
      }
    }
  }
  skin_.fill_if_closed();
  if (skin_.solid()) drop_lines();
}

/// With `visibly`, throws unless the line closes a face that can be seen.
std::vector<Laid> SolidSketch::join(const View& view, int from, int to, bool visibly) {
  const Vertex a = tracing_.dots[from].vertex;
  const Vertex b = tracing_.dots[to].vertex;
  std::vector<Laid> loops;
  if (a && b && edge_between(skin_.complex(), a, b)) {
    close_openings(loops, {a}, view.eye());
    if (loops.empty()) throw Error("open-loop", "that edge is there already");
    return loops;
  }
  for (const auto& line : tracing_.lines) {
    if (std::minmax(line[0], line[1]) == std::minmax(from, to)) return {};
  }
  tracing_.lines.push_back({from, to});
  std::optional<Error> refusal;
  for (const Circuit& circuit : circuits_through_last_line(skin_, tracing_)) {
    SolidSketch trial = *this;
    try {
      loops = {trial.lay(view, circuit, visibly)};
    } catch (const Error& error) {
      if (error.code() == "internal") throw;
      if (!refusal) refusal = error;
      continue;
    }
    trial.close_openings(loops, changed_rim(skin_, trial.skin_), view.eye());
    *this = std::move(trial);
    return loops;
  }
  if (refusal) throw Error(*refusal);
  if (visibly) throw Error("open-loop", "the line closes no loop");
  return {};
}

std::vector<Laid> SolidSketch::draw_line(const View& view, int& from, const Vec3& pointer,
                                         const Intent& intent) {
  Dot end = next_dot(skin_, tracing_, view, from, pointer, intent);
  View exact = view;
  exact.reach = 0;
  std::optional<Dot> joint;
  if (!intent.length && !intent.angle) joint = joint_near(skin_, tracing_, view, pointer);
  if (!joint) joint = joint_near(skin_, tracing_, exact, end.at);
  if (view.gap(joint.value_or(end).at, tracing_.dots[from].at) < kLeastSize) return {};

  if (joint && retraces(view, from, *joint)) {
    // It is a new edge in front of the old one, unless joining the two shows a face.
    SolidSketch trial = *this;
    try {
      std::vector<Laid> loops = trial.join(view, from, trial.put(*joint), true);
      *this = std::move(trial);
      return loops;
    } catch (const Error& error) {
      if (error.code() == "internal") throw;
    }
    end = {joint->at + view.eye() * dot(tracing_.dots[from].at - joint->at, view.eye()),
           {},
           view.eye()};
    joint.reset();
  }
  const int to = put(joint.value_or(end));
  return join(view, std::exchange(from, to), to, false);
}

Drawn SolidSketch::draw(const View& view, const std::vector<Vec3>& stroke, const Intent& intent) {
  if (stroke.empty()) throw Error("invalid-argument", "a stroke needs a point");
  const std::vector<Vec3> corners = straightened(stroke, view);
  SolidSketch next = *this;
  Drawn drawn;
  int pen = next.start_at(view, corners.front(), intent.hole);
  if (next.tracing_.hole && !next.tracing_.host) {
    throw Error("invalid-argument", "a hole loop starts inside a face");
  }
  for (std::size_t i = 1; i < corners.size() && drawn.loops.empty(); ++i) {
    drawn.loops =
        next.draw_line(view, pen, corners[i], i + 1 == corners.size() ? intent : Intent{});
    if (next.tracing_.lines.size() <= kMostLooseLines) continue;
    throw Error("limit-exceeded",
                "a loop has " + std::to_string(kMostLooseLines) + " edges at most");
  }
  if (drawn.loops.empty()) drawn.pen = next.tracing_.dots[pen].at;
  if (!drawn.loops.empty() || next.tracing_.lines != tracing_.lines) *this = std::move(next);
  return drawn;
}

bool SolidSketch::erase_face(const View& view, const Vec3& pointer) {
  const Face face = skin_.face_under(pointer, view);
  if (!face) return false;
  Skin rest = skin_;
  rest.remove_face(face);
  skin_ = std::move(rest);
  drop_lines();
  return true;
}

}  // namespace kumiki::sketch
