#include "drawing/picture/broken_lines.h"

#include "drawing/picture/joints.h"

namespace kumiki::drawing::picture {
namespace {

using Row = std::vector<Span>;

bool is_long(const Span& span, const Dashing& dashing) {
  return span.own_length() > 1.45 * dashing.dash + 2;
}

/// Long dashes with short ones between them, or dashes with dots.
bool is_chain(const Row& row, const Dashing& dashing) {
  if (row.size() < 2) return false;
  std::size_t dots = 0;
  for (std::size_t i = 1; i + 1 < row.size(); ++i) {
    const double beside = std::min(row[i - 1].own_length(), row[i + 1].own_length());
    dots += row[i].is_free() && row[i].ink_length() < 0.4 * beside ? 1 : 0;
  }
  const auto longs = static_cast<std::size_t>(
      std::count_if(row.begin(), row.end(), [&](const Span& s) { return is_long(s, dashing); }));
  return 6 * longs >= row.size() || (dots >= 2 && 3 * dots >= row.size());
}

/// What the pattern alone says. A thin unbroken line is taken for visible until its ends are known.
Role role_of(const Row& row, const Dashing& dashing) {
  if (is_chain(row, dashing)) return Role::kCentre;
  return row.size() == 1 && is_long(row.front(), dashing) ? Role::kVisible : Role::kHidden;
}

/// A hidden line that goes on from a centre line shows as four even dashes or more at one end.
std::vector<Row> parted(const Row& row, const Dashing& dashing) {
  const auto is_odd = [&](const Span& span) {
    return is_long(span, dashing) || (span.is_free() && span.ink_length() < 0.8 * dashing.dash);
  };
  if (!is_chain(row, dashing) || row.back().closed) return {row};
  auto first = std::find_if(row.begin() + 1, row.end(), is_odd);
  auto last = std::find_if(row.rbegin() + 1, row.rend(), is_odd).base();
  if (first - row.begin() < 4 || is_long(row.front(), dashing)) first = row.begin();
  if (row.end() - last < 4 || is_long(row.back(), dashing)) last = row.end();
  if (first >= last) return {row};
  std::vector<Row> rows{{row.begin(), first}, {first, last}, {last, row.end()}};
  std::erase_if(rows, [](const Row& part) { return part.empty(); });
  return rows;
}

std::vector<Row> rows_on(const Track& track, const std::vector<Range>& solid, const Probe& probe,
                         const Dashing& dashing) {
  const auto lead_to = [&](const Span& a, const Span& b) {
    if (b.ink[0] - a.ink[1] > 2 * dashing.gap + 1.3 * dashing.dash) return false;
    for (double place = a.own[1]; place < b.own[0]; ++place) {
      if (is_within(track.course, solid, place)) return false;
    }
    const auto [longest, sum] = probe.blanks(a.ink[1], b.ink[0]);
    const bool chain = is_long(a, dashing) || is_long(b, dashing);
    return longest < (chain ? 2 : 1.2) * dashing.gap + 1.5 && sum < 2.3 * dashing.gap + 2;
  };
  std::vector<Row> rows;
  for (const Row& row : rows_of(track.course, probe.spans(solid), lead_to)) {
    for (Row& part : parted(row, dashing)) rows.push_back(std::move(part));
  }
  return rows;
}

Line line_of(std::size_t track, const Course& course, const Row& row, const Gauge& gauge,
             const Dashing& dashing) {
  Span span{{row.front().own[0], row.back().own[1]},
            {row.front().ink[0], row.back().ink[1]},
            row.front().width,
            row.back().closed};
  if (span.closed) span.own = span.ink = {0, course.period()};
  const Role role = role_of(row, dashing);
  // A last dash may be too short to be seen beside the line that it ends on.
  const double slack = role == Role::kHidden ? 1.1 * dashing.gap + gauge.thick / 2 + 3 : 2;
  return {track, course, span, role, slack};
}

/// Whether a line passes through the middle of a circle, and out of it on both sides.
bool marks_a_centre(const Line& line, const std::vector<Line>& lines) {
  return !line.course.is_round() && std::any_of(lines.begin(), lines.end(), [&](const Line& ring) {
    const double place = line.course.place_of(ring.course.origin, 0);
    return ring.course.is_round() && ring.length() > 3 * ring.course.radius &&
           std::abs(line.course.offset_of(ring.course.origin)) < 1 &&
           std::min(place - line.ends[0], line.ends[1] - place) > ring.course.radius + 2;
  });
}

/// An edge ends on other edges. Only a long hidden one may end in the open, where faces are
/// tangent.
bool is_no_edge(const Line& line, const std::vector<Line>& lines, const Dashing& dashing) {
  if (line.role == Role::kVisible) return line.open_ends() > 0 || marks_a_centre(line, lines);
  const double period = dashing.dash + dashing.gap;
  if (line.length() < 1.2 * dashing.dash) return line.open_ends() > 0;
  return line.open_ends() == 2 && line.length() < 2.5 * period;
}

}  // namespace

Dashing find_dashing(const std::vector<Track>& tracks, const Ink& ink, const Gauge& gauge) {
  std::vector<double> dashes;
  std::vector<double> gaps;
  std::vector<double> widths;
  for (const Track& track : tracks) {
    if (track.pieces.size() < 2) continue;
    const std::vector<Span> spans = Probe(track, ink, gauge).spans();
    for (std::size_t i = 1; i < spans.size(); ++i) {
      const double dash = spans[i].ink_length();
      const double gap = spans[i].ink[0] - spans[i - 1].ink[1];
      if (!spans[i].is_free() || !spans[i - 1].is_free() || gap < 1 || gap > 1.1 * dash ||
          gap > gauge.widest_gap() || dash < 2.5 * spans[i].width ||
          std::abs(spans[i - 1].ink_length() - dash) > 0.05 * dash + 1) {
        continue;
      }
      dashes.push_back(dash);
      gaps.push_back(gap);
      widths.push_back(spans[i].width);
    }
  }
  if (dashes.empty()) return {6 * gauge.thick, 3 * gauge.thick, !gauge.has_two_pens()};
  return {quantile(dashes, 0.6), quantile(gaps, 0.5), gauge.is_thick(quantile(widths, 0.5))};
}

void add_broken_lines(std::vector<Line>& lines, const std::vector<Track>& tracks, const Ink& ink,
                      const Gauge& gauge, const Dashing& dashing) {
  const std::size_t first = lines.size();
  std::vector<std::vector<Range>> solid(tracks.size());
  for (const Line& line : lines) solid[line.track].push_back(line.ends);
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    for (const Row& row : rows_on(tracks[i], solid[i], Probe(tracks[i], ink, gauge), dashing)) {
      lines.push_back(line_of(i, tracks[i].course, row, gauge, dashing));
    }
  }
  constexpr int kRounds = 4;
  for (int round = 0; round < kRounds; ++round) {
    find_joints(lines, first, tracks, gauge);
    bool changed = false;
    for (std::size_t i = first; i < lines.size() && round + 1 < kRounds; ++i) {
      if (!is_edge(lines[i].role) || !is_no_edge(lines[i], lines, dashing)) continue;
      lines[i].role = marks_a_centre(lines[i], lines) ? Role::kCentre : Role::kOther;
      changed = true;
    }
    if (!changed) break;
  }
}

}  // namespace kumiki::drawing::picture
