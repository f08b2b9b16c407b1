#include "drawing/annotation.h"

#include <map>

#include "drawing/dimension_text.h"
#include "drawing/marks.h"

namespace kumiki::drawing {
namespace {

/// Beyond this many, the triangles are a pattern and no arrowheads.
constexpr std::size_t kMaxArrows = 2000;
/// A line meets an arrowhead within this share of the head's size.
constexpr double kArrowSlack = 0.12;

/// Whether the segment runs along the arrow, and reaches its head.
bool is_shaft(const Stroke& line, const Arrow& arrow) {
  const double slack = kArrowSlack * arrow.size;
  return line.shape == Shape::kSegment &&
         std::abs(cross(arrow.direction, line.from() - arrow.tip)) < slack &&
         std::abs(cross(arrow.direction, line.to() - arrow.tip)) < slack &&
         distance(line, arrow.tip - arrow.direction * (arrow.size / 2)) < arrow.size / 2 + slack;
}

/// Whether the segment crosses the arrow's tip squarely. It may be an edge of the part, too.
bool is_witness(const Stroke& line, const Arrow& arrow) {
  return line.shape == Shape::kSegment &&
         std::abs(dot(normalized(line.to() - line.from()), arrow.direction)) < 0.02 &&
         distance(line, arrow.tip) < kArrowSlack * arrow.size;
}

/// The nearest arrow on the same line that points the other way.
const Arrow* opposite_of(const Arrow& arrow, const std::vector<Arrow>& arrows) {
  const Arrow* best = nullptr;
  double best_rank = Rect::kFar;
  for (const Arrow& other : arrows) {
    const Vec2 step = other.tip - arrow.tip;
    if (dot(arrow.direction, other.direction) > -0.9999 || length(step) < 0.1 * arrow.size ||
        std::abs(cross(arrow.direction, step)) > kArrowSlack * arrow.size) {
      continue;
    }
    // Heads point inward only where the length is too short to hold them.
    const bool inward = dot(step, arrow.direction) > 0;
    if (inward && length(step) > 8 * arrow.size) continue;
    if (length(step) < best_rank) {
      best_rank = length(step);
      best = &other;
    }
  }
  return best;
}

std::optional<Dimension> stated_between(const Arrow& a, const Arrow& b,
                                        const std::vector<Label>& labels) {
  const double span = distance(a.tip, b.tip);
  std::optional<Dimension> nearest;
  double nearest_distance = Rect::kFar;
  for (const Label& label : labels) {
    const Vec2 step = label.at - (a.tip + b.tip) / 2;
    const double reach = 2.5 * std::max(label.height, a.size);
    const double across = std::abs(cross(a.direction, step));
    const double along = std::abs(dot(a.direction, step));
    if (across > reach || along > span / 2 + 2 * reach) continue;
    const std::optional<Dimension> dimension = read_dimension(label.text, span);
    if (!dimension || across + along / 2 >= nearest_distance) continue;
    nearest = dimension;
    nearest_distance = across + along / 2;
  }
  return nearest;
}

void read_dimensions(Sheet& sheet) {
  for (const Arrow& arrow : sheet.arrows) {
    const Arrow* other = opposite_of(arrow, sheet.arrows);
    if (other == nullptr || other < &arrow || opposite_of(*other, sheet.arrows) != &arrow) continue;
    if (const auto dimension = stated_between(arrow, *other, sheet.labels)) {
      sheet.dimensions.push_back(*dimension);
    }
  }
}

/// An extension line has the shaft's pen, and ends just past the arrow.
void set_aside_lines(std::vector<Mark>& marks, const Selection& lines, const Arrow& arrow) {
  std::optional<int> pen;
  for (std::size_t i = 0; i < lines.marks.size(); ++i) {
    if (!is_shaft(lines.strokes[i], arrow)) continue;
    marks[lines.marks[i]].role = Role::kDimension;
    pen = marks[lines.marks[i]].pen;
  }
  for (std::size_t i = 0; i < lines.marks.size(); ++i) {
    const Stroke& line = lines.strokes[i];
    if (marks[lines.marks[i]].pen != pen || !is_witness(line, arrow)) continue;
    const double overhang =
        std::min(distance(line.from(), arrow.tip), distance(line.to(), arrow.tip));
    if (overhang <= 1.3 * arrow.size) marks[lines.marks[i]].role = Role::kDimension;
  }
}

}  // namespace

std::vector<int> set_aside_dimensions(Sheet& sheet) {
  if (sheet.arrows.empty() || sheet.arrows.size() > kMaxArrows) return {};
  read_dimensions(sheet);
  const Selection lines = with_role(sheet.marks, Role::kVisible);
  for (const Arrow& arrow : sheet.arrows) set_aside_lines(sheet.marks, lines, arrow);

  // Each line of a dimension counts for its pen, and each other line half as much against it.
  std::map<int, int> votes;
  for (const std::size_t i : lines.marks) {
    votes[sheet.marks[i].pen] += sheet.marks[i].role == Role::kDimension ? 2 : -1;
  }
  std::vector<int> pens;
  for (const auto& [pen, vote] : votes) {
    if (vote > 0 && votes.size() > 1) pens.push_back(pen);
  }
  return pens;
}

}  // namespace kumiki::drawing
