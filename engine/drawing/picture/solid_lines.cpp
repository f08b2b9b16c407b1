#include "drawing/picture/solid_lines.h"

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

bool is_stray(const Line& line, const Gauge& gauge, const Dashing& dashing) {
  const double dash = 1.2 * dashing.dash + gauge.thick;
  if (line.open_ends() == 2) return dashing.thick || line.length() < 2 * dash;
  return line.open_ends() == 1 && line.length() < (dashing.thick ? dash : 3 * gauge.thick);
}

}  // namespace

std::vector<Line> solid_lines(const std::vector<Track>& tracks, const Ink& ink, const Gauge& gauge,
                              const Dashing& dashing) {
  std::vector<Line> lines;
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    const std::vector<Span> spans = Probe(tracks[i], ink, gauge).thick_spans();
    for (const Span& span : spans) {
      if (!gauge.has_two_pens() && is_in_a_chain(span, spans, dashing)) continue;
      lines.push_back({i, tracks[i].course, span, Role::kVisible, gauge.thick + 1});
    }
  }
  constexpr int kRounds = 3;
  for (int round = 0; round < kRounds; ++round) {
    find_joints(lines, 0, tracks, gauge);
    const auto dropped = std::erase_if(lines, [&](const Line& line) {
      return line.length() < 2.5 * dashing.dash && is_stray(line, gauge, dashing);
    });
    if (dropped == 0) break;
  }
  const double overrun = dashing.thick ? dashing.dash + gauge.thick : 1.5 * gauge.thick;
  find_joints(lines, 0, tracks, gauge, overrun);
  if (std::erase_if(lines, [&](const Line& line) { return is_stray(line, gauge, dashing); }) > 0) {
    find_joints(lines, 0, tracks, gauge, overrun);
  }
  return lines;
}

}  // namespace kumiki::drawing::picture
