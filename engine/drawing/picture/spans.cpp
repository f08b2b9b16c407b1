#include "drawing/picture/spans.h"

#include <utility>

namespace kumiki::drawing::picture {
namespace {

constexpr double kProbeStep = 0.5;
/// A speck of paper within a line is no longer than this, in pixels.
constexpr double kLongestFlaw = 2;

Span turned_on(Span span, double period) {
  for (Range* range : {&span.own, &span.ink}) *range = {(*range)[0] + period, (*range)[1] + period};
  return span;
}

double last_passing(const std::function<bool(double)>& test, double from, double way, double blank,
                    double most) {
  double last = 0;
  for (double step = 0; step <= most && step <= last + blank; step += kProbeStep) {
    if (test(from + way * step)) last = step;
  }
  return last;
}

/// The runs of a piece's sections whose places pass the test.
void add_parts(const Course& course, const Piece& piece, const std::function<bool(double)>& test,
               std::vector<Span>& parts) {
  std::vector<double> places;
  const auto flush = [&] {
    if (places.size() >= 2) {
      const auto [low, high] = std::minmax(places.front(), places.back());
      parts.push_back({{low, high}, {low, high}, width_of(piece.sections)});
    }
    places.clear();
  };
  for (const Section& section : piece.sections) {
    const double place = course.place_of(section.at, places.empty() ? 0 : places.back());
    test(place) ? places.push_back(place) : flush();
  }
  flush();
}

}  // namespace

bool is_within(const Course& course, const std::vector<Range>& ranges, double place) {
  return std::any_of(ranges.begin(), ranges.end(), [&](const Range& range) {
    const double off = place - (range[0] + range[1]) / 2;
    return 2 * std::abs(course.is_round() ? std::remainder(off, course.period()) : off) <=
           range[1] - range[0];
  });
}

std::vector<std::vector<Span>> rows_of(
    const Course& course, std::vector<Span> spans,
    const std::function<bool(const Span&, const Span&)>& lead_to) {
  std::sort(spans.begin(), spans.end(), [](const Span& a, const Span& b) { return a.own < b.own; });
  std::vector<std::vector<Span>> rows;
  Span farthest;
  for (const Span& span : spans) {
    const bool fresh = rows.empty() || !lead_to(farthest, span);
    if (fresh) rows.emplace_back();
    if (fresh || span.own[1] > farthest.own[1]) farthest = span;
    rows.back().push_back(span);
  }
  if (!course.is_round() || rows.empty()) return rows;
  const Span again = turned_on(spans.front(), course.period());
  if (!lead_to(farthest, again)) return rows;
  if (rows.size() == 1) {
    rows.back().push_back(again);
    rows.back().back().closed = true;
    return rows;
  }
  for (const Span& span : rows.front()) rows.back().push_back(turned_on(span, course.period()));
  rows.erase(rows.begin());
  return rows;
}

Probe::Probe(const Track& track, const Ink& ink, const Gauge& gauge)
    : track_(track), ink_(ink), gauge_(gauge) {
  for (const Piece& piece : track.pieces) {
    if (piece.sections.size() < 6) continue;
    std::vector<double> amounts;
    for (const Section& section : piece.sections) amounts.push_back(ink.at(section.at));
    threshold_ = std::min(threshold_, quantile(std::move(amounts), 0.5) / 2);
  }
  threshold_ = std::max(threshold_, kFaintInk);
}

bool Probe::is_inked(double place) const {
  const Vec2 at = track_.course.point(place);
  const Vec2 aside = left_of(track_.course.direction(place)) * 0.4;
  return std::max(ink_.at(at + aside), ink_.at(at - aside)) > threshold_;
}

bool Probe::is_thickly_inked(double place) const {
  constexpr int kSteps = 6;
  const Vec2 at = track_.course.point(place);
  const double step = (gauge_.thick / 2 + 1) / kSteps;
  const Vec2 aside = left_of(track_.course.direction(place)) * step;
  double left = 0;
  double right = 0;
  for (int i = 0; i < kSteps; ++i) {
    left += step * ink_.at(at + aside * (i + 0.5));
    right += step * ink_.at(at - aside * (i + 0.5));
  }
  return gauge_.is_thick(left + right) && std::min(left, right) > 0.22 * gauge_.thick &&
         is_inked(place);
}

std::vector<Span> Probe::joined(std::vector<Span> parts, const Test& inked) const {
  const auto reach = [&](double from, double way, double most) {
    return last_passing(inked, from, way, kLongestFlaw, most);
  };
  const auto lead_to = [&](const Span& a, const Span& b) {
    const double gap = b.own[0] - a.own[1];
    return gap - reach(a.own[1], 1, gap) < kLongestFlaw;
  };
  std::vector<Span> spans;
  for (const std::vector<Span>& row : rows_of(track_.course, std::move(parts), lead_to)) {
    Span span{row.front().own, {}, 0, row.back().closed};
    double seen = 0;
    for (const Span& part : row) {
      span.own[1] = std::max(span.own[1], part.own[1]);
      seen += part.own_length();
      span.width += (part.width - span.width) * part.own_length() / seen;
    }
    for (const std::size_t end : {0U, 1U}) {
      const double more = reach(span.own[end], outward(end), 4 * gauge_.widest_gap());
      span.ink[end] = span.own[end] + outward(end) * (more + kProbeStep / 2);
    }
    if (span.closed) span.own = span.ink = {0, track_.course.period()};
    spans.push_back(span);
  }
  return spans;
}

std::vector<Span> Probe::thick_spans() const {
  std::vector<Span> parts;
  for (const Piece& piece : track_.pieces) {
    if (piece.thick)
      add_parts(
          track_.course, piece, [](double) { return true; }, parts);
  }
  return joined(std::move(parts), [&](double place) { return is_thickly_inked(place); });
}

std::vector<Span> Probe::spans(const std::vector<Range>& taken) const {
  const auto is_free = [&](double place) { return !is_within(track_.course, taken, place); };
  std::vector<Range> wider = taken;
  for (Range& range : wider) range = {range[0] - gauge_.thick / 2, range[1] + gauge_.thick / 2};
  const auto is_clear = [&](double place) { return !is_within(track_.course, wider, place); };
  std::vector<Span> parts;
  for (const Piece& piece : track_.pieces) add_parts(track_.course, piece, is_clear, parts);
  return joined(std::move(parts), [&](double place) { return is_free(place) && is_inked(place); });
}

double Probe::last_ink(double from, double way, double blank, double most) const {
  return last_passing([&](double place) { return is_inked(place); }, from, way, blank, most);
}

std::pair<double, double> Probe::blanks(double from, double to) const {
  double longest = 0;
  double sum = 0;
  double run = 0;
  for (double place = from; place < to; place += kProbeStep) {
    run = is_inked(place) ? 0 : run + kProbeStep;
    sum += run > 0 ? kProbeStep : 0;
    longest = std::max(longest, run);
  }
  return {longest, sum};
}

}  // namespace kumiki::drawing::picture
