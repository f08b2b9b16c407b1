#include "reconstruct/edges.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "reconstruct/figures.h"
#include "reconstruct/traces.h"

namespace kumiki::reconstruct {
namespace {

using Place = std::array<double, 3>;
/// The two surfaces that meet at an edge. For a silhouette, its surface and the axis of sight.
using Meeting = std::array<std::int64_t, 2>;

Place place_of(const Vec3& point) { return {point.x, point.y, point.z}; }

// For each edge of the cells, the lines of the sheet on which it lies.
std::vector<std::set<std::size_t>> lines_by_edge(const Boundary& boundary,
                                                 const drawing::Reading& reading) {
  std::vector<std::set<std::size_t>> lines(boundary.cells().edges.size());
  const double tolerance = 2 * tolerance_of(reading);
  for (const drawing::View& view : reading.views) {
    std::vector<std::size_t> indices;
    std::vector<Stroke> strokes;
    for (std::size_t i = 0; i < reading.sheet.size(); ++i) {
      if (reading.sheet[i].view != view.name) continue;
      indices.push_back(i);
      strokes.push_back(mapped(reading.sheet[i].stroke, inverse(view.to_file)));
    }
    const Traces traces = trace_edges(boundary, view.axes.sight, {strokes, tolerance}, tolerance);
    for (std::size_t i = 0; i < indices.size(); ++i) {
      for (const Trace& trace : traces.by_stroke[i]) {
        if (trace.part.size() > tolerance) lines[trace.edge].insert(indices[i]);
      }
    }
  }
  return lines;
}

std::optional<Meeting> meeting_at(const Boundary& boundary, std::size_t edge,
                                  const drawing::Reading& reading) {
  if (boundary.joints(edge).empty()) return std::nullopt;
  const Joint& joint = boundary.joints(edge).front();
  const auto [first, second] = std::minmax(joint.first->surface, joint.second->surface);
  if (first != second) return Meeting{first, second};
  for (const drawing::View& view : reading.views) {
    const int sight = view.axes.sight;
    if (boundary.showing(edge, sight).must == kTrue) return Meeting{first, -1 - sight};
  }
  return std::nullopt;
}

/// Joins the pieces along which the same surfaces meet.
class Chains {
 public:
  Chains(const Cells& cells, const std::vector<std::set<std::size_t>>& lines)
      : cells_(cells), lines_(lines) {}

  void add(std::size_t edge) {
    for (const Vec3& end : {cells_.edges[edge].from, cells_.edges[edge].to}) {
      loose_.emplace(place_of(end), edge);
    }
  }

  void take_all(std::vector<LinkedEdge>& edges) {
    while (!loose_.empty()) {
      const Place start = loose_.begin()->first;
      std::vector<Vec3> points{{start[0], start[1], start[2]}};
      std::set<std::size_t> lines;
      extend(points, lines);
      std::reverse(points.begin(), points.end());
      extend(points, lines);
      edges.push_back({std::move(points), {lines.begin(), lines.end()}});
    }
  }

 private:
  void extend(std::vector<Vec3>& points, std::set<std::size_t>& lines) {
    for (;;) {
      const Place here = place_of(points.back());
      const auto next = loose_.lower_bound({here, 0});
      if (next == loose_.end() || next->first != here) return;
      const std::size_t index = next->second;
      const CellEdge& edge = cells_.edges[index];
      points.push_back(edge.from == points.back() ? edge.to : edge.from);
      lines.insert(lines_[index].begin(), lines_[index].end());
      loose_.erase(next);
      loose_.erase({place_of(points.back()), index});
    }
  }

  const Cells& cells_;
  const std::vector<std::set<std::size_t>>& lines_;
  std::set<std::pair<Place, std::size_t>> loose_;
};

}  // namespace

std::vector<LinkedEdge> linked_edges(const Boundary& boundary, const drawing::Reading& reading) {
  const Cells& cells = boundary.cells();
  const std::vector<std::set<std::size_t>> lines = lines_by_edge(boundary, reading);
  std::map<Meeting, Chains> by_meeting;
  for (std::size_t edge = 0; edge < cells.edges.size(); ++edge) {
    if (const std::optional<Meeting> meeting = meeting_at(boundary, edge, reading)) {
      by_meeting.try_emplace(*meeting, cells, lines).first->second.add(edge);
    }
  }
  std::vector<LinkedEdge> edges;
  for (auto& [meeting, chains] : by_meeting) chains.take_all(edges);
  return edges;
}

}  // namespace kumiki::reconstruct
