#include "drawing/picture/broken_lines.h"

#include <utility>

#include "drawing/neighbours.h"
#include "drawing/picture/bands.h"
#include "drawing/picture/dimensions.h"
#include "drawing/picture/joints.h"

namespace kumiki::drawing::picture {
namespace {

/// A track without the pieces that lie in the ink of solid lines, as where an arc leaves its
/// tangent.
Track clear_of(const Bands& solid, Track track) {
  std::erase_if(track.pieces, [&](const Piece& piece) {
    const auto is_covered = [&](const Section& section) { return solid.cover(section.at); };
    const Trail& all = piece.sections;
    return 10 * std::count_if(all.begin(), all.end(), is_covered) > 7 * std::ssize(all);
  });
  return track;
}

/// Letters that were not erased make small knots of short lines, which touch no solid one.
void set_aside_knots(std::vector<Line>& lines, std::size_t first, const Gauge& gauge) {
  std::vector<Pair> links;
  for (std::size_t i = first; i < lines.size(); ++i) {
    for (const std::optional<Joint>& joint : lines[i].joints) {
      if (joint && is_edge(lines[i].role)) links.emplace_back(i, joint->line);
    }
  }
  for (const std::vector<std::size_t>& knot : linked_sets(lines.size(), links)) {
    Rect box;
    for (const std::size_t i : knot) box.include(bounds(lines[i].stroke()));
    const bool held = *std::min_element(knot.begin(), knot.end()) < first;
    if (held || knot.size() < 2 || max_side(box) > gauge.largest_letter()) continue;
    for (const std::size_t i : knot) lines[i].role = Role::kOther;
  }
}

/// Sorts rows of dashes into edges and others. The pattern gives a first guess, and the ends
/// decide: an edge ends on other edges, and a centre line overshoots them.
class Sorter {
 public:
  Sorter(std::vector<Line>& lines, const std::vector<Track>& tracks, const Ink& ink,
         const Gauge& gauge, const Dashing& dashing)
      : lines_(lines),
        first_(lines.size()),
        tracks_(tracks),
        ink_(ink),
        gauge_(gauge),
        dashing_(dashing) {}

  void add_rows() {
    std::vector<std::vector<Range>> taken(tracks_.size());
    Bands solid;
    for (const Line& line : lines_) {
      taken[line.track].push_back(line.ends);
      solid.add(line.stroke(), 0.35 * gauge_.thick + 0.3);
    }
    for (std::size_t i = 0; i < tracks_.size(); ++i) {
      for (const Row& row : rows_on(clear_of(solid, tracks_[i]), taken[i])) {
        const Pattern pattern = pattern_of(row, dashing_);
        add(i, row, pattern);
        if (pattern == Pattern::kChain) add_parts(i, row);
      }
    }
  }

  /// With one pen, what was taken out of the solid lines is still in the tracks.
  void set_aside_dimensions(const std::vector<Arrow>& arrows) {
    for (std::size_t i = first_; i < lines_.size(); ++i) {
      const bool dashed =
          rows_[i - first_].second == Pattern::kDashed && rows_[i - first_].first.size() > 1;
      if (!dashed && belongs_to_an_arrow(lines_[i], arrows, gauge_)) lines_[i].role = Role::kOther;
    }
  }

  /// Finds the ends, and sets aside what is no edge. Tells whether there was any such line.
  bool sift() {
    find_joints(lines_, first_, tracks_, gauge_);
    bool changed = false;
    for (std::size_t i = first_, count = lines_.size(); i < count; ++i) {
      const auto [row, pattern] = rows_[i - first_];
      if (!is_edge(lines_[i].role) || may_be_edge(lines_[i], pattern)) continue;
      const bool centre = pattern == Pattern::kUneven || is_diameter(lines_[i], lines_, -1);
      lines_[i].role = centre ? Role::kCentre : Role::kOther;
      if (pattern == Pattern::kUneven && row.size() > 1) {
        add_parts(lines_[i].track, row);
        add_long_spans(lines_[i].track, row);
      }
      changed = true;
    }
    return changed;
  }

 private:
  [[nodiscard]] std::vector<Row> rows_on(const Track& track,
                                         const std::vector<Range>& solid) const {
    const Probe probe(track, ink_, gauge_);
    const auto lead_to = [&](const Span& a, const Span& b) {
      if (b.ink[0] - a.ink[1] > 2 * dashing_.gap + 1.3 * dashing_.dash) return false;
      for (double place = a.own[1]; place < b.own[0]; ++place) {
        if (is_within(track.course, solid, place)) return false;
      }
      const auto [longest, sum] = probe.blanks(a.ink[1], b.ink[0]);
      // The dot of a chain line may have been taken for a speck.
      const double dotted = 2.5 * dashing_.gap + 2 * gauge_.thin + 2;
      if (dashing_.is_long(a) || dashing_.is_long(b)) return longest < dotted;
      return longest < dashing_.widest_blank() && sum < 2.3 * dashing_.gap + 2;
    };
    return rows_of(track.course, probe.spans(solid), lead_to);
  }

  /// How far a hidden line may go on past a place. Its last dash may be too short to be seen beside
  /// the line that it ends on, or may have been taken for part of a line that it touches.
  [[nodiscard]] double slack_past(std::size_t track, double place, double way) const {
    const Probe probe(tracks_[track], ink_, gauge_);
    const double gap = 1.1 * dashing_.gap + gauge_.thick / 2 + 3;
    return gap + probe.last_ink(place, way, dashing_.widest_blank(), 2 * dashing_.period());
  }

  void add(std::size_t track, const Row& row, Pattern pattern) {
    const Course& course = tracks_[track].course;
    Span span{{row.front().own[0], row.back().own[1]},
              {row.front().ink[0], row.back().ink[1]},
              row.front().width,
              row.back().closed};
    if (span.closed) span.own = span.ink = {0, course.period()};
    const Role role = pattern == Pattern::kChain      ? Role::kCentre
                      : pattern == Pattern::kUnbroken ? Role::kVisible
                                                      : Role::kHidden;
    double seen = 0;
    for (const Span& part : row) seen += part.own_length();
    // So little ink may be a speck, unless it reaches from one line to another.
    const bool slight = seen < 0.3 * dashing_.dash + gauge_.thin;
    Range slack{2, 2};
    for (const std::size_t end : {0U, 1U}) {
      if (role != Role::kHidden || slight) break;
      slack[end] = pattern == Pattern::kDashed ? slack_past(track, span.ink[end], outward(end))
                                               : dashing_.widest_blank() + gauge_.thick / 2;
    }
    lines_.push_back({track, course, span, role, slack});
    rows_.emplace_back(row, pattern);
  }

  void add_parts(std::size_t track, const Row& row) {
    for (const Row& part : dashed_parts(row, dashing_)) {
      if (part.size() < row.size()) add(track, part, Pattern::kDashed);
    }
  }

  /// An edge that is drawn thin may be in a row with its extension lines.
  void add_long_spans(std::size_t track, const Row& row) {
    if (row.size() > 3) return;
    for (const Span& span : row) {
      if (span.own_length() > 2 * dashing_.period()) add(track, {span}, Pattern::kUnbroken);
    }
  }

  /// Only a long dashed line may end in the open, where faces are tangent.
  [[nodiscard]] bool may_be_edge(const Line& line, Pattern pattern) const {
    const int open = line.open_ends();
    if (line.length() < 0.8 * gauge_.thick + 1) return false;
    if (pattern != Pattern::kDashed) return open == 0 && !is_diameter(line, lines_, -1);
    if (line.length() < 1.2 * dashing_.dash) return open == 0;
    return open < 2 || (line.length() > 2.5 * dashing_.period() && !is_diameter(line, lines_, 2));
  }

  std::vector<Line>& lines_;
  std::size_t first_;
  /// For each line from `first_` on.
  std::vector<std::pair<Row, Pattern>> rows_;
  const std::vector<Track>& tracks_;
  const Ink& ink_;
  const Gauge& gauge_;
  const Dashing& dashing_;
};

}  // namespace

void add_broken_lines(std::vector<Line>& lines, const std::vector<Track>& tracks,
                      const std::vector<Arrow>& arrows, const Ink& ink, const Gauge& gauge,
                      const Dashing& dashing) {
  constexpr int kRounds = 4;
  const std::size_t first = lines.size();
  Sorter sorter(lines, tracks, ink, gauge, dashing);
  sorter.add_rows();
  if (!gauge.has_two_pens()) sorter.set_aside_dimensions(arrows);
  int round = 0;
  while (round < kRounds && sorter.sift()) ++round;
  if (round == kRounds) find_joints(lines, first, tracks, gauge);
  set_aside_knots(lines, first, gauge);
}

}  // namespace kumiki::drawing::picture
