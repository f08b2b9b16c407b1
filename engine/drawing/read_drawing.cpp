#include "drawing/read_drawing.h"

#include <utility>

#include "drawing/assemble.h"
#include "drawing/read_sheet.h"
#include "drawing/reconcile.h"
#include "drawing/scale.h"
#include "drawing/title.h"
#include "geometry/error.h"
#include "geometry/tolerance.h"

namespace kumiki::drawing {
namespace {

constexpr std::size_t kMaxFiles = 6;
/// Agreements that differ by less do not tell two arrangements apart.
constexpr double kAgreementMargin = 0.08;
/// Views that agree less are not put in an unusual arrangement.
constexpr double kMinAgreement = 0.7;

std::vector<Survey> survey_files(const std::vector<DrawingFile>& files) {
  if (files.empty() || files.size() > kMaxFiles) {
    throw Error("bad-drawing", "give one sheet, or one file for each of up to six views");
  }
  std::vector<Survey> surveys;
  for (const DrawingFile& file : files) {
    Sheet sheet = read_sheet(file);
    surveys.push_back(files.size() == 1 ? survey_sheet(std::move(sheet))
                                        : survey_view(std::move(sheet)));
    const std::vector<Cluster>& clusters = surveys.back().clusters;
    const auto count = std::count_if(clusters.begin(), clusters.end(), [](const Cluster& cluster) {
      return !(cluster.frame && cluster.worded);
    });
    if (count == 0) {
      throw Error("empty-drawing",
                  file.name + ": the sheet is empty; it shows no outline of a part");
    }
    if (files.size() == 1 && !surveys.back().layout) {
      throw Error("one-view",
                  file.name + ": found one view only; a solid needs two or three that line up");
    }
  }
  return surveys;
}

double largest_view(const Survey& survey) {
  if (survey.layout) return max_side(survey.clusters[survey.layout->views.front().cluster].box);
  for (const Cluster& cluster : survey.clusters) {
    if (!cluster.worded) return max_side(cluster.box);
  }
  return 0;
}

/// Each sheet's millimetres per unit. One without dimensions goes by a like one that has them.
std::vector<double> find_scales(const std::vector<Survey>& surveys, const ReadOptions& options,
                                std::vector<std::string>& warnings) {
  if (options.millimetres_per_unit) {
    return std::vector<double>(surveys.size(), *options.millimetres_per_unit);
  }
  std::vector<Scale> found;
  found.reserve(surveys.size());
  for (const Survey& survey : surveys) {
    found.push_back(find_scale(survey.sheet, largest_view(survey)));
  }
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

void check_size(const Survey& survey, double scale) {
  const double size = largest_view(survey) * scale;
  if (size > kMaxCoordinate || !(scale > 0) || (survey.layout && size < 1e-2)) {
    reject(survey.sheet.name, "at this scale the part is not between 0.01 mm and 100 m long");
  }
}

/// The angle that the title block states, in words or by its symbol.
std::optional<Projection> stated_projection(const Survey& survey) {
  if (const auto named = read_title(survey.sheet.labels).projection) return named;
  std::vector<bool> in_view(survey.sheet.marks.size());
  for (const PlacedView& view : survey.layout->views) {
    for (const std::size_t i : survey.clusters[view.cluster].marks) in_view[i] = true;
  }
  std::vector<Stroke> rest;
  for (std::size_t i = 0; i < in_view.size(); ++i) {
    if (!in_view[i]) rest.push_back(survey.sheet.marks[i].stroke);
  }
  return read_projection_symbol(rest);
}

struct Candidate {
  Arrangement arrangement;
  std::vector<View> views;
  double agreement = 0;
};

/// Keeps the standard arrangements, and others where their views agree about as well as any do.
/// Those that agree clearly worse than the best with as many views go last.
std::vector<Candidate> shortlist(std::vector<Candidate> candidates) {
  const std::size_t most_views = candidates.front().views.size();
  double best = 0;
  for (const Candidate& candidate : candidates) {
    if (candidate.views.size() == most_views) best = std::max(best, candidate.agreement);
  }
  const auto is_good = [&](const Candidate& candidate) {
    return candidate.agreement >= best - kAgreementMargin;
  };
  std::erase_if(candidates, [&](const Candidate& candidate) {
    return !candidate.arrangement.standard &&
           !(is_good(candidate) && candidate.agreement >= kMinAgreement);
  });
  std::stable_partition(candidates.begin(), candidates.end(), is_good);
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
  if (!candidate.arrangement.warning.empty()) {
    reading.warnings.push_back(candidate.arrangement.warning);
  }
  for (const View& view : reading.views) {
    if (!view.section) continue;
    reading.warnings.push_back(std::string("the ") + to_string(view.name) +
                               " view is hatched, so it is a section and not an outside view");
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
  const std::vector<double> scales = find_scales(surveys, options, warnings);
  for (std::size_t i = 0; i < surveys.size(); ++i) check_size(surveys[i], scales[i]);

  const bool one_sheet = surveys.size() == 1;
  std::vector<Candidate> candidates;
  for (Arrangement& arrangement :
       one_sheet ? fold(surveys[0], stated_projection(surveys[0])) : gather(surveys, scales)) {
    if (one_sheet && options.projection && options.projection != arrangement.projection) continue;
    std::vector<View> views = place_views(arrangement, surveys, scales);
    const double agreed = agreement(views);
    candidates.push_back({std::move(arrangement), std::move(views), agreed});
  }

  std::vector<Reading> readings;
  for (Candidate& candidate : shortlist(std::move(candidates))) {
    readings.push_back(finish(std::move(candidate), surveys, scales.front(), warnings));
  }
  return readings;
}

}  // namespace kumiki::drawing
