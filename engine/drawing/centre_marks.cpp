#include "drawing/centre_marks.h"

#include "drawing/marks.h"
#include "drawing/neighbours.h"

namespace kumiki::drawing {

void set_aside_centre_marks(std::vector<Mark>& marks, double touch) {
  const Selection lines = with_role(marks, Role::kVisible);
  const std::vector<Gap> gaps = end_gaps(lines.strokes, touch);
  const auto check = [&](std::size_t i, const Stroke& ring) {
    const Stroke& line = lines.strokes[i];
    if (line.shape != Shape::kSegment || ring.shape != Shape::kArc || ring.sweep < 3) return;
    const bool open = gaps[2 * i].width > touch && gaps[2 * i + 1].width > touch;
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
