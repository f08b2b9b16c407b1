#include "drawing/clusters.h"

#include <array>

#include "drawing/levels.h"
#include "drawing/marks.h"
#include "drawing/outlines.h"
#include "drawing/text.h"
#include "drawing/tolerances.h"

namespace kumiki::drawing {
namespace {

/// Views are looked for among this many of the largest clusters.
constexpr std::size_t kMaxClusters = 60;
/// What is smaller than this share of the frame around it is lettering or a symbol.
constexpr double kLetteringShare = 0.012;

/// Some standards hang small tables on the outside of the frame, so a side may lie a little inside.
bool is_rectangle(const Outline& outline, const std::vector<Stroke>& strokes) {
  std::array<double, 4> covered{};
  for (const std::size_t i : outline.strokes) {
    const Rect box = bounds(strokes[i]);
    for (const int axis : {0, 1}) {
      const auto side = static_cast<std::size_t>(axis);
      const double share = box.size()[1 - axis] / outline.box.size()[1 - axis];
      const double band = 0.07 * outline.box.size()[axis];
      if (!lies_across(strokes[i], axis, 0.01 * length(strokes[i]))) continue;
      if (box.high[axis] <= outline.box.low[axis] + band) covered.at(side) += share;
      if (box.low[axis] >= outline.box.high[axis] - band) covered.at(side + 2) += share;
    }
  }
  return std::all_of(covered.begin(), covered.end(), [](double share) { return share > 0.7; });
}

/// Two texts, or one that fills the box as in the cell of a table. Figures do not count.
bool is_worded(const Rect& box, const std::vector<Label>& labels) {
  int count = 0;
  for (const Label& label : labels) {
    if (!box.contains(label.at)) continue;
    const auto letters = std::count_if(label.text.begin(), label.text.end(), [](char c) {
      // Of the bytes that begin a UTF-8 character, those of signs such as ± and ⌀ are left out.
      const auto byte = static_cast<unsigned char>(c);
      return is_letter(c) || (byte >= 0xD0 && byte != 0xE2);
    });
    if (letters >= 4) count += label.height > 0.25 * box.size().y ? 2 : 1;
  }
  return count >= 2;
}

/// Whether `other` could be a second view beside `box`. A second sheet beside the first is none.
bool is_partner(const Rect& box, const Rect& other, const std::vector<Label>& labels, bool turned) {
  if (box.overlaps(other)) return false;
  const double extent = std::max(box.diagonal(), other.diagonal());
  const bool width = sizes_match(box.size().x, other.size()[turned ? 1 : 0], extent);
  const bool height = sizes_match(box.size().y, other.size()[turned ? 0 : 1], extent);
  return (width || height) && !(is_worded(other, labels) && is_worded(box, labels));
}

bool is_frame(const Outline& outline, const std::vector<Outline>& outlines,
              const std::vector<Stroke>& strokes, const Sheet& sheet,
              const ClusterOptions& options) {
  if (!is_rectangle(outline, strokes)) return false;
  bool encloses = is_worded(outline.box, sheet.labels);
  for (const Outline& other : outlines) {
    if (is_partner(outline.box, other.box, sheet.labels, options.across_corner)) return false;
    encloses = encloses || (&other != &outline && outline.box.contains(other.box));
  }
  return encloses;
}

bool is_pictorial(const Cluster& cluster, const std::vector<Mark>& marks) {
  double total = 0;
  double level = 0;
  double slanted = 0;
  for (const std::size_t i : cluster.marks) {
    const Stroke& stroke = marks[i].stroke;
    if (!is_edge(marks[i].role)) continue;
    const double size = length(stroke);
    const Vec2 span = bounds(stroke).size();
    total += size;
    if (span.y < 0.02 * size) {
      level += size;
    } else if (stroke.shape != Shape::kArc && span.x > 0.02 * size) {
      slanted += size;
    }
  }
  return level < 0.04 * total && slanted > 0.4 * total;
}

/// A mark lies where its whole outline does. A centre line, which overhangs, lies at its middle.
std::vector<Rect> homes_of(const Sheet& sheet, const Selection& visible,
                           const std::vector<Outline>& outlines) {
  std::vector<Rect> homes;
  for (const Mark& mark : sheet.marks) {
    const Rect box = bounds(mark.stroke);
    homes.push_back(mark.role == Role::kCentre ? Rect{box.middle(), box.middle()} : box);
  }
  for (const Outline& outline : outlines) {
    for (const std::size_t i : outline.strokes) homes[visible.marks[i]] = outline.box;
  }
  return homes;
}

}  // namespace

std::vector<Cluster> find_clusters(const Sheet& sheet, const ClusterOptions& options) {
  const Selection visible = with_role(sheet.marks, Role::kVisible);
  const std::vector<Outline> outlines = find_outlines(visible.strokes, options.touch, options.trim);
  const std::vector<Rect> homes = homes_of(sheet, visible, outlines);
  const auto reach_of = [&](const Rect& box) {
    return box.padded(options.touch + kMendShare * box.diagonal());
  };

  std::vector<Cluster> clusters;
  for (const Outline& outline : outlines) {
    if (clusters.size() == kMaxClusters) break;
    const bool nested = std::any_of(clusters.begin(), clusters.end(), [&](const Cluster& outer) {
      return !outer.frame && reach_of(outer.box).contains(outline.box);
    });
    const bool lettering = std::any_of(clusters.begin(), clusters.end(), [&](const Cluster& outer) {
      return outer.frame && outer.box.contains(outline.box) &&
             outline.box.diagonal() < kLetteringShare * outer.box.diagonal();
    });
    if (nested || lettering ||
        std::min(outline.box.size().x, outline.box.size().y) < options.touch / 4)
      continue;
    Cluster cluster;
    cluster.box = outline.box;
    const Rect reach = reach_of(outline.box);
    for (std::size_t i = 0; i < homes.size(); ++i) {
      if (reach.contains(homes[i])) cluster.marks.push_back(i);
    }
    for (const std::size_t i : outline.strokes) cluster.outline.push_back(visible.marks[i]);
    cluster.frame = is_frame(outline, outlines, visible.strokes, sheet, options);
    cluster.worded = is_worded(outline.box, sheet.labels);
    cluster.pictorial = is_pictorial(cluster, sheet.marks);
    clusters.push_back(std::move(cluster));
  }
  return clusters;
}

bool sizes_match(double a, double b, double extent) {
  return std::abs(a - b) <= kMatchShare * (std::max(a, b) + extent) / 2;
}

bool congruent(const Rect& a, const Rect& b) {
  return distance(a.size(), b.size()) < kMatchShare * a.diagonal();
}

bool is_paper_shaped(const Rect& box) {
  const double ratio = std::max(box.size().x / box.size().y, box.size().y / box.size().x);
  return ratio > 1.25 && ratio < 1.62;
}

}  // namespace kumiki::drawing
