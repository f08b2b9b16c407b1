#include "drawing/line_style.h"

#include <algorithm>
#include <string>

#include "drawing/text.h"

namespace kumiki::drawing {
namespace {

/// Short words count only where they stand alone: "dim" is no part of "medium".
bool has_word(std::string_view name, std::initializer_list<std::string_view> words) {
  const std::vector<std::string_view> pieces = split(name, " _-.()$|0123456789");
  return std::find_first_of(pieces.begin(), pieces.end(), words.begin(), words.end()) !=
         pieces.end();
}

bool names_hidden(std::string_view name) {
  return has_word(name, {"hid", "hdn"}) ||
         contains_any(name,
                      {"hidden", "invisible", "dashed", "verdeckt", "unsichtbar", "cach", "ocult",
                       "nascost", "かくれ", "隠", "破線", "虚线", "隐藏", "евидим", "숨은"});
}

bool names_centre(std::string_view name) {
  return has_word(name, {"cl", "cen", "ctr", "axe", "axes", "eje", "ejes", "eixo", "assi"}) ||
         contains_any(name, {"center", "centre", "centro", "axis", "mittel", "achse", "中心",
                             "鎖線", "点划", "点画", "севая", "севые", "중심"});
}

bool names_dimension(std::string_view name) {
  return has_word(name, {"dim", "dims", "cota", "cotas", "cote", "cotes", "quote"}) ||
         contains_any(name, {"dimension", "annotation", "bemass", "bemaß", "cotation", "寸法",
                             "尺寸", "标注", "азмер", "치수"});
}

bool names_hatch(std::string_view name) {
  return contains_any(
      name, {"hatch", "schraff", "hachur", "sombreado", "ハッチ", "剖面线", "триховка", "해치"});
}

bool names_frame(std::string_view name) {
  return contains_any(name, {"border", "frame", "title", "rahmen", "schriftfeld", "cartouche",
                             "cajet", "図枠", "表題", "图框", "标题", "амка"});
}

bool names_aid(std::string_view name) {
  return has_word(name, {"aux", "text", "texts", "notes"}) ||
         contains_any(name, {"construction", "auxiliar", "hilfs", "defpoints", "viewport",
                             "phantom", "補助", "辅助", "文字"});
}

}  // namespace

std::optional<Role> role_of_layer(std::string_view name) {
  const std::string lower = lowered(name);
  if (names_hidden(lower)) return Role::kHidden;
  if (contains_any(lower, {"visible", "outline"})) return std::nullopt;
  if (names_centre(lower)) return Role::kCentre;
  if (names_hatch(lower)) return Role::kHatch;
  if (names_dimension(lower)) return Role::kDimension;
  if (names_frame(lower)) return Role::kFrame;
  if (names_aid(lower)) return Role::kOther;
  return std::nullopt;
}

std::optional<Role> role_of_linetype(std::string_view name) {
  const std::string lower = lowered(name);
  if (names_centre(lower) ||
      contains_any(lower, {"dashdot", "dash_dot", "chain", "phantom", "divide", "border", "iso04",
                           "iso05", "iso08", "iso09", "iso1"})) {
    return Role::kCentre;
  }
  if (names_hidden(lower) || contains_any(lower, {"dash", "dot", "iso02", "iso03", "iso07"})) {
    return Role::kHidden;
  }
  return std::nullopt;
}

Role role_of_dashes(const std::vector<double>& dashes) {
  if (dashes.empty()) return Role::kVisible;
  const auto [shortest, longest] = std::minmax_element(dashes.begin(), dashes.end());
  return *longest > 1.5 * *shortest ? Role::kCentre : Role::kHidden;
}

}  // namespace kumiki::drawing
