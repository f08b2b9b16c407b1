#include "drawing/assemble.h"

#include "drawing/marks.h"
#include "drawing/title.h"

namespace kumiki::drawing {
namespace {

/// Hatching smaller than this share of its view is a symbol, such as a filled dot.
constexpr double kMinSectionShare = 0.05;
/// An outline is offered as a view from this share of the size of the largest.
constexpr double kMinOutlineShare = 0.25;

Map2 sheet_to_view(const Rect& box, const Pose& pose, const ViewAxes& axes, double scale) {
  Map2 map{Vec2{pose.right[axes.u], pose.right[axes.v]} * scale,
           Vec2{pose.up[axes.u], pose.up[axes.v]} * scale,
           {}};
  const Vec2 a = map.point(box.low);
  const Vec2 b = map.point(box.high);
  map.shift = {-std::min(a.x, b.x), -std::min(a.y, b.y)};
  return map;
}

/// Whether a text such as "A-A" or "SECTION B" stands just above or below the box.
bool is_captioned_section(const Rect& box, const std::vector<Label>& labels) {
  return std::any_of(labels.begin(), labels.end(), [&](const Label& label) {
    const double gap = std::max(box.low.y - label.at.y, label.at.y - box.high.y);
    return gap > 0 && gap < 6 * label.height && label.at.x > box.low.x - 4 * label.height &&
           label.at.x < box.high.x && is_section_caption(label.text);
  });
}

View place_view(const PosedView& posed, const Survey& survey, double scale) {
  const Cluster& cluster = survey.clusters[posed.cluster];
  View view;
  view.name = name_of(posed.pose);
  view.axes = axes_of(view.name);
  view.file = static_cast<int>(posed.file);
  const Map2 map = sheet_to_view(cluster.box, posed.pose, view.axes, scale);
  view.to_file = then(inverse(map), sheet_to_file(survey.sheet));
  for (const std::size_t i : cluster.marks) {
    const Mark& mark = survey.sheet.marks[i];
    if (is_edge(mark.role)) view.strokes.push_back(mapped(mark.stroke, map));
    if (mark.role == Role::kCentre) view.centre_lines.push_back(mapped(mark.stroke, map));
    if (mark.role == Role::kHatch) view.hatching.push_back(mapped(mark.stroke, map));
  }
  view.section =
      bounds(view.hatching).diagonal() > kMinSectionShare * scale * cluster.box.diagonal();
  if (!view.section) view.hatching.clear();
  const bool hatched_sheet = !with_role(survey.sheet.marks, Role::kHatch).marks.empty();
  if (!hatched_sheet) view.section = is_captioned_section(cluster.box, survey.sheet.labels);
  view.longest_lone_dash = survey.sheet.longest_lone_dash * scale;
  view.grain = survey.sheet.grain * scale;
  return view;
}

/// The roles of a sheet's marks before any cluster is taken for a view.
std::vector<Role> background_roles(const Survey& survey, bool has_views) {
  std::vector<Role> roles;
  for (const Mark& mark : survey.sheet.marks) {
    roles.push_back(is_edge(mark.role) && has_views ? Role::kOther : mark.role);
  }
  if (!has_views) return roles;
  for (const Cluster& cluster : survey.clusters) {
    for (const std::size_t i : cluster.frame ? cluster.outline : cluster.marks) {
      if (!is_edge(survey.sheet.marks[i].role)) continue;
      roles[i] = cluster.frame ? Role::kFrame : cluster.pictorial ? Role::kPictorial : Role::kOther;
    }
  }
  return roles;
}

}  // namespace

std::vector<View> place_views(const Arrangement& arrangement, const std::vector<Survey>& surveys,
                              const std::vector<double>& scales) {
  std::vector<View> views;
  for (const PosedView& posed : arrangement.views) {
    views.push_back(place_view(posed, surveys[posed.file], scales[posed.file]));
  }
  std::sort(views.begin(), views.end(),
            [](const View& a, const View& b) { return a.name < b.name; });
  return views;
}

std::vector<SheetLine> describe_sheets(const Arrangement& arrangement,
                                       const std::vector<Survey>& surveys) {
  std::vector<SheetLine> lines;
  for (std::size_t file = 0; file < surveys.size(); ++file) {
    const Sheet& sheet = surveys[file].sheet;
    const std::vector<Role> roles = background_roles(surveys[file], !arrangement.views.empty());
    const std::size_t first = lines.size();
    for (std::size_t i = 0; i < sheet.marks.size(); ++i) {
      lines.push_back({mapped(sheet.marks[i].stroke, sheet_to_file(sheet)), roles[i],
                       static_cast<int>(file), std::nullopt});
    }
    for (const PosedView& view : arrangement.views) {
      if (view.file != file) continue;
      for (const std::size_t i : surveys[file].clusters[view.cluster].marks) {
        if (!is_edge(sheet.marks[i].role)) continue;
        lines[first + i].role = sheet.marks[i].role;
        lines[first + i].view = name_of(view.pose);
      }
    }
  }
  return lines;
}

std::vector<SheetOutline> describe_outlines(const Arrangement& arrangement,
                                            const std::vector<Survey>& surveys) {
  std::vector<SheetOutline> outlines;
  const auto area_of = [&](std::size_t file, const Cluster& cluster) {
    const Stroke diagonal = segment(cluster.box.low, cluster.box.high);
    return bounds(mapped(diagonal, sheet_to_file(surveys[file].sheet)));
  };
  double largest = 0;
  for (const PosedView& view : arrangement.views) {
    outlines.push_back({area_of(view.file, surveys[view.file].clusters[view.cluster]),
                        static_cast<int>(view.file), name_of(view.pose)});
    largest = std::max(largest, outlines.back().area.diagonal());
  }
  for (std::size_t file = 0; file < surveys.size(); ++file) {
    for (const Cluster& cluster : surveys[file].clusters) {
      const SheetOutline next{area_of(file, cluster), static_cast<int>(file), std::nullopt};
      const bool taken = std::any_of(outlines.begin(), outlines.end(), [&](const auto& other) {
        return other.file == next.file && other.area.overlaps(next.area);
      });
      if (taken || cluster.frame || cluster.worded) continue;
      largest = std::max(largest, next.area.diagonal());
      if (next.area.diagonal() >= kMinOutlineShare * largest) outlines.push_back(next);
    }
  }
  return outlines;
}

}  // namespace kumiki::drawing
