#include "drawing/chosen_views.h"

#include <string>

#include "drawing/text.h"
#include "drawing/tolerances.h"
#include "geometry/error.h"

namespace kumiki::drawing {
namespace {

/// Each way of turning the views is placed and compared, so no more than this many are tried.
constexpr std::size_t kMaxTurnings = 16;

Cluster cluster_within(const Sheet& sheet, const ViewCorrection& view) {
  const Stroke diagonal =
      mapped(segment(view.area.low, view.area.high), inverse(sheet_to_file(sheet)));
  const Rect area = bounds(diagonal).padded(kMendShare * length(diagonal));
  Cluster cluster;
  for (std::size_t i = 0; i < sheet.marks.size(); ++i) {
    const Mark& mark = sheet.marks[i];
    const Rect box = bounds(mark.stroke);
    if (mark.role == Role::kCentre ? !area.contains(box.middle()) : !area.contains(box)) continue;
    cluster.marks.push_back(i);
    if (mark.role == Role::kVisible) cluster.box.include(box);
  }
  if (cluster.box.empty()) {
    reject(sheet.name,
           std::string("the area of the ") + to_string(view.name) + " view holds no visible lines");
  }
  return cluster;
}

/// The turnings that follow from that of the views before `next`. The first view stays upright.
void add_turnings(Arrangement partial, std::size_t next, const std::vector<Vec2>& sizes,
                  std::vector<Arrangement>& found) {
  if (next == partial.views.size()) {
    found.push_back(std::move(partial));
    return;
  }
  Pose& pose = partial.views[next].pose;
  for (int turn = 0; turn < 4 && found.size() < kMaxTurnings; ++turn) {
    bool fits = true;
    for (std::size_t i = 0; i < next; ++i) {
      fits = fits && views_fit(pose, sizes[next], partial.views[i].pose, sizes[i]);
    }
    if (fits) add_turnings(partial, next + 1, sizes, found);
    pose = {pose.up, -pose.right};
  }
}

/// In third angle, the edge of a view that faces its neighbour is the one nearest that one's eye.
Projection projection_of(const Arrangement& arrangement, const std::vector<Survey>& surveys) {
  const auto middle = [&](const PosedView& view) {
    return surveys[view.file].clusters[view.cluster].box.middle();
  };
  const PosedView& hub = arrangement.views.front();
  for (const PosedView& view : arrangement.views) {
    const Vec2 step = middle(view) - middle(hub);
    const double toward = dot(hub.pose.right * step.x + hub.pose.up * step.y, view.pose.eye());
    if (view.file == hub.file && toward < 0) return Projection::kFirst;
    if (view.file == hub.file && toward > 0) return Projection::kThird;
  }
  return Projection::kThird;
}

}  // namespace

std::vector<Arrangement> arrange_chosen(const std::vector<ViewCorrection>& views,
                                        const std::vector<double>& scales,
                                        std::vector<Survey>& surveys) {
  std::vector<ViewCorrection> ordered = views;
  std::sort(ordered.begin(), ordered.end(),
            [](const ViewCorrection& a, const ViewCorrection& b) { return a.name < b.name; });
  Arrangement upright;
  std::vector<Vec2> sizes;
  std::string measures;
  bool two_axes = false;
  for (const ViewCorrection& view : ordered) {
    std::vector<Cluster>& clusters = surveys[view.file].clusters;
    clusters.push_back(cluster_within(surveys[view.file].sheet, view));
    upright.views.push_back({view.file, clusters.size() - 1, upright_pose(view.name)});
    sizes.push_back(clusters.back().box.size() * scales[view.file]);
    measures += std::string(", the ") + to_string(view.name) + " view " + figure(sizes.back().x) +
                " by " + figure(sizes.back().y);
    two_axes = two_axes || axes_of(view.name).sight != axes_of(ordered.front().name).sight;
  }
  const std::string& name = surveys.front().sheet.name;
  if (!two_axes) {
    throw Error("one-view", name + ": a solid needs two views at right angles to each other");
  }
  upright.projection = projection_of(upright, surveys);
  std::vector<Arrangement> arrangements;
  add_turnings(upright, 1, sizes, arrangements);
  if (arrangements.empty()) reject(name, "these views do not fit together; in mm" + measures);
  for (std::size_t i = 1; i < arrangements.size(); ++i) arrangements[i].standard = false;
  return arrangements;
}

}  // namespace kumiki::drawing
