#include "sketch/solid/straighten.h"

#include <algorithm>
#include <cstddef>

namespace kumiki::sketch {
namespace {

/// A hand-drawn line bows by up to this share of its length, though by no more than four reaches.
constexpr double kBow = 0.06;

/// Corners within this many reaches of each other are one rounded corner, or a hook.
constexpr double kRounding = 1.5;

double bow_of(const Vec3& point, const Vec3& from, const Vec3& to, const View& view) {
  return distance_to_segment(view.seen(point), view.seen(from), view.seen(to));
}

bool is_corner(const Vec3& point, const Vec3& from, const Vec3& to, const View& view) {
  const double allowed = std::clamp(kBow * view.gap(from, to), view.reach, 4 * view.reach);
  return bow_of(point, from, to, view) > allowed + 1e-9;
}

/// If the last fifth of the stroke comes back to its start, it ends there.
void close_on_start(std::vector<Vec3>& stroke, const View& view) {
  const auto nearer = [&](const Vec3& a, const Vec3& b) {
    return view.gap(a, stroke.front()) < view.gap(b, stroke.front());
  };
  const Vec3 farthest = *std::max_element(stroke.begin(), stroke.end(), nearer);
  if (view.gap(farthest, stroke.front()) < 6 * view.reach) return;
  const auto back = std::min_element(stroke.begin() + stroke.size() * 4 / 5, stroke.end(), nearer);
  if (view.gap(*back, stroke.front()) > 2 * view.reach) return;
  *back = stroke.front();
  stroke.erase(back + 1, stroke.end());
}

/// Douglas and Peucker's method.
std::vector<Vec3> corners_of(const std::vector<Vec3>& stroke, const View& view) {
  std::vector<Vec3> corners{stroke.front()};
  std::vector<std::size_t> ends{stroke.size() - 1};
  for (std::size_t start = 0; !ends.empty();) {
    const Vec3& from = stroke[start];
    const Vec3& to = stroke[ends.back()];
    std::size_t worst = start;
    for (std::size_t i = start; i < ends.back(); ++i) {
      if (bow_of(stroke[i], from, to, view) > bow_of(stroke[worst], from, to, view)) worst = i;
    }
    if (is_corner(stroke[worst], from, to, view)) {
      ends.push_back(worst);
    } else {
      corners.push_back(to);
      start = ends.back();
      ends.pop_back();
    }
  }
  return corners;
}

}  // namespace

std::vector<Vec3> straightened(std::vector<Vec3> stroke, const View& view) {
  close_on_start(stroke, view);
  std::vector<Vec3> corners = corners_of(stroke, view);
  for (std::size_t i = 1; i + 1 < corners.size();) {
    const bool crowded = view.gap(corners[i], corners[i - 1]) < kRounding * view.reach ||
                         view.gap(corners[i], corners[i + 1]) < kRounding * view.reach;
    if (crowded || !is_corner(corners[i], corners[i - 1], corners[i + 1], view)) {
      corners.erase(corners.begin() + static_cast<std::ptrdiff_t>(i));
    } else {
      ++i;
    }
  }
  return corners;
}

}  // namespace kumiki::sketch
