#include "reconstruct/oblique_planes.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "reconstruct/wireframe.h"

namespace kumiki::reconstruct {
namespace {

constexpr std::size_t kMaxPlanes = 80;
constexpr std::size_t kMaxPlanesTried = 20'000;

using Corners = std::array<Vec3, 3>;

Vec3 normal_of(const Corners& corners) {
  return cross(corners[1] - corners[0], corners[2] - corners[0]);
}

// A plane that a view sees edge-on is swept from that view instead.
bool is_seen_edge_on(const Figures& figures, const Corners& corners) {
  for (int sight = 0; sight < 3; ++sight) {
    double longest = 0;
    for (int i = 0; i < 3; ++i) {
      longest = std::max(longest, length(flatten(sight, corners[(i + 1) % 3] - corners[i])));
    }
    const bool flat = std::abs(normal_of(corners)[sight]) <= 2 * figures.tolerance * longest;
    if (flat && figures.along[sight].drawn()) return true;
  }
  return false;
}

std::vector<std::size_t> edges_in(const Wireframe& wireframe, const Corners& corners,
                                  double tolerance) {
  const Vec3 normal = normalized(normal_of(corners));
  const auto in_plane = [&](std::size_t vertex) {
    return std::abs(dot(wireframe.vertices[vertex] - corners[0], normal)) <= 2 * tolerance;
  };
  std::vector<std::size_t> found;
  for (std::size_t edge = 0; edge < wireframe.edges.size(); ++edge) {
    if (in_plane(wireframe.edges[edge][0]) && in_plane(wireframe.edges[edge][1])) {
      found.push_back(edge);
    }
  }
  return found;
}

// The vertices that are left when loose ends, at which the edges span no angle, are cut back.
std::set<std::size_t> loop_vertices(const Wireframe& wireframe, std::vector<std::size_t> edges) {
  for (;;) {
    std::map<std::size_t, Vec3> first_direction;
    std::set<std::size_t> held;
    for (const std::size_t edge : edges) {
      for (const int end : {0, 1}) {
        const std::size_t vertex = wireframe.edges[edge][end];
        const Vec3 away = normalized(wireframe.vertices[wireframe.edges[edge][1 - end]] -
                                     wireframe.vertices[vertex]);
        if (dot(first_direction.try_emplace(vertex, away).first->second, away) < 0.9999) {
          held.insert(vertex);
        }
      }
    }
    const std::size_t before = edges.size();
    std::erase_if(edges, [&](std::size_t edge) {
      return !held.contains(wireframe.edges[edge][0]) || !held.contains(wireframe.edges[edge][1]);
    });
    if (edges.size() == before) return held;
  }
}

// In how many views a curve or an arc passes the vertex, or might if the view were drawn.
int views_with_curves(const Figures& figures, const Vec3& vertex) {
  int views = 0;
  for (int sight = 0; sight < 3; ++sight) {
    const std::vector<Stroke>& strokes = figures.along[sight].strokes;
    views += strokes.empty() || std::any_of(strokes.begin(), strokes.end(), [&](const Stroke& s) {
               return s.shape != Shape::kSegment &&
                      distance(s, flatten(sight, vertex)) <= figures.overshoot;
             });
  }
  return views;
}

// A coordinate with few decimals was typed by someone; the others were computed and rounded.
bool is_typed(const Vec3& point) {
  const auto has_few_decimals = [](double x) { return std::abs(std::remainder(x, 1e-3)) < 1e-9; };
  return has_few_decimals(point.x) && has_few_decimals(point.y) && has_few_decimals(point.z);
}

// The three points that fix their plane best.
Corners best_corners(const std::vector<Vec3>& points) {
  Corners best;
  double best_score = 0;
  for (std::size_t c = 0; c < points.size(); ++c) {
    for (std::size_t b = 0; b < c; ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        const Corners corners{points[a], points[b], points[c]};
        const bool typed = std::all_of(corners.begin(), corners.end(), is_typed);
        const double score = length(normal_of(corners)) * (typed ? 100 : 1);
        if (score > best_score) best = corners;
        best_score = std::max(best_score, score);
      }
    }
  }
  return best;
}

// Adds the part of the points' plane that lies over `box` as seen along the plane's nearest axis.
void add_plane(const std::vector<Vec3>& points, const Box& box, Sheets& sheets) {
  const Corners corners = best_corners(points);
  const Vec3 normal = normal_of(corners);
  const int sight = dominant_axis(normal);
  const Vec2 low = flatten(sight, box.low);
  const Vec2 high = flatten(sight, box.high);
  std::vector<Vec3> sheet;
  for (const Vec2 corner : {low, Vec2{high.x, low.y}, high, Vec2{low.x, high.y}}) {
    const double depth = dot(corners[0] - lift(sight, corner, 0), normal) / normal[sight];
    sheet.push_back(lift(sight, corner, depth));
  }
  sheets.begin_primitive();
  sheets.add(sheet);
}

// Adds the plane of some edges if they can bound a face.
bool add_face(const Figures& figures, const Wireframe& wireframe,
              const std::vector<std::size_t>& edges, int curved_views, Sheets& sheets) {
  std::set<std::size_t> all;
  for (const std::size_t edge : edges)
    all.insert({wireframe.edges[edge][0], wireframe.edges[edge][1]});
  const bool curved =
      std::count_if(all.begin(), all.end(), [&](std::size_t vertex) {
        return views_with_curves(figures, wireframe.vertices[vertex]) >= curved_views;
      }) >= 2;
  std::vector<Vec3> points;
  Box box = curved ? figures.bounds : Box{};
  for (const std::size_t vertex : curved ? all : loop_vertices(wireframe, edges)) {
    points.push_back(wireframe.vertices[vertex]);
    box.include(points.back());
  }
  if (points.size() < 3) return false;
  add_plane(points, box.padded(figures.overshoot), sheets);
  return true;
}

}  // namespace

bool add_oblique_planes(const Figures& figures, int curved_views, Sheets& sheets) {
  const Wireframe wireframe = oblique_wireframe(figures);
  std::vector<std::vector<std::size_t>> edges_at(wireframe.vertices.size());
  for (std::size_t edge = 0; edge < wireframe.edges.size(); ++edge) {
    for (const std::size_t vertex : wireframe.edges[edge]) edges_at[vertex].push_back(edge);
  }
  std::set<std::pair<std::size_t, std::size_t>> coplanar;
  std::size_t tried = 0;
  std::size_t added = 0;
  for (std::size_t vertex = 0; vertex < edges_at.size(); ++vertex) {
    const auto far_end = [&](std::size_t edge) {
      return wireframe.vertices[wireframe.edges[edge][wireframe.edges[edge][0] == vertex ? 1 : 0]];
    };
    for (const std::size_t b : edges_at[vertex]) {
      for (const std::size_t a : edges_at[vertex]) {
        const Corners corners{wireframe.vertices[vertex], far_end(a), far_end(b)};
        if (a >= b || coplanar.contains({a, b}) || is_seen_edge_on(figures, corners)) continue;
        if (++tried > kMaxPlanesTried || added == kMaxPlanes) return false;
        const std::vector<std::size_t> edges = edges_in(wireframe, corners, figures.tolerance);
        for (const std::size_t second : edges) {
          for (const std::size_t first : edges) coplanar.insert({first, second});
        }
        added += add_face(figures, wireframe, edges, curved_views, sheets) ? 1 : 0;
      }
    }
  }
  return true;
}

}  // namespace kumiki::reconstruct
