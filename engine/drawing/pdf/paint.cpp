#include "drawing/pdf/paint.h"

#include <map>
#include <set>
#include <utility>

#include "drawing/clips.h"
#include "drawing/hatching.h"
#include "drawing/line_style.h"
#include "drawing/marks.h"
#include "drawing/pdf/outline.h"
#include "geometry/error.h"

namespace kumiki::drawing::pdf {
namespace {

constexpr int kWhite = 0xFFFFFF;
/// A filled shape up to this large, in points, is a letter or a dot even if it is also stroked.
constexpr double kLargestLetter = 20;
/// A filled bar up to this wide, in points, is a line.
constexpr double kWidestBar = 3;

/// A damaged file may hold numbers that no arithmetic survives.
bool is_sound(const Path& path) {
  constexpr double kLargest = 1e9;
  const auto is_fair = [](double number) { return std::abs(number) < kLargest; };
  const auto& [x, y, shift] = path.matrix;
  return std::all_of(path.numbers.begin(), path.numbers.end(), is_fair) &&
         std::all_of(path.dashes.begin(), path.dashes.end(), is_fair) && is_fair(path.width) &&
         is_fair(length(x) + length(y) + length(shift)) && path.matrix.scale() > 0;
}

Role role_of(const Path& path) {
  if (const std::optional<Role> named = role_of_layer(path.layer)) return *named;
  const std::size_t count = path.dashes.size();
  std::vector<double> dashes;
  double gaps = 0;
  for (std::size_t i = 0; i < count * (1 + count % 2); i += 2) {
    dashes.push_back(path.dashes[i % count]);
    gaps += path.dashes[(i + 1) % count];
  }
  return gaps > 0 ? role_of_dashes(dashes) : Role::kVisible;
}

/// The corners of a polygon, which filling closes. None if it has curves.
std::vector<Vec2> corners_of(const Subpath& subpath) {
  std::vector<Vec2> corners{subpath.front().from()};
  for (const Stroke& stroke : subpath) {
    if (stroke.shape != Shape::kSegment) return {};
    if (distance(stroke.to(), corners.front()) > 0.02) corners.push_back(stroke.to());
  }
  return corners;
}

class Painter {
 public:
  explicit Painter(const Page& page) : page_box_{{0, -page.size.y}, {page.size.x, 0}} {
    sheet_.unit = kMillimetresPerInch / kPointsPerInch;
    sheet_.on_paper = sheet_.y_down = true;
    const auto [low, high] = page_box_;
    page_clip_ =
        clips_.add({{{curve({low, {high.x, low.y}, high, {low.x, high.y}})}}}, Clips::kNone);
  }

  /// Later paths name this one by `index`, if it `clips` any.
  void paint(const Path& path, int index, bool clips) {
    const std::vector<Subpath> subpaths =
        is_sound(path) ? outline_of(path) : std::vector<Subpath>{};
    const auto outer = clip_of_path_.find(path.clip);
    clip_ = outer != clip_of_path_.end() ? outer->second : page_clip_;
    margin_ = 0.01 + std::abs(path.width) * path.matrix.scale() / 2;
    if (clips) clip_of_path_[index] = clips_.add({subpaths}, clip_);
    Subpath all;
    for (const Subpath& subpath : subpaths) all.insert(all.end(), subpath.begin(), subpath.end());
    const Rect box = bounds(all);
    if (clips_.box(clip_).empty() || !clips_.box(clip_).padded(margin_).overlaps(box)) return;

    if (path.fill >= 0 && box.padded(2).contains(page_box_)) paper_ = path.fill;
    if (path.fill == kPattern) add(hatch_lines(all), Role::kHatch, pen_of(kPattern, 1));
    const bool filled = path.fill >= 0 && path.fill != paper_;
    const bool stroked = path.stroke >= 0 && path.stroke != paper_;
    const bool letter = filled && path.fill == path.stroke && max_side(box) < kLargestLetter;
    for (const Subpath& subpath : subpaths) {
      if (filled && paint_arrow(subpath)) continue;
      if (filled && !stroked) paint_bar(subpath, path);
      if (!stroked || letter) continue;
      add(subpath, role_of(path), pen_of(path.stroke, path.width * path.matrix.scale()));
    }
  }

  Sheet take() { return std::move(sheet_); }

 private:
  int pen_of(int colour, double width) {
    const std::pair key(colour, std::lround(20 * std::log(std::abs(width) + 1e-3)));
    return pens_.try_emplace(key, static_cast<int>(pens_.size())).first->second;
  }

  void add(const std::vector<Stroke>& strokes, Role role, int pen) {
    for (const Stroke& stroke : strokes) {
      for (const Stroke& part : clips_.cut(stroke, clip_, margin_))
        add_mark(sheet_, part, role, pen);
    }
    if (sheet_.marks.size() <= kMaxItems) return;
    throw Error("bad-drawing", "the page has more than " + std::to_string(kMaxItems) +
                                   " lines; export the views of one part only");
  }

  bool paint_arrow(const Subpath& subpath) {
    const std::vector<Vec2> corners = corners_of(subpath);
    if (corners.size() != 3) return false;
    const std::optional<Arrow> arrow = arrow_from(corners[0], corners[1], corners[2]);
    if (!arrow || arrow->size > kLargestLetter) return false;
    sheet_.arrows.push_back(*arrow);
    add(subpath, Role::kDimension, pen_of(kNoPaint, 1));
    return true;
  }

  /// Office programs draw level lines as filled rectangles. A letter's stem is too short for one.
  void paint_bar(const Subpath& subpath, const Path& path) {
    const std::vector<Vec2> c = corners_of(subpath);
    if (c.size() != 4 || distance(c[0] + c[2], c[1] + c[3]) > 0.1) return;
    const std::size_t side = distance(c[0], c[1]) < distance(c[1], c[2]) ? 0 : 1;
    const Stroke middle =
        segment((c[side] + c[side + 1]) / 2, (c[side + 2] + c[(side + 3) % 4]) / 2);
    const double width = distance(c[side], c[side + 1]);
    if (width > kWidestBar || length(middle) < kLargestLetter) return;
    add({middle}, role_of_layer(path.layer).value_or(Role::kVisible), pen_of(path.fill, width));
  }

  Sheet sheet_;
  Rect page_box_;
  Clips clips_;
  Clips::Id page_clip_ = Clips::kNone;
  std::map<int, Clips::Id> clip_of_path_;
  /// Of the path being painted.
  Clips::Id clip_ = Clips::kNone;
  double margin_ = 0;
  int paper_ = kWhite;
  std::map<std::pair<int, long>, int> pens_;
};

}  // namespace

Sheet painted(const Page& page) {
  Painter painter(page);
  std::set<int> clipping;
  for (const Path& path : page.paths) clipping.insert(path.clip);
  int index = 0;
  for (const Path& path : page.paths) {
    painter.paint(path, index, clipping.contains(index));
    ++index;
  }
  return painter.take();
}

}  // namespace kumiki::drawing::pdf
