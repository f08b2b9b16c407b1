#include "drawing/picture/fairing.h"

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

}  // namespace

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
