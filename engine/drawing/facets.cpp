#include "drawing/facets.h"

#include <optional>

#include "drawing/fit.h"
#include "drawing/marks.h"
#include "drawing/neighbours.h"

namespace kumiki::drawing {
namespace {

/// How far two facets may turn at their joint, in radians, and differ in length.
struct Limits {
  double turn = 0;
  double length_ratio = 0;
};

constexpr Limits kWithinRun{19 * kPi / 180, 2.5};
/// A free curve often tightens toward its ends, where its facets are short and turn more.
constexpr Limits kAtEnds{32 * kPi / 180, 5};
constexpr double kMinTurn = 2e-4;
constexpr double kMinTotalTurn = 4 * kPi / 180;

constexpr std::size_t kMinFacets = 4;

/// Two ends, numbered as in `end_gaps`, at which one facet continues another.
struct Joint {
  double turn = 0;
  std::size_t a = 0;
  std::size_t b = 0;
};

/// Pieces in one straight line are a split edge, unless they are shorter than `fine`.
std::optional<double> turn_between(const std::vector<Stroke>& strokes, std::size_t a, std::size_t b,
                                   double fine, const Limits& limits) {
  const Vec2 corner = end_of(strokes[a / 2], a);
  const Vec2 in = corner - end_of(strokes[a / 2], a + 1);
  const Vec2 out = end_of(strokes[b / 2], b + 1) - corner;
  const double shorter = std::min(length(in), length(out));
  if (distance(corner, end_of(strokes[b / 2], b)) > 1e-4 * shorter) return std::nullopt;
  if (std::max(length(in), length(out)) > limits.length_ratio * shorter) return std::nullopt;
  const double turn = std::abs(std::atan2(cross(in, out), dot(in, out)));
  return (turn > kMinTurn || shorter < fine) && turn < limits.turn ? std::optional(turn)
                                                                   : std::nullopt;
}

/// For each end, the joint that continues it most smoothly.
std::vector<std::optional<Joint>> find_joints(const std::vector<Stroke>& strokes, double typical,
                                              const Limits& limits) {
  std::vector<Joint> joints;
  for (const auto& [i, j] : near_pairs(strokes, 1e-4 * typical)) {
    if (strokes[i].shape != Shape::kSegment || strokes[j].shape != Shape::kSegment) continue;
    for (const std::size_t a : {2 * i, 2 * i + 1}) {
      for (const std::size_t b : {2 * j, 2 * j + 1}) {
        if (const auto turn = turn_between(strokes, a, b, 0.02 * typical, limits))
          joints.push_back({*turn, a, b});
      }
    }
  }
  std::stable_sort(joints.begin(), joints.end(),
                   [](const Joint& a, const Joint& b) { return a.turn < b.turn; });
  std::vector<std::optional<Joint>> at_end(2 * strokes.size());
  for (const Joint& joint : joints) {
    if (at_end[joint.a] || at_end[joint.b]) continue;
    at_end[joint.a] = joint;
    at_end[joint.b] = {joint.turn, joint.b, joint.a};
  }
  return at_end;
}

/// The facets of a run in order, each named by the end at which the run enters it.
struct Run {
  std::vector<std::size_t> entries;
  double turn = 0;
};

std::vector<Run> find_runs(const std::vector<std::optional<Joint>>& joints) {
  std::vector<Run> runs;
  std::vector<bool> taken(joints.size() / 2);
  for (const bool closed : {false, true}) {
    for (std::size_t start = 0; start < joints.size(); ++start) {
      if (taken[start / 2] || (joints[start] && !closed)) continue;
      Run run;
      for (std::size_t entry = start; !taken[entry / 2];) {
        taken[entry / 2] = true;
        run.entries.push_back(entry);
        const std::optional<Joint>& next = joints[entry ^ 1U];
        if (!next) break;
        run.turn += next->turn;
        entry = next->b;
      }
      if (run.entries.size() >= kMinFacets && run.turn >= kMinTotalTurn) runs.push_back(run);
    }
  }
  return runs;
}

Stroke stroke_of(const Run& run, const std::vector<Stroke>& strokes) {
  std::vector<Vec2> points{end_of(strokes[run.entries[0] / 2], run.entries[0])};
  for (const std::size_t entry : run.entries)
    points.push_back(end_of(strokes[entry / 2], entry + 1));
  return simplest(curve(points), 0);
}

/// Adds to both ends of a run the facets that are not `taken`, and not much longer than its own.
void extend(Run& run, const std::vector<std::optional<Joint>>& joints,
            const std::vector<Stroke>& strokes, std::vector<bool>& taken) {
  for (int end = 0; end < 2; ++end) {
    const double longest = 1.5 * length(strokes[run.entries.back() / 2]);
    while (const std::optional<Joint>& next = joints[run.entries.back() ^ 1U]) {
      if (taken[next->b / 2] || length(strokes[next->b / 2]) > longest) break;
      taken[next->b / 2] = true;
      run.entries.push_back(next->b);
    }
    std::reverse(run.entries.begin(), run.entries.end());
    for (std::size_t& entry : run.entries) entry ^= 1U;
  }
}

void join_facets_of(std::vector<Mark>& marks, Role role, double typical) {
  const Selection lines = with_role(marks, role);
  std::vector<Run> runs = find_runs(find_joints(lines.strokes, typical, kWithinRun));
  if (runs.empty()) return;
  std::vector<bool> taken(lines.strokes.size());
  for (const Run& run : runs) {
    for (const std::size_t entry : run.entries) taken[entry / 2] = true;
  }
  const std::vector<std::optional<Joint>> loose = find_joints(lines.strokes, typical, kAtEnds);
  std::vector<std::size_t> spent;
  std::vector<Mark> fresh;
  for (Run& run : runs) {
    if (stroke_of(run, lines.strokes).shape == Shape::kCurve)
      extend(run, loose, lines.strokes, taken);
    for (const std::size_t entry : run.entries) spent.push_back(lines.marks[entry / 2]);
    fresh.push_back({stroke_of(run, lines.strokes), role, marks[spent.back()].pen});
    fresh.back().stroke.hidden = role == Role::kHidden;
  }
  replace_marks(marks, spent, fresh);
}

}  // namespace

void join_facets(std::vector<Mark>& marks) {
  const double typical = typical_length(marks);
  for (const Role role : {Role::kVisible, Role::kHidden, Role::kCentre}) {
    join_facets_of(marks, role, typical);
  }
}

}  // namespace kumiki::drawing
