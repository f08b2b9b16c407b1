#include "drawing/read_drawing.h"

#include <utility>

#include "drawing/assemble.h"
#include "drawing/chosen_views.h"
#include "drawing/known_length.h"
#include "drawing/marks.h"
#include "drawing/read_sheet.h"
#include "drawing/reconcile.h"
#include "drawing/remarks.h"
#include "drawing/scale.h"
#include "drawing/sections.h"
#include "drawing/shortlist.h"
#include "drawing/threads.h"
#include "geometry/error.h"
#include "geometry/tolerance.h"

namespace kumiki::drawing {
namespace {

constexpr std::size_t kMaxFiles = 6;
/// No part is smaller, in mm.
constexpr double kSmallestPart = 0.01;

std::vector<Survey> survey_all(const std::vector<Sheet>& sheets, const Corrections& corrections) {
  std::vector<Survey> surveys;
  for (const Sheet& sheet : sheets) {
    std::vector<LineCorrection> lines = corrections.lines;
    std::erase_if(lines, [&](const LineCorrection& line) { return line.file != surveys.size(); });
    try {
      surveys.push_back(sheets.size() == 1 ? survey_sheet(sheet, lines)
                                           : survey_view(sheet, lines));
    } catch (const Error& error) {
      throw Error(error.code(), sheet.name + ": " + error.what());
    }
  }
  return surveys;
}

/// The size of the main view, in the sheet's units.
double part_size(const Survey& survey) {
  if (!survey.layouts.empty()) return max_side(survey.clusters[survey.layouts.front().hub()].box);
  const auto view =
      std::find_if(survey.clusters.begin(), survey.clusters.end(),
                   [](const Cluster& cluster) { return !(cluster.frame && cluster.worded); });
  return view == survey.clusters.end() ? 0 : max_side(view->box);
}

/// Each sheet's millimetres per unit. One without dimensions goes by a like one that has them.
std::vector<double> find_scales(const std::vector<Survey>& surveys,
                                std::vector<std::string>& warnings, bool length_known) {
  std::vector<Scale> found;
  found.reserve(surveys.size());
  for (const Survey& survey : surveys) found.push_back(find_scale(survey.sheet, part_size(survey)));
  std::vector<double> scales;
  for (std::size_t i = 0; i < found.size(); ++i) {
    std::size_t source = i;
    for (std::size_t j = 0; j < found.size() && !found[source].measured; ++j) {
      if (found[j].measured && surveys[j].sheet.unit == surveys[i].sheet.unit) source = j;
    }
    if (surveys[i].sheet.needs_length && !found[source].measured && !length_known) {
      throw Error(
          "unknown-scale",
          surveys[i].sheet.name + ": nothing in the file tells its scale; give one known length");
    }
    scales.push_back(found[source].millimetres_per_unit);
    if (source != i || length_known) continue;
    warnings.insert(warnings.end(), found[i].warnings.begin(), found[i].warnings.end());
  }
  return scales;
}

void require_workable_size(const std::vector<View>& views, const std::string& name) {
  double size = 0;
  for (const View& view : views) size = std::max(size, max_side(bounds(view.strokes)));
  if (size >= kSmallestPart && size <= kMaxCoordinate) return;
  reject(name, "at this scale the part is not between 0.01 mm and 100 m long");
}

std::vector<Candidate> find_candidates(std::vector<Survey>& surveys,
                                       const std::vector<double>& scales,
                                       const Corrections& corrections) {
  std::vector<std::vector<Arrangement>> families;
  if (!corrections.views.empty()) {
    families.push_back(arrange_chosen(corrections.views, scales, surveys));
  } else if (surveys.size() > 1) {
    families.push_back(gather(surveys, scales));
  } else {
    for (const Layout& layout : surveys.front().layouts) {
      families.push_back(fold(surveys.front(), layout, corrections.projection));
    }
  }
  std::vector<Candidate> candidates;
  for (const std::vector<Arrangement>& family : families) {
    std::vector<Candidate> placed;
    placed.reserve(family.size());
    for (const Arrangement& arrangement : family) {
      placed.push_back({arrangement, place_views(arrangement, surveys, scales)});
    }
    for (Candidate& kept : shortlist(std::move(placed))) candidates.push_back(std::move(kept));
  }
  return candidates;
}

Reading described(const Arrangement& arrangement, const std::vector<Survey>& surveys) {
  Reading reading;
  reading.projection = arrangement.projection;
  reading.sheet = describe_sheets(arrangement, surveys);
  reading.outlines = describe_outlines(arrangement, surveys);
  reading.y_down = surveys.front().sheet.y_down;
  return reading;
}

Reading finish(Candidate candidate, const std::vector<Survey>& surveys, double scale,
               const std::optional<KnownLength>& known) {
  Reading reading = described(candidate.arrangement, surveys);
  reading.views = std::move(candidate.views);
  const double factor = known ? scale_to(*known, reading.views) : 1;
  require_workable_size(reading.views, surveys.front().sheet.name);
  reading.tolerance = reconcile(reading.views);
  // Snapping may have moved the ends of the known length.
  reading.millimetres_per_unit = scale * factor * (known ? scale_to(*known, reading.views) : 1);
  locate_cuts(reading.views, reading.tolerance);
  const std::size_t threads = find_threads(reading.views, reading.tolerance);
  reading.warnings = remarks_on(candidate.arrangement, reading.views, surveys);
  if (threads > 0) reading.warnings.emplace_back(kThreadRemark);
  return reading;
}

}  // namespace

std::vector<Sheet> read_sheets(const std::vector<DrawingFile>& files) {
  if (files.empty() || files.size() > kMaxFiles) {
    throw Error("bad-drawing", "give one sheet, or one file for each of up to six views");
  }
  std::vector<Sheet> sheets;
  sheets.reserve(files.size());
  for (const DrawingFile& file : files) sheets.push_back(read_sheet(file));
  return sheets;
}

std::vector<Reading> readings_of(const std::vector<Sheet>& sheets, const Corrections& corrections) {
  std::vector<Survey> surveys = survey_all(sheets, corrections);
  std::vector<std::string> warnings;
  for (const Survey& survey : surveys) {
    if (corrections.views.empty()) require_views(survey, surveys.size() == 1);
    warnings.insert(warnings.end(), survey.sheet.warnings.begin(), survey.sheet.warnings.end());
  }
  const std::vector<double> scales =
      corrections.millimetres_per_unit
          ? std::vector<double>(surveys.size(), *corrections.millimetres_per_unit)
          : find_scales(surveys, warnings, corrections.length.has_value());

  std::vector<Reading> readings;
  for (Candidate& candidate : find_candidates(surveys, scales, corrections)) {
    readings.push_back(finish(std::move(candidate), surveys, scales.front(), corrections.length));
    std::vector<std::string>& own = readings.back().warnings;
    own.insert(own.begin(), warnings.begin(), warnings.end());
  }
  return readings;
}

Reading overview_of(const std::vector<Sheet>& sheets, const Corrections& corrections) {
  return described({}, survey_all(sheets, corrections));
}

}  // namespace kumiki::drawing
