#include "drawing/picture/leftovers.h"

#include "drawing/picture/bands.h"

namespace kumiki::drawing::picture {

std::vector<Stroke> leftovers(const std::vector<Trail>& trails, const Sheet& sheet,
                              const Gauge& gauge) {
  Bands traced;
  for (const Mark& mark : sheet.marks) {
    const bool doubted = gauge.has_two_pens() && mark.role == Role::kOther &&
                         mark.pen == kThickPen && length(mark.stroke) < gauge.largest_letter();
    if (!doubted) traced.add(mark.stroke, gauge.thick / 2 + 1);
  }
  for (const Arrow& arrow : sheet.arrows) {
    traced.add(segment(arrow.tip, arrow.tip - arrow.direction * arrow.size), arrow.size / 3);
  }
  std::vector<Stroke> curves;
  Trail run;
  const auto flush = [&] {
    const bool counts = !run.empty() && length_of(run) > 2 * gauge.thick + 3 &&
                        gauge.is_thick(width_of(run)) && width_of(run) < 1.5 * gauge.thick;
    if (counts) {
      std::vector<Vec2> points;
      for (std::size_t i = 0; i + 2 < run.size(); i += 3) points.push_back(run[i].at);
      points.push_back(run.back().at);
      curves.push_back(curve(std::move(points)));
      traced.add(curves.back(), gauge.thick / 2);
    }
    run.clear();
  };
  for (const Trail& trail : trails) {
    for (const Section& section : trail) {
      const Vec2 at = gauge.straighten.point(section.at);
      traced.cover(at) ? flush() : run.push_back({at, section.width});
    }
    flush();
  }
  return curves;
}

}  // namespace kumiki::drawing::picture
