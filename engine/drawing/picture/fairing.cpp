#include "drawing/picture/fairing.h"

#include "drawing/neighbours.h"
#include "drawing/picture/bands.h"

namespace kumiki::drawing::picture {
namespace {

/// Whether a course with fewer freedoms fits the sections nearly as well as their own.
bool fits_as_well(const Course& bound, const Course& own, const Trail& sections,
                  const Gauge& gauge) {
  return scatter_about(bound, sections) < std::hypot(scatter_about(own, sections), gauge.scatter);
}

Course about_centre(Vec2 centre, const Trail& sections) {
  double sum = 0;
  for (const Section& section : sections) sum += distance(section.at, centre);
  return {centre, {1, 0}, sum / static_cast<double>(sections.size())};
}

std::optional<Course> bow_through(const Track& a, const Track& b, const Ink& ink,
                                  const Gauge& gauge) {
  const std::array<Trail, 2> parts{a.sections(), b.sections()};
  Trail all = parts[0];
  all.insert(all.end(), parts[1].begin(), parts[1].end());
  const std::optional<Course> ring = fit_circle(all);
  if (!ring || scatter_about(fit_line(all), all) < 2 * gauge.scatter ||
      std::max(scatter_about(*ring, parts[0]), scatter_about(*ring, parts[1])) >
          1.5 * gauge.scatter) {
    return std::nullopt;
  }
  const double start = ring->place_of(parts[0][parts[0].size() / 2].at, 0);
  const auto [from, to] =
      std::minmax({start, ring->place_of(parts[1][parts[1].size() / 2].at, start)});
  // Two lines that meet in a corner lie on a circle too, but leave no stretch unseen.
  if (to - from < 0.5 * static_cast<double>(all.size()) + 4 * gauge.thick) return std::nullopt;
  for (double place = from; place < to; ++place) {
    const Vec2 aside = left_of(ring->direction(place)) * (0.25 * gauge.thick);
    const Vec2 at = ring->point(place);
    if (std::min(ink.at(at + aside), ink.at(at - aside)) < 0.5) return std::nullopt;
  }
  return ring;
}

}  // namespace

void join_bows(std::vector<Track>& tracks, const Ink& ink, const Gauge& gauge) {
  std::vector<Track*> stubs;
  std::vector<Stroke> chords;
  for (Track& track : tracks) {
    const Trail sections = track.sections();
    const auto count = static_cast<double>(sections.size());
    if (track.course.is_level() || count < 5 || count > 2 * gauge.widest_gap()) continue;
    stubs.push_back(&track);
    chords.push_back(segment(sections.front().at, sections.back().at));
  }
  for (const auto& [a, b] : near_pairs(chords, 4 * gauge.widest_gap())) {
    Track& first = *stubs[std::min(a, b)];
    Track& second = *stubs[std::max(a, b)];
    if (first.pieces.empty() || second.pieces.empty()) continue;
    const std::optional<Course> bow = bow_through(first, second, ink, gauge);
    if (!bow) continue;
    first.course = *bow;
    first.pieces.insert(first.pieces.end(), second.pieces.begin(), second.pieces.end());
    second.pieces.clear();
  }
  std::erase_if(tracks, [](const Track& track) { return track.pieces.empty(); });
}

void drop_crumbs(std::vector<Track>& tracks, const Ink& ink, const Gauge& gauge) {
  Bands bands;
  std::vector<Track> kept;
  for (Track& track : tracks) {
    const Trail sections = track.sections();
    const auto is_covered = [&](const Section& section) { return bands.cover(section.at); };
    const auto count = static_cast<double>(sections.size());
    if (count < 3 * gauge.widest_gap() &&
        static_cast<double>(std::count_if(sections.begin(), sections.end(), is_covered)) >
            0.8 * count) {
      continue;
    }
    for (const Span& span : Probe(track, ink, gauge).spans()) {
      bands.add(track.course.stroke(span.ink[0], span.ink[1]), std::max(0.35 * span.width, 0.8));
    }
    kept.push_back(std::move(track));
  }
  tracks = std::move(kept);
}

void make_concentric(std::vector<Track>& tracks, const Gauge& gauge) {
  for (auto track = tracks.begin(); track != tracks.end(); ++track) {
    if (!track->course.is_round()) continue;
    const Trail sections = track->sections();
    for (auto better = tracks.begin(); better != track; ++better) {
      const Course& ring = better->course;
      if (!ring.is_round() || better->pieces.empty() ||
          distance(ring.origin, track->course.origin) > 0.25 * track->course.radius + 1) {
        continue;
      }
      const Course bound = about_centre(ring.origin, sections);
      if (!fits_as_well(bound, track->course, sections, gauge)) continue;
      track->course = bound;
      if (std::abs(bound.radius - ring.radius) > 0.5) continue;
      better->pieces.insert(better->pieces.end(), track->pieces.begin(), track->pieces.end());
      track->pieces.clear();
      break;
    }
  }
  std::erase_if(tracks, [](const Track& track) { return track.pieces.empty(); });
}

void make_tangent(std::vector<Track>& tracks, const std::vector<Line>& lines, const Gauge& gauge) {
  std::vector<std::vector<std::size_t>> touched(tracks.size());
  for (const Line& line : lines) {
    for (const std::optional<Joint>& joint : line.joints) {
      if (!joint || !joint->tangent) continue;
      const std::size_t other = lines[joint->line].track;
      // Of two circles, the later track has fewer sections, and gives way.
      const bool yields =
          line.course.is_round() && (!tracks[other].course.is_round() || other < line.track);
      std::vector<std::size_t>& list = touched[yields ? line.track : other];
      const std::size_t fixed = yields ? other : line.track;
      if (std::find(list.begin(), list.end(), fixed) == list.end()) list.push_back(fixed);
    }
  }
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    if (touched[i].empty()) continue;
    std::vector<Course> courses;
    for (const std::size_t other : touched[i]) courses.push_back(tracks[other].course);
    const Trail sections = tracks[i].sections();
    const Course bound = fit_touching_circle(sections, tracks[i].course, courses);
    if (fits_as_well(bound, tracks[i].course, sections, gauge)) tracks[i].course = bound;
  }
}

}  // namespace kumiki::drawing::picture
