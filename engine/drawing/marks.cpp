#include "drawing/marks.h"

namespace kumiki::drawing {

Selection with_role(const std::vector<Mark>& marks, Role role) {
  Selection selection;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (marks[i].role != role) continue;
    selection.strokes.push_back(marks[i].stroke);
    selection.marks.push_back(i);
  }
  return selection;
}

void replace_marks(std::vector<Mark>& marks, const std::vector<std::size_t>& spent,
                   const std::vector<Mark>& fresh) {
  for (const std::size_t i : spent) marks[i].stroke.points.clear();
  std::erase_if(marks, [](const Mark& mark) { return mark.stroke.points.empty(); });
  marks.insert(marks.end(), fresh.begin(), fresh.end());
}

double typical_length(const std::vector<Mark>& marks) {
  std::vector<double> lengths;
  Rect sheet;
  for (const Mark& mark : marks) {
    if (mark.role != Role::kVisible) continue;
    const Rect box = bounds(mark.stroke);
    lengths.push_back(box.diagonal());
    sheet.include(box);
  }
  std::sort(lengths.begin(), lengths.end());
  // Lettering has many lines and a frame long ones, so each counts by its length, up to a limit.
  const double limit = 0.04 * sheet.diagonal();
  double rest = 0;
  for (const double size : lengths) rest += 0.4 * std::min(size, limit);
  for (const double size : lengths) {
    rest -= std::min(size, limit);
    if (rest <= 0) return size;
  }
  return 0;
}

Rect bounds(const std::vector<Stroke>& strokes) {
  Rect box;
  for (const Stroke& stroke : strokes) box.include(bounds(stroke));
  return box;
}

}  // namespace kumiki::drawing
