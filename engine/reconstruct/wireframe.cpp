#include "reconstruct/wireframe.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace kumiki::reconstruct {
namespace {

bool lies_on(const Slope& slope, Vec2 point, double tolerance) {
  const double place = slope.place_of(point);
  return std::abs(slope.offset_of(point)) <= tolerance &&
         covers(slope.drawn, {place, place}, tolerance);
}

// The junctions whose first coordinate is `x`. A figure keeps them in that order.
std::vector<Vec2> junctions_at(const Figure& figure, double x, double tolerance) {
  const auto by_x = [](Vec2 a, Vec2 b) { return a.x < b.x; };
  const std::vector<Vec2>& all = figure.junctions;
  return {std::lower_bound(all.begin(), all.end(), Vec2{x - tolerance, 0}, by_x),
          std::upper_bound(all.begin(), all.end(), Vec2{x + tolerance, 0}, by_x)};
}

bool shows_vertex(const Figures& figures, int sight, const Vec3& vertex) {
  if (!figures.along[sight].drawn()) return true;
  const Vec2 point = flatten(sight, vertex);
  const std::vector<Vec2> column = junctions_at(figures.along[sight], point.x, figures.tolerance);
  return std::any_of(column.begin(), column.end(),
                     [&](Vec2 other) { return std::abs(other.y - point.y) <= figures.tolerance; });
}

bool shows_edge(const Figures& figures, int sight, const Vec3& from, const Vec3& to) {
  const double tolerance = figures.tolerance;
  const Vec2 a = flatten(sight, from);
  const Vec2 b = flatten(sight, to);
  if (!figures.along[sight].drawn() || distance(a, b) <= 2 * tolerance) return true;
  for (int slot = 0; slot < 2; ++slot) {
    if (std::abs(a[slot] - b[slot]) > tolerance) continue;
    return covers(figures.level(sight, axes_across(sight)[slot], a[slot]),
                  between(a[1 - slot], b[1 - slot]), tolerance);
  }
  const std::vector<Slope>& slopes = figures.along[sight].slopes;
  return std::any_of(slopes.begin(), slopes.end(), [&](const Slope& slope) {
    return lies_on(slope, a, tolerance) && lies_on(slope, b, tolerance) &&
           covers(slope.drawn, between(slope.place_of(a), slope.place_of(b)), tolerance);
  });
}

std::size_t index_of(Wireframe& wireframe, const Vec3& vertex, double tolerance) {
  for (std::size_t i = 0; i < wireframe.vertices.size(); ++i) {
    if (max_norm(wireframe.vertices[i] - vertex) <= tolerance) return i;
  }
  wireframe.vertices.push_back(vertex);
  return wireframe.vertices.size() - 1;
}

// The candidate vertices that project onto a slope.
std::set<std::size_t> vertices_over(const Figures& figures, int sight, const Slope& slope,
                                    Wireframe& wireframe) {
  const auto [u, v] = axes_across(sight);
  const int second = figures.along[u].drawn() ? u : v;
  const int shared = third_axis(sight, second);
  std::set<std::size_t> found;
  for (const Vec2 point : figures.along[sight].junctions) {
    if (!lies_on(slope, point, figures.tolerance)) continue;
    for (const Vec2 other : figures.along[second].junctions) {
      const Vec3 vertex = lift(sight, point, other[slot_of(second, sight)]);
      if (std::abs(other[slot_of(second, shared)] - vertex[shared]) <= figures.tolerance &&
          shows_vertex(figures, shared, vertex)) {
        found.insert(index_of(wireframe, vertex, figures.tolerance));
      }
    }
  }
  return found;
}

}  // namespace

Wireframe oblique_wireframe(const Figures& figures) {
  Wireframe wireframe;
  std::set<std::array<std::size_t, 2>> edges;
  const auto join = [&](std::size_t a, std::size_t b) {
    for (int sight = 0; sight < 3; ++sight) {
      if (!shows_edge(figures, sight, wireframe.vertices[a], wireframe.vertices[b])) return;
    }
    edges.insert({a, b});
  };
  for (int sight = 0; sight < 3; ++sight) {
    for (const Slope& slope : figures.along[sight].slopes) {
      const std::set<std::size_t> over = vertices_over(figures, sight, slope, wireframe);
      for (const std::size_t b : over) {
        for (const std::size_t a : over) {
          const Vec2 step = flatten(sight, wireframe.vertices[b] - wireframe.vertices[a]);
          if (a < b && length(step) > 2 * figures.tolerance) join(a, b);
        }
      }
    }
  }
  for (int missing = 0; missing < 3; ++missing) {
    if (figures.along[missing].drawn()) continue;
    for (std::size_t b = 0; b < wireframe.vertices.size(); ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        const Vec3 step = wireframe.vertices[b] - wireframe.vertices[a];
        if (length(flatten(missing, step)) <= figures.tolerance) join(a, b);
      }
    }
  }
  wireframe.edges.assign(edges.begin(), edges.end());
  return wireframe;
}

}  // namespace kumiki::reconstruct
