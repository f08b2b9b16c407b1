#include "reconstruct/cut_faces.h"

#include <algorithm>
#include <cmath>

#include "drawing/marks.h"
#include "reconstruct/cutters.h"
#include "reconstruct/figures.h"
#include "reconstruct/junctions.h"
#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki::reconstruct {
namespace {

/// Facets may put a point on the wrong side of a line within this share of the view's diagonal.
constexpr double kFacetShare = 0.002;
/// The pitch of hatching is measured at about this many of its lines.
constexpr std::size_t kPitchSamples = 50;

/// Tells hatched points from others by what lies beside them, across the hatching.
class Hatching {
 public:
  Hatching(const drawing::View& view, double tolerance)
      : lines_(view.hatching), tolerance_(tolerance), size_(bounds(view.strokes).diagonal()) {
    for (const Stroke& stroke : view.strokes) {
      if (!stroke.hidden) outlines_.push_back(stroke);
    }
    std::vector<double> gaps;
    for (std::size_t i = 0; i < lines_.size(); i += 1 + lines_.size() / kPitchSamples) {
      const Vec2 middle = point_at(lines_[i], 0.5);
      const Vec2 way = across(lines_[i]);
      gaps.push_back(std::min(first_hit(lines_, middle + way * (2 * tolerance), way).distance,
                              first_hit(lines_, middle - way * (2 * tolerance), -way).distance));
    }
    std::sort(gaps.begin(), gaps.end());
    pitch_ = gaps[gaps.size() * 4 / 5];
  }

  /// The index of a hatch line beside the point, if no outline parts them.
  [[nodiscard]] std::optional<std::size_t> line_beside(Vec2 point) const {
    const Vec2 way = across(lines_.front());
    for (const Vec2 side : {way, -way}) {
      const Hit hit = first_hit(lines_, point, side);
      if (hit.distance < first_hit(outlines_, point, side).distance - margin()) return hit.index;
    }
    return std::nullopt;
  }

  /// Whether hatching would have had a line between the outlines around the point.
  [[nodiscard]] bool has_room(Vec2 point) const {
    const Vec2 way = across(lines_.front());
    return first_hit(outlines_, point, way).distance + first_hit(outlines_, point, -way).distance >
           1.2 * pitch_ + 2 * margin();
  }

  [[nodiscard]] bool is_on_outline(Vec2 point) const {
    return std::any_of(outlines_.begin(), outlines_.end(),
                       [&](const Stroke& stroke) { return distance(stroke, point) < margin(); });
  }

 private:
  struct Hit {
    double distance = 0;
    std::size_t index = 0;
  };

  static Vec2 across(const Stroke& line) { return left_of(normalized(line.to() - line.from())); }
  [[nodiscard]] double margin() const { return 2 * tolerance_ + kFacetShare * size_; }

  [[nodiscard]] Hit first_hit(const std::vector<Stroke>& strokes, Vec2 from, Vec2 way) const {
    const Stroke ray = drawing::segment(from, from + way * size_);
    Hit first{size_, 0};
    for (std::size_t i = 0; i < strokes.size(); ++i) {
      for (const Vec2 point : crossings(ray, strokes[i], tolerance_)) {
        if (distance(from, point) < first.distance) first = {distance(from, point), i};
      }
    }
    return first;
  }

  const std::vector<Stroke>& lines_;
  std::vector<Stroke> outlines_;
  double tolerance_;
  double size_;
  double pitch_ = 0;
};

// The centre of the widest circle within any of a face's triangles.
Vec2 point_within(const Complex& complex, Face face, int sight) {
  const FaceTriangles pieces = triangulate(complex, face);
  Vec2 best;
  double widest = -1;
  for (const Triangle& triangle : pieces.triangles) {
    const auto corner = [&](int i) {
      return flatten(sight, position_of(complex, pieces.vertices[triangle[i % 3]]));
    };
    Vec2 sum;
    double around = 0;
    for (int i = 0; i < 3; ++i) {
      const double opposite = distance(corner(i + 1), corner(i + 2));
      sum = sum + corner(i) * opposite;
      around += opposite;
    }
    const double radius = std::abs(cross(corner(1) - corner(0), corner(2) - corner(0))) / around;
    if (radius > widest) best = sum / around;
    widest = std::max(widest, radius);
  }
  return best;
}

}  // namespace

std::vector<Fault> hatching_faults(const Boundary& whole, const drawing::Reading& reading,
                                   std::size_t view) {
  const Cells& cells = whole.cells();
  const Complex& complex = cells.complex();
  const drawing::ViewAxes& axes = reading.views[view].axes;
  const Hatching hatching(reading.views[view], tolerance_of(reading));
  std::vector<Fault> faults;
  for (const Face face : cells.faces) {
    const double facing = complex[face].plane.normal()[axes.sight] * axes.sight_sign;
    const Volume behind = volume_of(complex, {face, facing > 0});
    if (std::abs(facing) < 0.5 || is_cut_away(cells, view, behind) ||
        !is_cut_away(cells, view, volume_of(complex, {face, facing < 0}))) {
      continue;
    }
    const Vec2 point = point_within(complex, face, axes.sight);
    if (hatching.is_on_outline(point)) continue;
    if (const std::optional<std::size_t> line = hatching.line_beside(point)) {
      faults.push_back({Fault::Kind::unfilled, ~whole.material(behind), view, *line, {}, {}});
    } else if (hatching.has_room(point)) {
      faults.push_back({Fault::Kind::rib, whole.material(behind), view, 0, {}, {}});
    }
  }
  std::erase_if(faults, [](const Fault& fault) { return fault.when == kFalse; });
  return faults;
}

}  // namespace kumiki::reconstruct
