#include "drawing/picture/joints.h"

#include "drawing/neighbours.h"

namespace kumiki::drawing::picture {
namespace {

/// A place where an end's course meets that of another line.
struct Node {
  Joint joint;
  double place = 0;
  double other_place = 0;
  /// How far it lies past the end's ink, and past the other line's.
  double ahead = 0;
  double beyond_other = 0;
  /// The other line ends there too.
  bool mutual = false;
};

/// How far a place lies outside a range; negative within it.
double outside(const Range& range, double place) {
  return std::max(range[0] - place, place - range[1]);
}

class Joiner {
 public:
  Joiner(std::vector<Line>& lines, const std::vector<Track>& tracks, const Gauge& gauge)
      : lines_(lines), gauge_(gauge), neighbours_(lines.size()) {
    std::vector<Stroke> strokes;
    for (const Line& line : lines) {
      strokes.push_back(line.course.stroke(line.span.ink[0], line.span.ink[1]));
      std::size_t seen = 0;
      for (const Piece& piece : tracks[line.track].pieces) seen += piece.sections.size();
      const double loose = line.course.is_round() && seen < 60 ? 0.6 : 0;
      doubts_.push_back(0.2 + gauge.scatter + loose);
    }
    for (const auto& [a, b] : near_pairs(strokes, 2 * gauge.widest_gap())) {
      if (is_edge(lines[b].role)) neighbours_[a].push_back(b);
      if (is_edge(lines[a].role)) neighbours_[b].push_back(a);
    }
  }

  /// Of the lines that an end's ink runs into, one that it continues smoothly, or else the last.
  void end_in_ink(std::size_t i, std::size_t end) {
    const auto rank = [&](const Node& node) {
      const bool in_ink = node.ahead < touch() && node.beyond_other < touch();
      const double behind = outward(end) * (lines_[i].span.own.at(end) - node.place);
      if (!in_ink || (!node.joint.tangent && behind > touch())) return Rect::kFar;
      if (node.joint.tangent && node.mutual) return -100 + std::abs(node.ahead) / 10;
      // A line that is cut by the edge of an acute corner has ink far past the corner.
      const double hidden = lines_[node.joint.line].role == Role::kHidden ? 0.75 : 0;
      return (node.joint.tangent ? 2 * gauge_.thick : std::abs(node.ahead + gauge_.thick / 4)) +
             hidden;
    };
    take_best(i, end, rank);
  }

  /// The first line ahead. With `eager`, even one that had seemed to end elsewhere.
  void end_in_gap(std::size_t i, std::size_t end, bool eager) {
    const auto rank = [&](const Node& node) {
      const Line& other = lines_[node.joint.line];
      const std::size_t near = node.other_place < (other.ends[0] + other.ends[1]) / 2 ? 0 : 1;
      const bool passes = other.span.closed || outside(other.ends, node.other_place) < touch();
      const bool may_grow =
          (eager || other.is_open(near)) && node.beyond_other < other.slack.at(near);
      const double behind = outward(end) * (lines_[i].span.own.at(end) - node.place);
      if (node.ahead > lines_[i].slack.at(end) || !(passes || may_grow)) return Rect::kFar;
      if (!node.joint.tangent && behind > touch()) return Rect::kFar;
      // Two open ends that find each other explain more than one that finds a line.
      const bool pair = other.is_open(near) && !passes;
      const bool smooth = node.mutual && node.joint.tangent;
      const double stretch = passes ? 0 : node.beyond_other / 2;
      return std::abs(node.ahead) + stretch - (pair || smooth ? gauge_.widest_gap() / 2 : 0);
    };
    if (const std::optional<Node> node = take_best(i, end, rank)) {
      Line& other = lines_[node->joint.line];
      if (other.span.closed || outside(other.ends, node->other_place) <= 0.3) return;
      const std::size_t near = node->other_place < other.ends[0] ? 0 : 1;
      other.ends.at(near) = node->other_place;
      other.joints.at(near) = Joint{i, node->joint.tangent};
    }
  }

  void end_behind(std::size_t i, std::size_t end, double overrun) {
    take_best(i, end, [&](const Node& node) {
      const bool fits = node.ahead < 0 && -node.ahead < overrun && node.beyond_other < touch();
      return fits ? -node.ahead + (node.mutual ? 0 : overrun) : Rect::kFar;
    });
  }

 private:
  /// Ink that ends this near to a line's middle may have run into the line.
  [[nodiscard]] double touch() const { return 1 + gauge_.thick / 4; }

  [[nodiscard]] std::vector<Node> nodes_of(std::size_t i, std::size_t end) const {
    const Line& line = lines_[i];
    std::vector<Node> nodes;
    for (const std::size_t j : neighbours_[i]) {
      const Line& other = lines_[j];
      if (other.track == line.track) {
        add_abutment(line, end, j, nodes);
        continue;
      }
      const Span& span = other.span;
      for (const Meeting& meeting :
           meetings(line.course, other.course, std::max(doubts_[i], doubts_[j]))) {
        Node node{{j, meeting.touching_radius > 0},
                  line.course.place_of(meeting.at, line.span.ink.at(end)),
                  other.course.place_of(meeting.at, (span.ink[0] + span.ink[1]) / 2)};
        node.ahead = outward(end) * (node.place - line.span.ink.at(end));
        node.beyond_other = span.closed ? -Rect::kFar : outside(span.ink, node.other_place);
        // Two lines that touch share their ink for a stretch on either side.
        const double shared =
            std::sqrt(meeting.touching_radius * (gauge_.thick + 2)) + gauge_.thick;
        node.mutual = node.beyond_other > -shared;
        const double left = outward(end) * (node.place - line.span.own.at(1 - end));
        if (left > 1 && !(node.joint.tangent && node.ahead < -shared)) nodes.push_back(node);
      }
    }
    return nodes;
  }

  /// An edge goes on as a hidden one where it passes behind material.
  void add_abutment(const Line& line, std::size_t end, std::size_t j,
                    std::vector<Node>& nodes) const {
    const Line& other = lines_[j];
    if (other.role == line.role || line.role == Role::kVisible) return;
    const double place = line.course.place_of(other.end_point(1 - end), line.span.ink.at(end));
    const double ahead = outward(end) * (place - line.span.ink.at(end));
    if (ahead > -touch()) nodes.push_back({{j}, place, other.ends.at(1 - end), ahead, 0, true});
  }

  template <typename Rank>
  std::optional<Node> take_best(std::size_t i, std::size_t end, const Rank& rank) {
    std::optional<Node> best;
    for (const Node& node : nodes_of(i, end)) {
      if (rank(node) < (best ? rank(*best) : Rect::kFar)) best = node;
    }
    if (!best) return best;
    lines_[i].ends.at(end) = best->place;
    lines_[i].joints.at(end) = best->joint;
    return best;
  }

  std::vector<Line>& lines_;
  const Gauge& gauge_;
  std::vector<std::vector<std::size_t>> neighbours_;
  /// How far each line's course may be from the true one.
  std::vector<double> doubts_;
};

}  // namespace

void find_joints(std::vector<Line>& lines, std::size_t first, const std::vector<Track>& tracks,
                 const Gauge& gauge, double overrun) {
  for (std::size_t i = first; i < lines.size(); ++i) {
    lines[i].ends = lines[i].span.ink;
    lines[i].joints = {};
  }
  Joiner joiner(lines, tracks, gauge);
  const auto for_open_ends = [&](const auto& action) {
    for (std::size_t i = first; i < lines.size(); ++i) {
      for (const std::size_t end : {0U, 1U}) {
        if (lines[i].is_open(end) && is_edge(lines[i].role)) action(i, end);
      }
    }
  };
  for_open_ends([&](std::size_t i, std::size_t end) { joiner.end_in_ink(i, end); });
  for (const bool eager : {false, true}) {
    for_open_ends([&](std::size_t i, std::size_t end) { joiner.end_in_gap(i, end, eager); });
  }
  if (overrun > 0) {
    for_open_ends([&](std::size_t i, std::size_t end) { joiner.end_behind(i, end, overrun); });
  }
}

}  // namespace kumiki::drawing::picture
