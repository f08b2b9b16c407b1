#include "drawing/picture/dimensions.h"

namespace kumiki::drawing::picture {
namespace {

bool carries(const Line& line, const Arrow& arrow, const Gauge& gauge) {
  const Vec2 base = arrow.tip - arrow.direction * arrow.size;
  return !line.course.is_round() && std::abs(cross(line.course.along, arrow.direction)) < 0.1 &&
         std::abs(line.course.offset_of(base)) < gauge.thick / 2 + 0.5 &&
         distance(line.stroke(), base) < arrow.size / 2;
}

bool ends_past(const Line& line, std::size_t end, const Arrow& arrow) {
  return !line.course.is_round() && std::abs(dot(line.course.along, arrow.direction)) < 0.1 &&
         distance(line.stroke(), arrow.tip) < 0.5 * arrow.size &&
         distance(line.end_point(end), arrow.tip) < 1.5 * arrow.size;
}

/// Moves an end back to the nearest place where another line ends on this one, if there is one.
bool cut_back(Line& line, std::size_t end, const std::vector<Line>& lines, const Gauge& gauge) {
  double back = line.length() - 2 * gauge.thick - 2;
  bool found = false;
  for (const Line& other : lines) {
    for (const std::size_t other_end : {0U, 1U}) {
      const Vec2 point = other.end_point(other_end);
      if (other.track == line.track || distance(line.stroke(), point) > gauge.thick + 1) continue;
      const double step = outward(end) * (line.ends.at(end) - line.course.place_of(point, 0));
      found = found || step < back;
      back = std::min(back, step);
    }
  }
  const double place = line.ends.at(end) - outward(end) * back;
  line.ends.at(end) = line.span.ink.at(end) = place;
  line.span.own.at(end) = place - outward(end) * gauge.thick;
  return found;
}

}  // namespace

bool belongs_to_an_arrow(const Line& line, const std::vector<Arrow>& arrows, const Gauge& gauge) {
  return std::any_of(arrows.begin(), arrows.end(), [&](const Arrow& arrow) {
    return carries(line, arrow, gauge) || ends_past(line, 0, arrow) || ends_past(line, 1, arrow);
  });
}

bool is_diameter(const Line& line, const std::vector<Line>& lines, double beyond) {
  return !line.course.is_round() && std::any_of(lines.begin(), lines.end(), [&](const Line& ring) {
    const double place = line.course.place_of(ring.course.origin, 0);
    const auto [near, far] = std::minmax({place - line.ends[0], line.ends[1] - place});
    return ring.course.is_round() && ring.length() > 3 * ring.course.radius &&
           std::abs(line.course.offset_of(ring.course.origin)) < 1 &&
           near > ring.course.radius + beyond && far < 3 * near;
  });
}

void remove_crosses(std::vector<Line>& lines) {
  std::vector<Line> rings = lines;
  std::erase_if(rings, [](const Line& line) { return !line.span.closed; });
  std::erase_if(lines, [&](const Line& line) {
    const auto crosses = [&](const Line& ring) {
      const Vec2 centre = ring.course.origin;
      const double radius = ring.course.radius;
      return std::abs(line.course.offset_of(centre)) < 1 &&
             distance(line.stroke(), centre) < radius / 2 && line.length() < 6 * radius;
    };
    return line.open_ends() > 0 && !line.course.is_round() &&
           std::any_of(rings.begin(), rings.end(), crosses);
  });
}

void remove_dimensions(std::vector<Line>& lines, const std::vector<Arrow>& arrows,
                       const Gauge& gauge) {
  const auto any_arrow = [&](const auto& test) {
    return std::any_of(arrows.begin(), arrows.end(), test);
  };
  std::erase_if(lines, [&](const Line& line) {
    return any_arrow([&](const Arrow& arrow) { return carries(line, arrow, gauge); });
  });
  const std::vector<Line> before = lines;
  for (Line& line : lines) {
    for (const std::size_t end : {0U, 1U}) {
      const auto is_met = [&](const Arrow& arrow) { return ends_past(line, end, arrow); };
      if (!line.is_open(end) || !any_arrow(is_met)) continue;
      if (!cut_back(line, end, before, gauge)) line.role = Role::kDimension;
    }
  }
  std::erase_if(lines, [](const Line& line) { return line.role == Role::kDimension; });
}

}  // namespace kumiki::drawing::picture
