#include "drawing/picture/solid_lines.h"

#include "drawing/picture/dimensions.h"
#include "drawing/picture/joints.h"

namespace kumiki::drawing::picture {
namespace {

/// Whether a span is part of a chain line: it is a short dash in the open, or lies next to one.
bool is_in_a_chain(const Span& span, const std::vector<Span>& spans, const Dashing& dashing) {
  return std::any_of(spans.begin(), spans.end(), [&](const Span& dot) {
    const double gap = std::max(dot.ink[0] - span.ink[1], span.ink[0] - dot.ink[1]);
    return dot.is_free() && dot.ink_length() < 0.8 * dashing.dash && gap > 0 &&
           gap < 1.6 * dashing.gap && span.ink_length() < 12 * dashing.dash;
  });
}

/// Whether more ink follows an open end after a gap. Two hidden lines that run together are thick.
bool goes_on(const Line& line, const Probe& probe, const Dashing& dashing) {
  const std::size_t end = line.is_open(0) ? 0 : 1;
  return probe.last_ink(line.ends.at(end), outward(end), dashing.widest_blank(), dashing.period()) >
         dashing.gap + dashing.dash / 3;
}

bool is_stray(const Line& line, const Probe& probe, const Gauge& gauge, const Dashing& dashing) {
  const double dash = 1.2 * dashing.dash + gauge.thick;
  if (line.open_ends() == 2) return dashing.thick || line.length() < 2 * dash;
  if (line.open_ends() == 0) return false;
  if (line.length() < 2 * dash && goes_on(line, probe, dashing)) return true;
  return line.length() < (dashing.thick ? dash : 3 * gauge.thick);
}

}  // namespace

std::vector<Line> solid_lines(const std::vector<Track>& tracks, const std::vector<Arrow>& arrows,
                              const Ink& ink, const Gauge& gauge, const Dashing& dashing) {
  std::vector<Line> lines;
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    const std::vector<Span> spans = Probe(tracks[i], ink, gauge).thick_spans();
    for (const Span& span : spans) {
      if (!gauge.has_two_pens() && is_in_a_chain(span, spans, dashing)) continue;
      lines.push_back(
          {i, tracks[i].course, span, Role::kVisible, {gauge.thick + 1, gauge.thick + 1}});
    }
  }
  if (!gauge.has_two_pens()) {
    find_joints(lines, 0, tracks, gauge);
    remove_crosses(lines);
    remove_dimensions(lines, arrows, gauge);
  }
  const auto strays = [&](const Line& line) {
    return line.open_ends() > 0 &&
           is_stray(line, Probe(tracks[line.track], ink, gauge), gauge, dashing);
  };
  constexpr int kRounds = 3;
  for (int round = 0; round < kRounds; ++round) {
    find_joints(lines, 0, tracks, gauge);
    const auto dropped = std::erase_if(lines, [&](const Line& line) {
      return line.length() < 2.5 * dashing.dash && strays(line);
    });
    if (dropped == 0) break;
  }
  const double overrun = dashing.thick ? dashing.dash + gauge.thick : 2.5 * gauge.thick + 2;
  find_joints(lines, 0, tracks, gauge, overrun);
  if (std::erase_if(lines, strays) > 0) {
    find_joints(lines, 0, tracks, gauge, overrun);
  }
  return lines;
}

}  // namespace kumiki::drawing::picture
