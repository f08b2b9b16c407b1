#include "drawing/corrections.h"

#include <utility>

#include "drawing/fit.h"

namespace kumiki::drawing {
namespace {

bool lies_along(const Stroke& piece, const Stroke& line, double reach) {
  constexpr int kSamples = 8;
  for (int i = 0; i <= kSamples; ++i) {
    if (distance(line, point_at(piece, static_cast<double>(i) / kSamples)) > reach) return false;
  }
  return true;
}

/// The stroke, cut wherever an end of `line` lies on it.
std::vector<Stroke> cut_at_ends(const Stroke& stroke, const Stroke& line, double reach) {
  const double whole = length(stroke);
  std::vector<double> places;
  for (const Vec2 end : {line.from(), line.to()}) {
    if (distance(stroke, end) <= reach) places.push_back(place_on(stroke, end));
  }
  std::sort(places.begin(), places.end());
  std::vector<Stroke> pieces;
  double last = 0;
  for (const double place : places) {
    if (place < last + 2 * reach || place > whole - 2 * reach) continue;
    pieces.push_back(part_of(stroke, last, place));
    last = place;
  }
  pieces.push_back(last == 0 ? stroke : part_of(stroke, last, whole));
  return pieces;
}

Mark users_mark(Stroke stroke, Role role) {
  stroke.hidden = role == Role::kHidden;
  return {std::move(stroke), role, kUsersPen};
}

void correct_line(std::vector<Mark>& marks, const Stroke& line, Role role, double reach) {
  const Rect area = bounds(line).padded(reach);
  const auto is_meant = [&](const Stroke& piece) { return lies_along(piece, line, reach); };
  std::vector<Mark> corrected;
  bool drawn = false;
  for (Mark& mark : marks) {
    const bool near = area.overlaps(bounds(mark.stroke));
    const auto pieces = near ? cut_at_ends(mark.stroke, line, reach) : std::vector<Stroke>();
    if (std::none_of(pieces.begin(), pieces.end(), is_meant)) {
      corrected.push_back(std::move(mark));
      continue;
    }
    drawn = drawn || lies_along(line, mark.stroke, reach);
    for (const Stroke& piece : pieces) {
      corrected.push_back(is_meant(piece) ? users_mark(piece, role)
                                          : Mark{piece, mark.role, mark.pen});
    }
  }
  if (!drawn && is_edge(role)) corrected.push_back(users_mark(line, role));
  marks = std::move(corrected);
}

}  // namespace

void correct_lines(Sheet& sheet, const std::vector<LineCorrection>& lines, double reach) {
  const Map2 to_sheet = inverse(sheet_to_file(sheet));
  for (const LineCorrection& line : lines) {
    const Stroke stroke = simplest(mapped(curve(line.points), to_sheet), 0);
    if (length(stroke) > 0) correct_line(sheet.marks, stroke, line.role, reach);
  }
}

}  // namespace kumiki::drawing
