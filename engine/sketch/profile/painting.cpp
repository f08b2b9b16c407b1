#include "sketch/profile/painting.h"

#include <cstddef>

#include "sketch/profile/network.h"

namespace kumiki::sketch {
namespace {

/// A piece is tested off its middle, where no symmetry puts another arc's chord.
constexpr double kProbeShare = 0.4871;

/// That of its chords, and one more turn between an arc and its chord.
int winding_about(const Contour& contour, const Vec3& at) {
  int winding = 0;
  for (const Span& span : contour.spans) {
    const double side = cross(span.to - span.from, at - span.from).z;
    if (span.from.y <= at.y && span.to.y > at.y && side > 0) ++winding;
    if (span.from.y > at.y && span.to.y <= at.y && side < 0) --winding;
    if (span.round() && (span.closed() || side * span.sweep < 0) &&
        length(at - span.centre) < span.radius()) {
      winding += span.sweep > 0 ? 1 : -1;
    }
  }
  return winding;
}

class Picture {
 public:
  explicit Picture(const std::vector<Coat>& coats) : coats_(coats) {
    for (const Coat& coat : coats) {
      std::vector<Box>& boxes = boxes_.emplace_back();
      for (const Contour& contour : coat.contours) {
        Box& box = boxes.emplace_back();
        for (const Span& span : contour.spans) box.include(span.box());
      }
    }
  }

  [[nodiscard]] bool painted_at(const Vec3& at) const {
    for (std::size_t i = coats_.size(); i-- > 0;) {
      if (covers(i, at)) return !coats_[i].erases;
    }
    return false;
  }

 private:
  [[nodiscard]] bool covers(std::size_t index, const Vec3& at) const {
    const Coat& coat = coats_[index];
    int winding = 0;
    int switches = 0;
    for (std::size_t i = 0; i < coat.contours.size(); ++i) {
      if (!boxes_[index][i].overlaps({at, at})) continue;
      const Contour& contour = coat.contours[i];
      (contour.directed && !coat.even_odd ? winding : switches) += winding_about(contour, at);
    }
    return (winding != 0) != (switches % 2 != 0);
  }

  const std::vector<Coat>& coats_;
  std::vector<std::vector<Box>> boxes_;
};

}  // namespace

std::vector<Span> painted_border(const std::vector<Coat>& coats, double slack) {
  std::vector<Span> spans;
  for (const Coat& coat : coats) {
    for (const Contour& contour : coat.contours) {
      spans.insert(spans.end(), contour.spans.begin(), contour.spans.end());
    }
  }
  const Picture picture(coats);
  std::vector<Span> border;
  for (const Piece& piece : network_of(spans, slack).pieces) {
    const Vec3 at = piece.span.at(kProbeShare);
    const Vec3 aside = left_of(piece.span.direction_at(kProbeShare)) * (2 * slack);
    if (picture.painted_at(at + aside) != picture.painted_at(at - aside)) {
      border.push_back(piece.span);
    }
  }
  return border;
}

}  // namespace kumiki::sketch
