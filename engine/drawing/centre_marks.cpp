#include "drawing/centre_marks.h"

#include "drawing/marks.h"
#include "drawing/neighbours.h"

namespace kumiki::drawing {

void set_aside_centre_marks(std::vector<Mark>& marks, double touch) {
  Selection lines;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (!is_edge(marks[i].role)) continue;
    lines.marks.push_back(i);
    lines.strokes.push_back(marks[i].stroke);
  }
  const std::vector<Gap> gaps = end_gaps(lines.strokes, touch);
  const auto check = [&](std::size_t i, const Stroke& ring) {
    const Stroke& line = lines.strokes[i];
    if (line.shape != Shape::kSegment || ring.shape != Shape::kArc || ring.sweep < 3) return;
    const bool open = gaps[2 * i].width > touch && gaps[2 * i + 1].width > touch;
    // A dashed line may stop a gap short of its ends, so it must run right through the circle.
    const auto is_outside = [&](Vec2 end) { return distance(end, ring.centre) > ring.radius; };
    const bool crosses =
        is_outside(line.from()) && is_outside(line.to()) && length(line) < 4 * ring.radius;
    if (line.hidden && !crosses) return;
    const double off = cross(normalized(line.to() - line.from()), ring.centre - line.from());
    if (open && std::abs(off) < touch / 2 && distance(line, ring.centre) < ring.radius) {
      marks[lines.marks[i]].role = Role::kCentre;
    }
  };
  for (const auto& [a, b] : near_pairs(lines.strokes, 0)) {
    check(a, lines.strokes[b]);
    check(b, lines.strokes[a]);
  }
}

}  // namespace kumiki::drawing
