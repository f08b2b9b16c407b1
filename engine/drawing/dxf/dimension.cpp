#include "drawing/dxf/dimension.h"

#include "drawing/dimension_text.h"
#include "drawing/dxf/strings.h"
#include "drawing/text.h"

namespace kumiki::drawing::dxf {
namespace {

/// DIMLFAC from the dimension's own overrides, else from its style, else from the header.
double length_factor(const Record& dimension, const Document& document) {
  constexpr int kDimlfac = 144;
  bool in_overrides = false;
  const std::vector<Group>& groups = dimension.groups;
  for (std::size_t i = 0; i + 1 < groups.size(); ++i) {
    if (groups[i].code == 1000 && groups[i].text == "DSTYLE") in_overrides = true;
    if (groups[i].code == 1001) in_overrides = false;
    if (in_overrides && groups[i].code == 1070 && groups[i].number == kDimlfac &&
        groups[i + 1].code == 1040) {
      return number_of(groups[i + 1]);
    }
  }
  const auto style = document.length_factors.find(lowered(dimension.text(3)));
  return style != document.length_factors.end() ? style->second : document.length_factor;
}

/// The angle is 0 by default, but LibreDWG drops others too. Then the second extension line shows
/// which way the dimension runs. FreeCAD's does not: it ends anywhere on the dimension line.
Vec2 direction_without_angle(const Record& dimension, Vec2 span) {
  constexpr double kSquare = 1e-4;
  const Vec2 extension = normalized(dimension.point(10) - dimension.point(14));
  if (extension == Vec2{}) return {1, 0};
  if (std::abs(extension.y) < kSquare) return {0, 1};
  return std::abs(dot(extension, normalized(span))) < kSquare ? normalized(span) : Vec2{1, 0};
}

std::string shown_text(const Record& dimension, const Document& document) {
  const auto picture = document.blocks.find(lowered(dimension.text(2)));
  if (picture != document.blocks.end()) {
    for (const Record& entity : picture->second.entities) {
      if (entity.type == "mtext" || entity.type == "text") return text_of(entity, document);
    }
  }
  return text_of(dimension, document);
}

}  // namespace

std::string text_of(const Record& entity, const Document& document) {
  std::string raw;
  for (const Group& group : entity.groups) {
    if (group.code == 3 && entity.type == "mtext") raw += group.text;
  }
  raw += entity.text(1);
  return plain_text(decoded(raw, document.code_page));
}

double spanned_length(const Record& dimension) {
  const Vec2 span = dimension.point(14) - dimension.point(13);
  switch (static_cast<unsigned>(dimension.integer(70)) & 7U) {
    case 0: {
      if (dimension.find(50) != nullptr) {
        return std::abs(dot(span, unit_at(dimension.number(50) * kPi / 180)));
      }
      return std::abs(dot(span, direction_without_angle(dimension, span)));
    }
    case 1:
      return length(span);
    case 3:
    case 4:
      return distance(dimension.point(10), dimension.point(15));
    default:
      return 0;
  }
}

std::optional<Dimension> dimension_of(const Record& dimension, const Document& document,
                                      double scale) {
  const double span = spanned_length(dimension);
  if (!(span > 0)) return std::nullopt;
  const std::string text = shown_text(dimension, document);
  if (!text.empty() && !contains_any(text, {"<>"})) return read_dimension(text, span * scale);
  const double stated = span * std::abs(length_factor(dimension, document));
  if (!(stated > 0)) return std::nullopt;
  return Dimension{span * scale, stated, 1e-6 * stated, {}};
}

}  // namespace kumiki::drawing::dxf
