#include "sketch/solid/aim.h"

#include <algorithm>
#include <cmath>

#include "geometry/affine.h"
#include "sketch/sketch.h"
#include "topology/adjacency.h"

namespace kumiki::sketch {
namespace {

/// Joints coincide on the screen within this share of the reach.
constexpr double kCoinciding = 0.3;

/// A line that strays from a direction by less than this share of its length is meant to follow it.
constexpr double kSlant = 0.07;

constexpr int kAngleStep = 15;

/// The plane on which the pointer is taken to be, with its two axes.
struct Easel {
  Flat plane;
  Vec3 across;
  Vec3 upward;
  /// Whether the face will lie in it. If not, only the closed loop will tell.
  bool certain = false;

  [[nodiscard]] Vec3 at_angle(double degrees) const {
    return across * unit_circle(degrees).x + upward * unit_circle(degrees).y;
  }
};

Easel easel_for(const Skin& skin, const Tracing& tracing, const View& view, const Vec3& through) {
  const auto joined = [](const Dot& dot) { return static_cast<bool>(dot.vertex); };
  const bool alone = std::none_of(tracing.dots.begin(), tracing.dots.end(), joined);
  const double facing = tracing.host ? dot(skin.outward(tracing.host), view.eye()) : 0;
  if (!alone || std::abs(facing) < kEdgeOn)
    return {{through, view.eye()}, view.right, view.up, alone};
  const Vec3 normal = skin.outward(tracing.host) * (facing > 0 ? 1 : -1);
  Vec3 across = cross({0, 0, 1}, normal);
  if (length(across) < kEdgeOn) {
    const int axis = dominant_axis(view.right);
    across = unit_axis(axis) * view.right[axis];
  }
  across = normalized(across - normal * dot(across, normal));
  return {{skin.plane_of(tracing.host).point, normal}, across, cross(normal, across), true};
}

double rounded_to(double value, double step) {
  return step > 0 ? std::round(value / step) * step : value;
}

/// Every vertex and dot, as a guide that has no direction yet.
std::vector<Guide> landmarks(const Skin& skin, const Tracing& tracing) {
  std::vector<Guide> marks;
  for (std::size_t i = 0; i < tracing.dots.size(); ++i) {
    marks.push_back({tracing.dots[i].at, {}, static_cast<int>(i)});
  }
  for (const Vertex vertex : skin.complex().vertices) {
    marks.push_back({position_of(skin.complex(), vertex), {}});
  }
  return marks;
}

/// The point of the easel whose coordinates are each a landmark's, or else the grid's.
Vec3 levelled(const std::vector<Guide>& marks, const Easel& easel, const View& view,
              const Vec3& pointer) {
  Vec3 at = easel.plane.behind(pointer, view.eye());
  for (const Vec3& axis : {easel.across, easel.upward}) {
    const double own = dot(at, axis);
    double best = rounded_to(own, view.grid);
    double gap = view.reach / 2;
    for (const Guide& mark : marks) {
      if (std::abs(dot(mark.through, axis) - own) >= gap) continue;
      best = dot(mark.through, axis);
      gap = std::abs(best - own);
    }
    at = at + axis * (best - own);
  }
  return at;
}

/// The vectors of the lines and edges that a new line could be parallel and equal to.
std::vector<Vec3> known_vectors(const Skin& skin, const Tracing& tracing, const Easel& easel) {
  const Complex& complex = skin.complex();
  std::vector<Vec3> vectors;
  for (const auto& [from, to] : tracing.lines)
    vectors.push_back(tracing.dots[to].at - tracing.dots[from].at);
  for (const Edge edge : complex.edges) {
    const auto [from, to] = complex[edge].ends;
    vectors.push_back(position_of(complex, to) - position_of(complex, from));
  }
  std::erase_if(vectors, [&](const Vec3& vector) {
    return easel.certain && std::abs(dot(vector, easel.plane.normal)) > kJoinDistance;
  });
  return vectors;
}

std::vector<Vec3> axes_of(const Easel& easel) {
  if (easel.certain) return {easel.across, easel.upward};
  return {unit_axis(0), unit_axis(1), unit_axis(2)};
}

/// The unit direction that `way` strays from least on the screen, if by less than `slack`. Of those
/// that look alike, it is the least foreshortened.
std::optional<Vec3> direction_near(const std::vector<Vec3>& directions, const Vec3& way,
                                   const View& view, double slack) {
  std::optional<Vec3> best;
  for (const Vec3& direction : directions) {
    const Vec3 shown = view.seen(normalized(direction));
    if (length(shown) < kEdgeOn) continue;
    const double stray = std::abs(cross(normalized(shown), view.seen(way)).z);
    const bool alike = best && std::abs(stray - slack) < kJoinDistance;
    if (alike ? length(shown) <= length(view.seen(*best)) : stray > slack + kJoinDistance) continue;
    slack = stray;
    best = normalized(direction) * (dot(shown, view.seen(way)) < 0 ? -1 : 1);
  }
  return best;
}

std::optional<Vec3> settled_direction(std::vector<Vec3> directions, const Easel& easel,
                                      const View& view, const Vec3& way) {
  const double slack = std::clamp(kSlant * length(view.seen(way)), view.reach, 2 * view.reach);
  for (const Vec3& axis : axes_of(easel)) directions.push_back(axis);
  if (const auto parallel = direction_near(directions, way, view, slack)) return parallel;
  directions.clear();
  for (int degrees = 0; degrees < 180; degrees += kAngleStep)
    directions.push_back(easel.at_angle(degrees));
  return direction_near(directions, way, view, slack / 2);
}

/// Where a line from `start` along `direction` ends for a pointer that is `drawn` along it.
Dot end_along(const Vec3& start, const Vec3& direction, double drawn,
              const std::vector<Vec3>& vectors, const std::vector<Guide>& guides,
              const View& view) {
  const Vec3 shown = view.seen(direction);
  Dot end{start + direction * std::max(rounded_to(drawn, view.grid), view.grid)};
  double gap = view.reach / length(shown);
  const auto offer = [&](double size, const std::optional<Guide>& guide) {
    if (size < kLeastSize || std::abs(size - drawn) >= gap) return;
    gap = std::abs(size - drawn) - kJoinDistance;
    end.at = start + direction * size;
    end.guide = guide;
  };
  for (const Guide& guide : guides) {
    const Vec3 along = view.seen(guide.direction);
    const double sine = cross(shown, along).z;
    if (std::abs(sine) > 10 * kEdgeOn)
      offer(cross(view.seen(guide.through - start), along).z / sine, guide);
  }
  for (const Vec3& vector : vectors) {
    const Vec3 other = view.seen(vector);
    if (std::abs(cross(shown, other).z) < kJoinDistance) offer(length(other) / length(shown), {});
  }
  return end;
}

}  // namespace

std::optional<Dot> joint_near(const Skin& skin, const Tracing& tracing, const View& view,
                              const Vec3& pointer) {
  std::vector<Dot> joints = tracing.dots;
  for (const OpenEdge& edge : skin.open_edges()) {
    if (!tracing.hole) joints.push_back({position_of(skin.complex(), edge.from), edge.from});
  }
  const Dot* nearest = nullptr;
  for (const Dot& joint : joints) {
    const double limit = nearest ? view.gap(nearest->at, pointer) : view.reach + kJoinDistance;
    if (view.gap(joint.at, pointer) < limit) nearest = &joint;
  }
  if (nearest == nullptr) return std::nullopt;
  const auto rank = [&](const Dot& joint) {
    return joint.vertex ? dot(joint.at, view.eye()) : Box::kFar;
  };
  const Dot* best = nearest;
  for (const Dot& joint : joints) {
    const bool coincides =
        view.gap(joint.at, nearest->at) <= kCoinciding * view.reach + kJoinDistance;
    if (coincides && rank(joint) > rank(*best) + kJoinDistance) best = &joint;
  }
  return *best;
}

Dot first_dot(const Skin& skin, const Tracing& tracing, const View& view, const Vec3& pointer) {
  const Easel easel =
      easel_for(skin, tracing, view, tracing.dots.empty() ? Vec3{} : tracing.dots.back().at);
  return {levelled(landmarks(skin, tracing), easel, view, pointer), {}, view.eye()};
}

Dot next_dot(const Skin& skin, const Tracing& tracing, const View& view, int from,
             const Vec3& pointer, const Intent& intent) {
  const Vec3 start = tracing.dots[from].at;
  const Easel easel = easel_for(skin, tracing, view, start);
  const Vec3 way = easel.plane.behind(pointer, view.eye()) - start;
  const std::vector<Vec3> vectors = known_vectors(skin, tracing, easel);
  const std::vector<Guide> marks = landmarks(skin, tracing);
  std::optional<Vec3> direction =
      intent.angle ? easel.at_angle(*intent.angle) : settled_direction(vectors, easel, view, way);
  if (!direction && !intent.length) return {levelled(marks, easel, view, pointer), {}, view.eye()};
  if (!direction) direction = normalized(way);

  Dot end{start + *direction * intent.length.value_or(0)};
  if (!intent.length) {
    std::vector<Guide> guides;
    for (const Guide& mark : marks) {
      for (const Vec3& axis : axes_of(easel)) guides.push_back({mark.through, axis, mark.dot});
    }
    const Vec3 shown = view.seen(*direction);
    end = end_along(start, *direction, dot(view.seen(way), shown) / dot(shown, shown), vectors,
                    guides, view);
  }
  return {end.at, {}, view.eye(), from, intent.length.value_or(0), end.guide};
}

}  // namespace kumiki::sketch
