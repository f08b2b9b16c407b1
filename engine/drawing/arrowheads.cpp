#include "drawing/arrowheads.h"

#include "drawing/marks.h"
#include "drawing/neighbours.h"

namespace kumiki::drawing {
namespace {

/// An arrowhead is no longer than this share of the diagonal of all that is drawn.
constexpr double kMaxArrowShare = 0.03;

struct Head {
  Arrow arrow;
  Vec2 left;
  Vec2 right;
  /// Its wings, and then its base if it has one.
  std::vector<std::size_t> lines;
};

std::optional<Head> head_of(const std::vector<Stroke>& lines, Pair wings, double largest) {
  const Stroke& a = lines[wings.first];
  const Stroke& b = lines[wings.second];
  if (a.shape != Shape::kSegment || b.shape != Shape::kSegment || length(a) > largest) {
    return std::nullopt;
  }
  for (const std::size_t i : {0U, 1U}) {
    for (const std::size_t j : {0U, 1U}) {
      if (distance(end_of(a, i), end_of(b, j)) > 0.01 * length(a)) continue;
      const Vec2 left = end_of(a, i + 1);
      const Vec2 right = end_of(b, j + 1);
      const std::optional<Arrow> arrow = arrow_from(end_of(a, i), left, right);
      if (arrow && arrow->tip == end_of(a, i) && distance(left, right) > 0.15 * arrow->size) {
        return Head{*arrow, left, right, {wings.first, wings.second}};
      }
    }
  }
  return std::nullopt;
}

/// Notes the head's base, and tells whether a longer line runs into it from behind.
bool has_shaft(Head& head, const std::vector<Stroke>& lines, const std::vector<std::size_t>& near) {
  const Arrow& arrow = head.arrow;
  const double slack = 0.03 * arrow.size;
  bool found = false;
  for (const std::size_t i : near) {
    const Stroke& line = lines[i];
    if (line.shape != Shape::kSegment) continue;
    const auto ends_at = [&](Vec2 point) {
      return std::min(distance(line.from(), point), distance(line.to(), point)) < slack;
    };
    if (ends_at(head.left) && ends_at(head.right)) head.lines.push_back(i);
    found =
        found || (std::abs(cross(normalized(line.to() - line.from()), arrow.direction)) < 0.02 &&
                  distance(line, (head.left + head.right) / 2) < slack &&
                  distance(line, arrow.tip - arrow.direction * (1.2 * arrow.size)) < slack);
  }
  return found;
}

}  // namespace

void find_drawn_arrowheads(Sheet& sheet) {
  const Selection lines = with_role(sheet.marks, Role::kVisible);
  const double largest = kMaxArrowShare * bounds(lines.strokes).diagonal();
  const std::vector<Pair> pairs = near_pairs(lines.strokes, 1e-3 * largest);
  std::vector<std::vector<std::size_t>> near(lines.strokes.size());
  for (const auto& [a, b] : pairs) {
    near[a].push_back(b);
    near[b].push_back(a);
  }
  std::vector<Head> heads;
  for (const Pair& pair : pairs) {
    std::optional<Head> head = head_of(lines.strokes, pair, largest);
    if (head && has_shaft(*head, lines.strokes, near[pair.first])) heads.push_back(*head);
  }
  for (const Head& head : heads) {
    const bool has_twin = std::any_of(heads.begin(), heads.end(), [&](const Head& other) {
      return dot(other.arrow.direction, head.arrow.direction) < -0.999 &&
             std::abs(other.arrow.size / head.arrow.size - 1) < 0.02;
    });
    const bool like_known = std::any_of(
        sheet.arrows.begin(), sheet.arrows.end(),
        [&](const Arrow& known) { return std::abs(known.size / head.arrow.size - 1) < 0.02; });
    if (!has_twin && !like_known) continue;
    const bool filled =
        std::any_of(sheet.arrows.begin(), sheet.arrows.end(), [&](const Arrow& known) {
          return known.tip == head.arrow.tip && dot(known.direction, head.arrow.direction) > 0;
        });
    if (!filled) sheet.arrows.push_back(head.arrow);
    for (const std::size_t i : head.lines) sheet.marks[lines.marks[i]].role = Role::kDimension;
  }
}

}  // namespace kumiki::drawing
