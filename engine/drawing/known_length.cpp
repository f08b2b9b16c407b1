#include "drawing/known_length.h"

#include "drawing/marks.h"
#include "drawing/reconcile.h"

namespace kumiki::drawing {
namespace {

void enlarge(View& view, double factor) {
  for (std::vector<Stroke>* strokes : {&view.strokes, &view.centre_lines, &view.hatching}) {
    for (Stroke& stroke : *strokes) {
      for (Vec2& point : stroke.points) point = point * factor;
      stroke.centre = stroke.centre * factor;
      stroke.radius *= factor;
    }
  }
  view.longest_lone_dash *= factor;
  view.grain *= factor;
  view.to_file = then(scale_by(1 / factor, 1 / factor), view.to_file);
}

}  // namespace

double scale_to(const KnownLength& known, std::vector<View>& views) {
  double drawn = 0;
  for (const View& view : views) {
    const Rect box = bounds(view.strokes);
    const int axis = known.axis ? local_axis(view, *known.axis) : 0;
    if (axis >= 0) drawn = std::max(drawn, known.axis ? box.size()[axis] : max_side(box));
  }
  const double factor = known.millimetres / drawn;
  for (View& view : views) enlarge(view, factor);
  return factor;
}

}  // namespace kumiki::drawing
