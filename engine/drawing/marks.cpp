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
  double total = 0;
  for (const Mark& mark : marks) {
    if (mark.role != Role::kVisible) continue;
    lengths.push_back(bounds(mark.stroke).diagonal());
    total += std::sqrt(std::sqrt(lengths.back()));
  }
  std::sort(lengths.begin(), lengths.end());
  double below = 0;
  for (const double size : lengths) {
    below += std::sqrt(std::sqrt(size));
    if (below >= total / 2) return size;
  }
  return 0;
}

Rect bounds(const std::vector<Stroke>& strokes) {
  Rect box;
  for (const Stroke& stroke : strokes) box.include(bounds(stroke));
  return box;
}

}  // namespace kumiki::drawing
