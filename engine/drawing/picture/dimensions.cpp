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

bool ends_on(const Line& line, Vec2 point, const Gauge& gauge) {
  return distance(line.stroke(), point) <= gauge.thick + 1;
}

/// Where other lines end on this one.
std::vector<Vec2> ends_upon(const Line& line, const std::vector<Line>& lines, const Gauge& gauge) {
  std::vector<Vec2> points;
  for (const Line& other : lines) {
    for (const std::size_t end : {0U, 1U}) {
      const Vec2 point = other.end_point(end);
      if (other.track != line.track && ends_on(line, point, gauge)) points.push_back(point);
    }
  }
  return points;
}

std::vector<Vec2> crossings_with(const Line& line, const std::vector<Line>& lines,
                                 const Gauge& gauge) {
  std::vector<Vec2> points;
  for (const Line& other : lines) {
    if (other.track == line.track) continue;
    for (const Meeting& meeting : meetings(line.course, other.course, 0)) {
      if (ends_on(line, meeting.at, gauge) && ends_on(other, meeting.at, gauge)) {
        points.push_back(meeting.at);
      }
    }
  }
  return points;
}

/// Moves an end back to the nearest of some points on the line, if that leaves any of it.
bool cut_back(Line& line, std::size_t end, const std::vector<Vec2>& points, const Gauge& gauge) {
  const double most = line.length() - 2 * gauge.thick - 2;
  double back = most;
  for (const Vec2 point : points) {
    back = std::min(back, outward(end) * (line.ends.at(end) - line.course.place_of(point, 0)));
  }
  if (back == most) return false;
  const double place = line.ends.at(end) - outward(end) * back;
  line.ends.at(end) = line.span.ink.at(end) = place;
  line.span.own.at(end) = place - outward(end) * gauge.thick;
  return true;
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
  const auto is_extended = [&](const Line& line, std::size_t end) {
    return line.is_open(end) &&
           any_arrow([&](const Arrow& arrow) { return ends_past(line, end, arrow); });
  };
  const std::vector<Line> before = lines;
  // Edges that run on as extension lines. Where two leave one corner, neither ends there.
  std::vector<Line> extended = lines;
  std::erase_if(extended, [&](const Line& line) {
    return !(is_extended(line, 0) || is_extended(line, 1)) ||
           (line.open_ends() == 2 && ends_upon(line, before, gauge).empty());
  });
  for (Line& line : lines) {
    for (const std::size_t end : {0U, 1U}) {
      if (!is_extended(line, end)) continue;
      std::vector<Vec2> corners = ends_upon(line, before, gauge);
      const std::optional<Joint>& far = line.joints.at(1 - end);
      if (far || !corners.empty()) {
        for (const Vec2 point : crossings_with(line, extended, gauge)) corners.push_back(point);
      }
      if (cut_back(line, end, corners, gauge)) continue;
      // An edge within a view runs on through the outline.
      if (far && !far->tangent && cut_back(line, end, crossings_with(line, before, gauge), gauge)) {
        continue;
      }
      line.role = Role::kDimension;
    }
  }
  std::erase_if(lines, [](const Line& line) { return line.role == Role::kDimension; });
}

}  // namespace kumiki::drawing::picture
