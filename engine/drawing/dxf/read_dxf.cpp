#include "drawing/dxf/read_dxf.h"

#include <utility>

#include "drawing/dxf/expand.h"

namespace kumiki::drawing::dxf {
namespace {

std::optional<double> unit_of(int insunits) {
  static const std::map<int, double> kUnits{{1, kMillimetresPerInch},
                                            {2, 12 * kMillimetresPerInch},
                                            {4, 1},
                                            {5, 10},
                                            {6, 1000},
                                            {9, kMillimetresPerInch / 1000},
                                            {10, 36 * kMillimetresPerInch},
                                            {13, 0.001},
                                            {14, 100}};
  const auto unit = kUnits.find(insunits);
  return unit != kUnits.end() ? std::optional(unit->second) : std::nullopt;
}

std::size_t edge_count(const Sheet& sheet) {
  return static_cast<std::size_t>(std::count_if(
      sheet.marks.begin(), sheet.marks.end(), [](const Mark& mark) { return is_edge(mark.role); }));
}

/// Converters mark the very layers that hold the drawing as off, so those count when little else
/// is there.
Sheet expand_space(const std::string& name, const Document& document, Space space) {
  Sheet shown = expand(name, document, space, false);
  const bool any_off = std::any_of(document.layers.begin(), document.layers.end(),
                                   [](const auto& layer) { return layer.second.off; });
  if (!any_off || edge_count(shown) > 8) return shown;
  Sheet all = expand(name, document, space, true);
  return edge_count(all) > 2 * edge_count(shown) ? std::move(all) : std::move(shown);
}

Sheet sheet_of(const std::string& name, const Document& document) {
  Sheet sheet = expand_space(name, document, Space::kModel);
  if (edge_count(sheet) < 2) {
    Sheet paper = expand_space(name, document, Space::kPaper);
    paper.on_paper = true;
    if (edge_count(paper) > edge_count(sheet)) sheet = std::move(paper);
  }
  sheet.unit = unit_of(document.units);
  sheet.imperial = document.imperial;
  if (!document.complete) {
    sheet.warnings.push_back(name + ": the file is cut off, but only after the end of its drawing");
  }
  return sheet;
}

}  // namespace

Sheet read_dxf(const std::string& name, std::string_view bytes) {
  try {
    const std::vector<Record> records = read_records(bytes);
    return sheet_of(name, read_document(records));
  } catch (const Fault& fault) {
    reject(name, (is_binary(bytes) ? "byte " : "line ") + std::to_string(fault.place) + ": " +
                     fault.cause);
  }
}

}  // namespace kumiki::drawing::dxf
