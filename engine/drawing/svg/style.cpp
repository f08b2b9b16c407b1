#include "drawing/svg/style.h"

#include <algorithm>
#include <array>
#include <set>

#include "drawing/text.h"

namespace kumiki::drawing::svg {
namespace {

constexpr std::array<std::string_view, 13> kInherited{
    "stroke",       "stroke-width", "stroke-dasharray", "stroke-opacity", "fill",
    "fill-opacity", "font-size",    "text-anchor",      "visibility",     "color",
    "marker-start", "marker-end",   "fill-rule"};
constexpr std::array<std::string_view, 4> kOwn{"display", "opacity", "transform", "clip-path"};

std::string without_comments(std::string_view css) {
  std::string text;
  while (!css.empty()) {
    const std::size_t open = std::min(css.find("/*"), css.size());
    text += css.substr(0, open);
    const std::size_t close = css.find("*/", open);
    css.remove_prefix(close == std::string_view::npos ? css.size() : close + 2);
  }
  return text;
}

/// The index of the brace that closes the one at `open`.
std::size_t closing_brace(std::string_view css, std::size_t open) {
  int depth = 0;
  for (std::size_t at = open; at < css.size(); ++at) {
    depth += css[at] == '{' ? 1 : css[at] == '}' ? -1 : 0;
    if (depth == 0) return at;
  }
  return css.size();
}

bool matches_compound(std::string_view compound, const Element& element) {
  while (!compound.empty()) {
    const std::string_view part = compound.substr(0, compound.find_first_of(".#", 1));
    compound.remove_prefix(part.size());
    if (part[0] == '.') {
      const std::vector<std::string_view> classes = split(element.attribute("class"), " \t\r\n");
      if (std::find(classes.begin(), classes.end(), part.substr(1)) == classes.end()) return false;
    } else if (part[0] == '#' ? element.attribute("id") != part.substr(1)
                              : part != "*" && part != element.name) {
      return false;
    }
  }
  return true;
}

/// Matches from the right, taking the nearest ancestor that fits.
bool matches(const std::vector<std::string>& selector, std::span<const Element* const> path) {
  std::size_t depth = path.size();
  bool adjacent = true;
  for (std::size_t i = selector.size(); i-- > 0;) {
    const std::string& step = selector[i];
    if (step == ">") {
      adjacent = true;
      continue;
    }
    while (depth > 0 && !matches_compound(step, *path[depth - 1])) {
      if (adjacent) return false;
      --depth;
    }
    if (depth-- == 0) return false;
    adjacent = false;
  }
  return true;
}

/// The simple selectors that match an element.
std::vector<std::string> subjects_of(const Element& element) {
  std::vector<std::string> subjects{"*", element.name, "#" + std::string(element.attribute("id"))};
  for (const std::string_view name : split(element.attribute("class"), " \t\r\n")) {
    subjects.push_back("." + std::string(name));
  }
  return subjects;
}

void declare(Style& style, std::string_view declarations, bool important) {
  for (const std::string_view declaration : split(declarations, ";")) {
    const std::size_t colon = declaration.find(':');
    const std::size_t bang = declaration.find('!', colon);
    if (colon == std::string_view::npos || (bang != std::string_view::npos) != important) continue;
    style.set(lowered(trimmed(declaration.substr(0, colon))),
              declaration.substr(0, bang).substr(colon + 1));
  }
}

}  // namespace

std::string_view Style::operator[](std::string_view property) const {
  const auto found = values_.find(property);
  return found != values_.end() ? std::string_view(found->second) : std::string_view();
}

void Style::set(std::string_view property, std::string_view value) {
  const bool known =
      std::find(kInherited.begin(), kInherited.end(), property) != kInherited.end() ||
      std::find(kOwn.begin(), kOwn.end(), property) != kOwn.end();
  value = trimmed(value);
  if (!known || value.empty() || value == "inherit") return;
  values_[std::string(property)] = value.starts_with("url") ? std::string(value) : lowered(value);
}

Style Style::inherited() const {
  Style child = *this;
  for (const std::string_view property : kOwn) child.values_.erase(std::string(property));
  return child;
}

void StyleSheet::add(std::string_view css) {
  const std::string text = without_comments(css);
  for (std::size_t at = 0, open = 0; (open = text.find('{', at)) != std::string::npos;) {
    const std::size_t close = closing_brace(text, open);
    std::string head = text.substr(at, open - at);
    head.erase(0, head.rfind(';') + 1);
    at = close + 1;
    for (const std::string_view selector : split(head, ",")) {
      if (selector.find_first_of("@[:+~") != std::string_view::npos) continue;
      Rule rule{{}, 0, text.substr(open + 1, close - open - 1)};
      for (const std::string_view generation : split(selector, ">")) {
        if (!rule.selector.empty()) rule.selector.emplace_back(">");
        for (const std::string_view compound : split(generation, " \t\r\n")) {
          rule.selector.emplace_back(compound);
          rule.specificity += is_letter(compound[0]) ? 1 : 0;
          for (const char c : compound) rule.specificity += c == '#' ? 400 : c == '.' ? 20 : 0;
        }
      }
      if (rule.selector.empty()) continue;
      const std::string& subject = rule.selector.back();
      const std::size_t last = subject.find_last_of(".#");
      by_subject_.emplace(subject.substr(last == std::string::npos ? 0 : last), rules_.size());
      rules_.push_back(std::move(rule));
    }
  }
}

Style StyleSheet::style_of(std::span<const Element* const> path, const Style& parent) const {
  Style style = parent.inherited();
  for (const auto& [property, value] : path.back()->attributes) style.set(property, value);
  std::set<std::pair<int, std::size_t>> cascade;
  for (const std::string& subject : subjects_of(*path.back())) {
    for (auto [at, end] = by_subject_.equal_range(subject); at != end; ++at) {
      const Rule& rule = rules_[at->second];
      if (matches(rule.selector, path)) cascade.emplace(rule.specificity, at->second);
    }
  }
  std::vector<std::string_view> blocks;
  for (const auto& entry : cascade) blocks.emplace_back(rules_[entry.second].declarations);
  blocks.push_back(path.back()->attribute("style"));
  for (const bool important : {false, true}) {
    for (const std::string_view block : blocks) declare(style, block, important);
  }
  return style;
}

}  // namespace kumiki::drawing::svg
