#include "drawing/remarks.h"

#include "drawing/marks.h"
#include "drawing/text.h"
#include "geometry/error.h"

namespace kumiki::drawing {
namespace {

/// A cluster is worth a remark from this share of the size of the view that it is compared with.
constexpr double kNotableShare = 0.4;

bool could_be_view(const Cluster& cluster, const Rect& beside) {
  return !cluster.worded && !cluster.pictorial && !cluster.box.overlaps(beside) &&
         cluster.box.diagonal() >= kNotableShare * beside.diagonal();
}

std::string size_of(const Rect& box) {
  return figure(box.size().x) + " by " + figure(box.size().y);
}

std::string remark_on_section(const View& view) {
  std::string remark = std::string("the ") + to_string(view.name) + " view is a section";
  if (view.cut.empty()) {
    return remark + " whose cutting plane is not known; its lines were taken as edges at any depth";
  }
  const bool half = view.cut.size() == 1 && !view.cut[0].area.contains(bounds(view.strokes));
  remark += half ? " by half, and was read as cut at " : ", and was read as cut at ";
  remark += std::string(1, "xyz"[view.axes.sight]) + " = ";
  for (const Slice& slice : view.cut) {
    remark += (&slice == view.cut.data() ? "" : ", then ") + figure(slice.depth);
  }
  return remark + " mm";
}

}  // namespace

void require_views(const Survey& survey, bool whole_drawing) {
  const std::string& name = survey.sheet.name;
  const std::vector<Cluster>& clusters = survey.clusters;
  if (std::all_of(clusters.begin(), clusters.end(),
                  [](const Cluster& cluster) { return cluster.frame && cluster.worded; })) {
    throw Error("empty-drawing",
                name + ": the sheet is empty; it shows no closed outline of a part");
  }
  if (!whole_drawing || !survey.layouts.empty()) return;
  const auto first = std::find_if(clusters.begin(), clusters.end(), [](const Cluster& cluster) {
    return !cluster.worded && !cluster.pictorial &&
           !(cluster.frame && is_paper_shaped(cluster.box));
  });
  const auto second = std::find_if(first, clusters.end(), [&](const Cluster& cluster) {
    // Outlines that match, yet were not taken for views, are holes or the halves of a symbol.
    const auto match = [&](int axis) {
      return sizes_match(cluster.box.size()[axis], first->box.size()[axis], 0);
    };
    return could_be_view(cluster, first->box) && !match(0) && !match(1);
  });
  if (second == clusters.end()) {
    throw Error("one-view",
                name + ": found one view only; a solid needs two or three that line up");
  }
  throw Error("one-view",
              name + ": found no two views that line up; the largest outlines measure " +
                  size_of(first->box) + " and " + size_of(second->box) +
                  ", but views side by side need one height, and stacked views one width");
}

std::vector<std::string> remarks_on(const Arrangement& arrangement, const std::vector<View>& views,
                                    const std::vector<Survey>& surveys) {
  std::vector<std::string> remarks;
  if (!arrangement.warning.empty()) remarks.push_back(arrangement.warning);
  for (const View& view : views) {
    if (view.section) remarks.push_back(remark_on_section(view));
  }
  const std::vector<Cluster>& clusters = surveys.front().clusters;
  const Rect& hub = clusters[arrangement.views.front().cluster].box;
  for (std::size_t i = 0; i < clusters.size(); ++i) {
    const bool used =
        std::any_of(arrangement.views.begin(), arrangement.views.end(), [&](const PosedView& view) {
          return view.file == 0 && clusters[view.cluster].box.overlaps(clusters[i].box);
        });
    if (used || clusters[i].frame || !could_be_view(clusters[i], hub)) continue;
    remarks.push_back(surveys.front().sheet.name + ": an outline of " + size_of(clusters[i].box) +
                      " may be a further view, and was not used");
    break;
  }
  return remarks;
}

}  // namespace kumiki::drawing
