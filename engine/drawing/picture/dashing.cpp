#include "drawing/picture/dashing.h"

namespace kumiki::drawing::picture {

namespace {

/// Two dashes in a row.
struct Sample {
  double dash = 0;
  double gap = 0;
  double width = 0;
};

/// The length of a span's own ink, which another line may hide at one end.
double dash_length(const Span& span) {
  return span.is_free() ? span.ink_length() : span.own_length() + 2;
}

/// Letters have shorter strokes than this, and strokes that differ more.
std::optional<Sample> sample_of(const Span& a, const Span& b, const Gauge& gauge) {
  const auto [least, most] = std::minmax({dash_length(a), dash_length(b)});
  const double gap = b.ink[0] - a.ink[1];
  const bool bare = b.own[0] - a.own[1] < gap + 4;
  const double spread = 0.05 * most + (a.is_free() && b.is_free() ? 1 : gauge.thick + 2);
  if (!bare || gap < 1 || gap > std::min(1.1 * most, gauge.widest_gap()) || most - least > spread ||
      most < std::max(2.5 * b.width, 2 * gauge.thick) || most > 3 * gauge.widest_gap()) {
    return std::nullopt;
  }
  return Sample{most, gap, b.width};
}

}  // namespace

Dashing find_dashing(const std::vector<Track>& tracks, const Ink& ink, const Gauge& gauge) {
  std::vector<Sample> samples;
  for (const Track& track : tracks) {
    if (track.pieces.size() < 2) continue;
    const std::vector<Span> spans = Probe(track, ink, gauge).spans();
    for (std::size_t i = 1; i < spans.size(); ++i) {
      if (const auto sample = sample_of(spans[i - 1], spans[i], gauge)) samples.push_back(*sample);
    }
  }
  std::sort(samples.begin(), samples.end(), [](auto& a, auto& b) { return a.dash < b.dash; });
  // The shortest dashes that are common, since chain lines that have lost their dots are even too.
  std::vector<Sample> best;
  for (auto first = samples.begin(); first != samples.end(); ++first) {
    const auto last = std::partition_point(
        first, samples.end(), [&](const Sample& s) { return s.dash < 1.15 * first->dash + 1; });
    const bool longer = !best.empty() && first->dash > 1.3 * best.back().dash;
    const std::size_t needed = longer && best.size() > 2 ? 4 * best.size() : best.size();
    if (static_cast<std::size_t>(last - first) > needed) best.assign(first, last);
  }
  if (best.empty()) {
    const double pen = gauge.has_two_pens() ? gauge.thick : 1.6 * gauge.thick;
    return {6 * pen, 3 * pen, !gauge.has_two_pens()};
  }
  const auto middle = [&](double Sample::*field) {
    std::vector<double> values;
    for (const Sample& sample : best) values.push_back(sample.*field);
    return quantile(std::move(values), 0.5);
  };
  return {middle(&Sample::dash), middle(&Sample::gap), gauge.is_thick(middle(&Sample::width))};
}

Pattern pattern_of(const Row& row, const Dashing& dashing) {
  std::size_t longs = 0;
  std::size_t dots = 0;
  double in_longs = 0;
  double in_all = 0;
  for (std::size_t i = 0; i < row.size(); ++i) {
    in_all += row[i].own_length();
    if (dashing.is_long(row[i])) {
      ++longs;
      in_longs += row[i].own_length();
    }
    if (i == 0 || i + 1 == row.size()) continue;
    const double beside = std::min(row[i - 1].own_length(), row[i + 1].own_length());
    dots += row[i].is_free() && row[i].ink_length() < 0.4 * beside ? 1 : 0;
  }
  if (row.front().closed) return Pattern::kUnbroken;
  if (row.size() == 1 && longs == 1) {
    // A line that crosses two dashes may fill the gap between them.
    const bool two = in_all < dashing.period() + dashing.dash + 2;
    return two && !dashing.thick ? Pattern::kUneven : Pattern::kUnbroken;
  }
  if (dots >= 2 && 3 * dots >= row.size()) return Pattern::kChain;
  // A circle has no ends that could tell.
  if (row.back().closed) return in_longs > 0.55 * in_all ? Pattern::kChain : Pattern::kDashed;
  return in_longs > 0.25 * in_all ? Pattern::kUneven : Pattern::kDashed;
}

std::vector<Row> dashed_parts(const Row& row, const Dashing& dashing) {
  std::vector<Row> parts(1);
  for (const Span& span : row) {
    const bool at_end = &span == &row.front() || &span == &row.back();
    if (dashing.is_long(span) || (!at_end && dashing.is_short(span))) {
      parts.emplace_back();
    } else {
      parts.back().push_back(span);
    }
  }
  std::erase_if(parts, [&](const Row& part) {
    const auto is_whole = [&](const Span& span) { return span.own_length() > 0.7 * dashing.dash; };
    return std::count_if(part.begin(), part.end(), is_whole) < 2 || part.back().closed;
  });
  return parts;
}

}  // namespace kumiki::drawing::picture
