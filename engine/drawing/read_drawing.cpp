#include "drawing/read_drawing.h"

#include <utility>

#include "drawing/assemble.h"
#include "drawing/read_sheet.h"
#include "drawing/reconcile.h"
#include "drawing/remarks.h"
#include "drawing/scale.h"
#include "drawing/shortlist.h"
#include "geometry/error.h"
#include "geometry/tolerance.h"

namespace kumiki::drawing {
namespace {

constexpr std::size_t kMaxFiles = 6;
/// No part is smaller, in mm.
constexpr double kSmallestPart = 0.01;

Survey survey_file(const DrawingFile& file, bool whole_drawing) {
  Sheet sheet = read_sheet(file);
  try {
    return whole_drawing ? survey_sheet(std::move(sheet)) : survey_view(std::move(sheet));
  } catch (const Error& error) {
    throw Error(error.code(), file.name + ": " + error.what());
  }
}

std::vector<Survey> survey_files(const std::vector<DrawingFile>& files) {
  if (files.empty() || files.size() > kMaxFiles) {
    throw Error("bad-drawing", "give one sheet, or one file for each of up to six views");
  }
  const bool whole_drawing = files.size() == 1;
  std::vector<Survey> surveys;
  for (const DrawingFile& file : files) {
    surveys.push_back(survey_file(file, whole_drawing));
    require_views(surveys.back(), whole_drawing);
  }
  return surveys;
}

/// The size of the main view, in the sheet's units.
double part_size(const Survey& survey) {
  if (!survey.layouts.empty()) return max_side(survey.clusters[survey.layouts.front().hub()].box);
  const auto view =
      std::find_if(survey.clusters.begin(), survey.clusters.end(),
                   [](const Cluster& cluster) { return !(cluster.frame && cluster.worded); });
  return max_side(view->box);
}

/// Each sheet's millimetres per unit. One without dimensions goes by a like one that has them.
std::vector<double> find_scales(const std::vector<Survey>& surveys,
                                std::vector<std::string>& warnings) {
  std::vector<Scale> found;
  found.reserve(surveys.size());
  for (const Survey& survey : surveys) found.push_back(find_scale(survey.sheet, part_size(survey)));
  std::vector<double> scales;
  for (std::size_t i = 0; i < found.size(); ++i) {
    std::size_t source = i;
    for (std::size_t j = 0; j < found.size() && !found[source].measured; ++j) {
      if (found[j].measured && surveys[j].sheet.unit == surveys[i].sheet.unit) source = j;
    }
    scales.push_back(found[source].millimetres_per_unit);
    if (source != i) continue;
    warnings.insert(warnings.end(), found[i].warnings.begin(), found[i].warnings.end());
  }
  return scales;
}

void require_workable_size(const Survey& survey, double scale) {
  const double size = part_size(survey) * scale;
  if (size >= kSmallestPart && size <= kMaxCoordinate) return;
  reject(survey.sheet.name, "at this scale the part is not between 0.01 mm and 100 m long");
}

std::vector<Candidate> find_candidates(const std::vector<Survey>& surveys,
                                       const std::vector<double>& scales,
                                       std::optional<Projection> projection) {
  std::vector<std::vector<Arrangement>> families;
  if (surveys.size() > 1) families.push_back(gather(surveys, scales));
  for (const Layout& layout : surveys.front().layouts) {
    families.push_back(fold(surveys.front(), layout, projection));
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

Reading finish(Candidate candidate, const std::vector<Survey>& surveys, double scale,
               std::vector<std::string> warnings) {
  Reading reading;
  reading.projection = candidate.arrangement.projection;
  reading.millimetres_per_unit = scale;
  reading.views = std::move(candidate.views);
  reading.tolerance = reconcile(reading.views);
  reading.sheet = describe_sheets(candidate.arrangement, surveys);
  reading.y_down = surveys.front().sheet.y_down;
  reading.warnings = std::move(warnings);
  for (std::string& remark : remarks_on(candidate.arrangement, reading.views, surveys)) {
    reading.warnings.push_back(std::move(remark));
  }
  return reading;
}

}  // namespace

std::vector<Reading> read_drawing(const std::vector<DrawingFile>& files,
                                  const ReadOptions& options) {
  const std::vector<Survey> surveys = survey_files(files);
  std::vector<std::string> warnings;
  for (const Survey& survey : surveys) {
    warnings.insert(warnings.end(), survey.sheet.warnings.begin(), survey.sheet.warnings.end());
  }
  const std::vector<double> scales =
      options.millimetres_per_unit
          ? std::vector<double>(surveys.size(), *options.millimetres_per_unit)
          : find_scales(surveys, warnings);
  for (std::size_t i = 0; i < surveys.size(); ++i) require_workable_size(surveys[i], scales[i]);

  std::vector<Reading> readings;
  for (Candidate& candidate : find_candidates(surveys, scales, options.projection)) {
    readings.push_back(finish(std::move(candidate), surveys, scales.front(), warnings));
  }
  return readings;
}

}  // namespace kumiki::drawing
