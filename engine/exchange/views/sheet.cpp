#include "exchange/views/sheet.h"

#include <algorithm>
#include <cmath>

#include "exchange/text.h"
#include "exchange/views/overlay.h"

namespace kumiki::exchange::views {
namespace {

/// On paper, in mm.
constexpr double kMargin = 10;
constexpr double kBetweenViews = 26;
constexpr double kAroundViews = 18;
constexpr double kDimensionOffset = 10;
constexpr double kOverhang = 2.5;
constexpr double kBlockWidth = 170;
constexpr double kBlockHeight = 18;

enum LayerPlace { kFrame, kCentre, kHidden, kVisible };

struct PlacedView {
  View view;
  Box box;
};

std::string rounded_figure(double value) { return decimal(std::round(value * 1000) / 1000); }

double scale_that_fits(const Vec3& size, const Vec3& paper) {
  const Vec3 room = paper - Vec3{1, 1, 0} * (2 * kMargin + 2 * kAroundViews + kBetweenViews) -
                    Vec3{0, kBlockHeight - 8, 0};
  const double most = std::min({room.x / (size.x + size.y), room.y / (size.z + size.y), 1000.0});
  const double power = std::pow(10, std::floor(std::log10(most)));
  return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
}

class SheetMaker {
 public:
  SheetMaker(const Vec3& size, const std::string& title, bool first_angle)
      : first_angle_(first_angle) {
    sheet_.title = title;
    sheet_.paper =
        scale_that_fits(size, {297, 210, 0}) >= 1 ? Vec3{297, 210, 0} : Vec3{420, 297, 0};
    sheet_.scale = scale_that_fits(size, sheet_.paper);
    sheet_.layers = {{{kFrameLayer, 0.35, {}}, {}},
                     {{"Centre", 0.18, {8, 1.2, 1, 1.2}}, {}},
                     {{"Hidden", 0.25, {2.4, 1}}, {}},
                     {{"Visible", 0.5, {}}, {}}};
  }

  /// A length on paper, on the part.
  [[nodiscard]] double real(double on_paper) const { return on_paper / sheet_.scale; }

  Sheet make(PlacedView front, PlacedView top, PlacedView right) && {
    const double gap = real(kBetweenViews);
    const Vec3 own = front.box.high - front.box.low;
    const Vec3 more{gap + right.box.high.x - right.box.low.x, gap + top.box.high.y - top.box.low.y,
                    0};
    const Vec3 centre = (sheet_.paper + Vec3{0, kBlockHeight, 0}) * real(0.5);
    Vec3 shift = centre - (own + (first_angle_ ? -more : more)) / 2 - front.box.low;
    // A shift by whole millimetres of paper keeps round coordinates round.
    const auto whole = [&](double value) { return real(std::round(value * sheet_.scale)); };
    shift = {whole(shift.x), whole(shift.y), 0};
    const Vec3 low = front.box.low + shift;
    const Vec3 corner = low + (first_angle_ ? -more : own + Vec3{gap, gap, 0});
    place(front, shift);
    place(top, {shift.x, whole(corner.y - top.box.low.y), 0});
    place(right, {whole(corner.x - right.box.low.x), shift.y, 0});
    add_dimension(front, 0);
    add_dimension(front, 1);
    add_dimension(top, 1);
    add_frame();
    return std::move(sheet_);
  }

 private:
  void place(PlacedView& placed, const Vec3& shift) {
    placed.box = {placed.box.low + shift, placed.box.high + shift};
    for (auto [arcs, layer] : {std::pair{&placed.view.visible, kVisible},
                               {&placed.view.hidden, kHidden},
                               {&placed.view.centre_lines, kCentre}}) {
      for (Arc& arc : *arcs)
        sheet_.layers[layer].arcs.push_back(arc = mapped(arc, translation(shift)));
    }
  }

  /// The overall size along an axis, on the side of the view where no other one stands.
  void add_dimension(const PlacedView& placed, int axis) {
    const Box& box = placed.box;
    const double size = box.high[axis] - box.low[axis];
    if (size < 1e-3) return;
    const Vec3 along = unit_axis(axis);
    const Vec3 out = unit_axis(1 - axis) * (first_angle_ ? 1 : -1);
    const double level = dot(first_angle_ ? box.high : box.low, out) + real(kDimensionOffset);
    // Arrows that do not fit between the extension lines point at them from outside.
    const double inward = size > real(3 * kArrowLength) ? 1 : -1;
    Dimension dimension;
    for (const int end : {0, 1}) {
      const double coordinate = (end == 0 ? box.low : box.high)[axis];
      Vec3& from = dimension.measured[end] = along * coordinate - out * real(1e4);
      for (const Arc& arc : placed.view.visible) {
        for (const Vec3& point : extremes(arc)) {
          if (std::abs(point[axis] - coordinate) < 1e-4 && dot(point - from, out) > 0)
            from[1 - axis] = point[1 - axis];
        }
      }
      const Vec3 tip = dimension.tips[end] = along * coordinate + out * level;
      const Vec3 tail = tip + along * real(kArrowLength * (end == 0 ? inward : -inward));
      dimension.arrowheads[end] = {tip, tail + out * real(0.5), tail - out * real(0.5)};
      dimension.lines.push_back(brep::straight_arc(from + out * real(1), tip + out * real(2)));
    }
    const Vec3 beyond = along * real(inward > 0 ? 0 : 2 * kArrowLength);
    dimension.lines.push_back(
        brep::straight_arc(dimension.tips[0] - beyond, dimension.tips[1] + beyond));
    const Vec3 lift = Vec3{-along.y, along.x, 0} * real(1);
    dimension.figure = {rounded_figure(size), (dimension.tips[0] + dimension.tips[1]) / 2 + lift,
                        real(kFigureHeight), axis == 1};
    sheet_.dimensions.push_back(std::move(dimension));
  }

  /// These three take millimetres on paper.
  void add_path(const std::vector<Vec3>& points) {
    for (std::size_t i = 1; i < points.size(); ++i) {
      sheet_.layers[kFrame].arcs.push_back(
          brep::straight_arc(points[i - 1] * real(1), points[i] * real(1)));
    }
  }

  void add_words(const std::string& text, const Vec3& at, double height) {
    sheet_.title_block.push_back({text, at * real(1), real(height), false});
  }

  /// A truncated cone. Its circles stand beside its narrow end in third angle, and its wide end in
  /// first.
  void add_projection_symbol(const Vec3& at) {
    const double near = first_angle_ ? 3.5 : 1.75;
    const double far = 5.25 - near;
    add_path({at + Vec3{-1, near, 0}, at + Vec3{-8, far, 0}, at + Vec3{-8, -far, 0},
              at + Vec3{-1, -near, 0}, at + Vec3{-1, near, 0}});
    for (const double radius : {1.75, 3.5}) {
      sheet_.layers[kFrame].arcs.push_back(
          {brep::circle_about((at + Vec3{5, 0, 0}) * real(1), unit_axis(2), real(radius)), 0,
           brep::kTurn});
    }
  }

  void add_frame() {
    const double right = sheet_.paper.x - kMargin;
    const double top = sheet_.paper.y - kMargin;
    add_path({{kMargin, kMargin, 0},
              {right, kMargin, 0},
              {right, top, 0},
              {kMargin, top, 0},
              {kMargin, kMargin, 0}});
    const Vec3 block{right - kBlockWidth, kMargin, 0};
    const Vec3 up{0, kBlockHeight, 0};
    add_path({block, block + up, block + up + Vec3{kBlockWidth, 0, 0}});
    for (const double x : {94, 140}) add_path({block + Vec3{x, 0, 0}, block + up + Vec3{x, 0, 0}});
    double width = 0;
    for (const char32_t c : characters(sheet_.title)) width += c < 0x2E80 ? 0.9 : 1.4;
    const double height = std::min(5.0, 88 / std::max(width, 1.0));
    add_words(sheet_.title, block + Vec3{47, (kBlockHeight - height) / 2, 0}, height);
    const double scale = sheet_.scale;
    add_words(fill("SCALE %:%", {std::max(scale, 1.0), std::max(1 / scale, 1.0)}),
              block + Vec3{117, 10.5, 0}, 2.5);
    add_words("DIMENSIONS IN MM", block + Vec3{117, 5, 0}, 2.5);
    add_words(first_angle_ ? "FIRST ANGLE" : "THIRD ANGLE", block + Vec3{155, 2.5, 0}, 2);
    add_projection_symbol(block + Vec3{155, 11, 0});
  }

  bool first_angle_;
  Sheet sheet_;
};

}  // namespace

Sheet make_sheet(const brep::Skin& skin, const brep::Boundary& boundary, const std::string& title,
                 bool first_angle, bool smooth_mesh) {
  const auto [x, y, z] = Affine{}.columns;
  // The images of the model's axes, seen from -Y, from +Z and from +X.
  const std::array<Affine, 3> to_views{{{{x, -z, y}, {}}, {{x, y, z}, {}}, {{z, x, y}, {}}}};
  Box bounds;
  for (const Vec3& position : skin.positions) bounds.include(position);
  SheetMaker maker(bounds.high - bounds.low, title, first_angle);
  std::vector<PlacedView> views;
  for (const Affine& to_view : to_views) {
    const Scene scene{skin, boundary, to_view, smooth_mesh};
    PlacedView& placed = views.emplace_back(PlacedView{project(scene), {}});
    placed.view.centre_lines = centre_lines(scene, maker.real(kOverhang));
    for (const Arc& arc : placed.view.visible) placed.box.include(box_of(arc));
    if (placed.box.empty()) placed.box.include(flat(to_view.point(bounds.low)));
  }
  return std::move(maker).make(std::move(views[0]), std::move(views[1]), std::move(views[2]));
}

}  // namespace kumiki::exchange::views
