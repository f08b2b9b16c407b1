#include "drawing/scale.h"

#include <array>

#include "drawing/text.h"
#include "drawing/title.h"

namespace kumiki::drawing {
namespace {

/// A part that comes out larger, in mm, is not in the unit that its file declares. Many programs
/// declare metres or inches whatever the user draws in.
constexpr double kLargestPart = 20000;
/// A sheet of paper is no larger in inches, and hardly smaller in millimetres.
constexpr double kLargestInchSheet = 50;

double ratio_of(const Dimension& dimension) { return dimension.stated / dimension.drawn; }

bool agrees(const Dimension& dimension, double ratio) {
  return std::abs(dimension.drawn * ratio - dimension.stated) <=
         dimension.rounding + 0.004 * dimension.stated;
}

/// The dimensions that agree on the ratio which most of them, and then the longest, bear out.
std::vector<Dimension> majority(std::vector<Dimension> dimensions) {
  constexpr std::size_t kMaxCandidates = 200;
  std::stable_sort(dimensions.begin(), dimensions.end(),
                   [](const Dimension& a, const Dimension& b) { return a.drawn > b.drawn; });
  std::vector<Dimension> best;
  for (std::size_t i = 0; i < std::min(dimensions.size(), kMaxCandidates); ++i) {
    std::vector<Dimension> agreeing = dimensions;
    std::erase_if(agreeing,
                  [&](const Dimension& d) { return !agrees(d, ratio_of(dimensions[i])); });
    if (agreeing.size() > best.size()) best = std::move(agreeing);
  }
  return best;
}

/// The usual scale, such as 2, 0.5 or 25, that is nearest to a ratio.
double nearest_usual(double ratio) {
  double best = 1;
  for (const double step : {1.0, 2.0, 5.0, 4.0, 2.5, 3.0, 8.0, 1.5, 6.0, 1 / 3.0, 2 / 3.0}) {
    const double usual = step * std::pow(10.0, std::round(std::log10(ratio / step)));
    if (std::abs(usual - ratio) < std::abs(best - ratio)) best = usual;
  }
  return best;
}

bool is_usual(double ratio) { return std::abs(nearest_usual(ratio) / ratio - 1) < 0.003; }

/// Texts are rounded, so a usual scale that explains them all is better than their own ratio.
double ratio_from(const std::vector<Dimension>& dimensions, double paper_unit) {
  const double ratio = ratio_of(dimensions.front());
  if (std::abs(nearest_usual(ratio) / ratio - 1) < 1e-6) return nearest_usual(ratio);
  for (const double unit : {1.0, paper_unit, paper_unit / kMillimetresPerInch}) {
    const double usual = unit * nearest_usual(ratio / unit);
    const bool fits = std::all_of(dimensions.begin(), dimensions.end(), [&](const Dimension& d) {
      return std::abs(d.drawn * usual - d.stated) <= d.rounding + 1e-3 * d.stated;
    });
    // A length that is exact at another unit's scale is no rounded one of this.
    const bool exact_elsewhere =
        std::abs(usual / ratio - 1) > 1e-4 && unit != paper_unit &&
        std::abs(paper_unit * nearest_usual(ratio / paper_unit) / ratio - 1) < 1e-4;
    if (fits && std::abs(usual / ratio - 1) < 0.012 && !exact_elsewhere) return usual;
  }
  return ratio;
}

Rect extent_of(const Sheet& sheet) {
  Rect box;
  for (const Mark& mark : sheet.marks) box.include(bounds(mark.stroke));
  return box;
}

/// The unit of the file's coordinates, in mm.
double file_unit(const Sheet& sheet, double part_size, std::vector<std::string>& warnings) {
  if (sheet.unit && *sheet.unit * part_size > kLargestPart && *sheet.unit > 1) {
    warnings.push_back(sheet.name + ": in the unit that the file declares, the part would be " +
                       figure(*sheet.unit * part_size / 1000) + " m long; read in millimetres");
    return 1;
  }
  if (sheet.unit) return *sheet.unit;
  const Vec2 size = extent_of(sheet).size();
  if (!sheet.imperial || std::max(size.x, size.y) > kLargestInchSheet) return 1;
  warnings.push_back(sheet.name + ": the file declares no unit but is set up for inches; read so");
  return kMillimetresPerInch;
}

/// The unit of the dimensions' numbers, in mm, where the texts and the title block name none: the
/// one in which the drawing has a usual scale.
double shown_unit(const Sheet& sheet, double unit, double ratio) {
  const double expected = sheet.y_down ? 1 : unit;
  if (std::abs(ratio / unit - 1) < 1e-3) return 1;
  for (const double shown : {expected, 1.0, kMillimetresPerInch}) {
    if (is_usual(ratio * shown / unit)) return shown;
  }
  return expected;
}

/// Whether the lines fill a sheet of a standard size, as they do when drawn at the printed scale.
bool fills_paper(const Sheet& sheet, double unit) {
  const Vec2 size = extent_of(sheet).size() * unit;
  constexpr std::array<Vec2, 8> kPapers{{{297, 210},
                                         {420, 297},
                                         {594, 420},
                                         {841, 594},
                                         {1189, 841},
                                         {279.4, 215.9},
                                         {431.8, 279.4},
                                         {863.6, 558.8}}};
  return std::any_of(kPapers.begin(), kPapers.end(), [&](Vec2 paper) {
    const Vec2 margin = paper - Vec2{std::max(size.x, size.y), std::min(size.x, size.y)};
    return std::min(margin.x, margin.y) > -1 && std::max(margin.x, margin.y) < 42;
  });
}

}  // namespace

Scale find_scale(const Sheet& sheet, double part_size) {
  Scale scale;
  const Title title = read_title(sheet.labels);
  const bool titled = title.unit && !sheet.y_down && (!sheet.unit || *sheet.unit > 10);
  std::vector<std::string> doubts;
  const double unit = titled && !sheet.imperial ? *title.unit : file_unit(sheet, part_size, doubts);

  const std::vector<Dimension> agreeing = majority(sheet.dimensions);
  if (!agreeing.empty() && 2 * agreeing.size() >= sheet.dimensions.size()) {
    const double ratio = ratio_from(agreeing, unit);
    const std::optional<double> named = agreeing.front().unit ? agreeing.front().unit : title.unit;
    scale.millimetres_per_unit = ratio * named.value_or(shown_unit(sheet, unit, ratio));
    scale.measured = true;
    if (!named) scale.warnings = doubts;
    if (agreeing.size() == 1 && !is_usual(scale.millimetres_per_unit) &&
        !is_usual(scale.millimetres_per_unit / unit)) {
      scale.warnings.push_back(sheet.name + ": the scale is an unusual one, and rests on the one " +
                               "dimension " + figure(agreeing.front().stated));
    }
    if (agreeing.size() < sheet.dimensions.size()) {
      scale.warnings.push_back(
          sheet.name + ": " + std::to_string(sheet.dimensions.size() - agreeing.size()) + " of " +
          std::to_string(sheet.dimensions.size()) +
          " dimensions do not match the length drawn; the lines were believed");
    }
    return scale;
  }

  scale = {unit, false, doubts};
  if (!sheet.dimensions.empty()) {
    scale.warnings.push_back(sheet.name + ": the dimensions agree on no scale, and were not used");
  }
  if (title.reduction && *title.reduction != 1) {
    const bool applies = sheet.on_paper || fills_paper(sheet, unit);
    if (applies) scale.millimetres_per_unit *= *title.reduction;
    scale.warnings.push_back(sheet.name + ": no dimension confirms the title block's scale, " +
                             (applies ? "which was used" : "and the lines were read as full size"));
  } else if (sheet.grain > 0 && !title.reduction) {
    scale.warnings.push_back(sheet.name + ": the size comes from the picture's resolution, " +
                             figure(std::round(kMillimetresPerInch / unit)) +
                             " dpi, as if drawn at 1:1; give a known length if it is not");
  } else if (sheet.on_paper && !title.reduction) {
    scale.warnings.push_back(sheet.name + ": no dimension or scale was found; read as printed");
  }
  return scale;
}

}  // namespace kumiki::drawing
