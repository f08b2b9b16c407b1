#include "drawing/svg/xml.h"

#include <algorithm>
#include <cstdlib>

#include "drawing/sheet.h"
#include "drawing/text.h"

namespace kumiki::drawing::svg {
namespace {

/// A longer entity is not resolved, so that references cannot swell a file without bound.
constexpr std::size_t kMaxEntitySize = 256;

class Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) {}

  Element document() {
    do {
      take_until("<");
    } while (skip_markup());
    return element(0);
  }

 private:
  std::string_view take(std::size_t count) {
    if (count > rest_.size()) {
      line_ += static_cast<std::size_t>(std::count(rest_.begin(), rest_.end(), '\n'));
      throw Fault{line_,
                  "the file is cut off before the end of its drawing; copy or export it again"};
    }
    const std::string_view taken = rest_.substr(0, count);
    line_ += static_cast<std::size_t>(std::count(taken.begin(), taken.end(), '\n'));
    rest_.remove_prefix(count);
    return taken;
  }

  std::string_view take_until(std::string_view mark) { return take(rest_.find(mark)); }

  std::string_view take_through(std::string_view mark) {
    const std::string_view before = take_until(mark);
    take(mark.size());
    return before;
  }

  bool skip(std::string_view mark) {
    if (!rest_.starts_with(mark)) return false;
    take(mark.size());
    return true;
  }

  void skip_space() { take(rest_.find_first_not_of(" \t\r\n")); }

  std::string_view take_name() {
    const std::string_view name = take(rest_.find_first_of(" \t\r\n=/><"));
    if (name.empty()) throw Fault{line_, "expected a name but found " + quotation(take_until(">"))};
    skip_space();
    return name;
  }

  std::string_view take_quoted() {
    if (!rest_.starts_with('"') && !rest_.starts_with('\'')) {
      throw Fault{line_, "expected a value in quotes but found " + quotation(rest_)};
    }
    return take_through(take(1));
  }

  /// Skips a comment, a processing instruction or a declaration. The declarations within a DOCTYPE
  /// come up one by one.
  bool skip_markup() {
    if (skip("<!--")) {
      take_through("-->");
    } else if (skip("<?")) {
      take_through("?>");
    } else if (skip("<!ENTITY")) {
      skip_space();
      const std::string name(take_name());
      if (rest_.starts_with('"') || rest_.starts_with('\'')) {
        const std::string_view value = take_quoted();
        if (value.size() <= kMaxEntitySize) entities_.try_emplace(name, value);
      }
    } else if (skip("<!")) {
      take(rest_.find_first_of("[>"));
    } else {
      return false;
    }
    return true;
  }

  [[nodiscard]] std::string resolved(std::string_view raw) const {
    const bool utf8 = is_utf8(raw);
    std::string text;
    for (std::size_t at = 0; at < raw.size(); ++at) {
      const std::size_t size = raw[at] == '&' ? raw.substr(at, 64).find(';') : std::string::npos;
      if (size != std::string::npos) {
        append_entity(text, std::string(raw.substr(at + 1, size - 1)));
        at += size;
      } else if (utf8) {
        text += raw[at];
      } else {
        append_utf8(text, static_cast<unsigned char>(raw[at]));
      }
    }
    return text;
  }

  void append_entity(std::string& text, const std::string& name) const {
    if (name.starts_with('#')) {
      const bool hex = name.starts_with("#x");
      const char* digits = name.c_str() + (hex ? 2 : 1);
      append_utf8(text, static_cast<char32_t>(std::strtoul(digits, nullptr, hex ? 16 : 10)));
    } else if (const auto entity = entities_.find(name); entity != entities_.end()) {
      text += entity->second;
    }
  }

  static std::string local(std::string_view name) {
    return std::string(name.substr(name.find(':') + 1));
  }

  Element element(int depth) {
    if (depth > kMaxNesting) throw Fault{line_, "the elements are nested too deeply"};
    require_few_enough(++elements_, line_);
    Element self;
    self.line = line_;
    take(1);
    const std::string_view tag = take_name();
    self.name = local(tag);
    while (!skip(">")) {
      if (skip("/>")) return self;
      const std::string_view key = take_name();
      if (!skip("=")) throw Fault{line_, "the attribute " + quotation(key) + " has no value"};
      skip_space();
      // Other programs' attributes, such as sodipodi:cx, must not pass for SVG's own.
      const bool kept_local = key.ends_with(":href") || key.ends_with(":label");
      self.attributes[kept_local ? local(key) : std::string(key)] = resolved(take_quoted());
      skip_space();
    }
    read_children(self, depth);
    if (trimmed(take_through(">")) != tag) {
      throw Fault{line_, "the element " + quotation(tag) + " of line " + std::to_string(self.line) +
                             " is not closed"};
    }
    return self;
  }

  void read_children(Element& parent, int depth) {
    const auto add_text = [&](std::string text) {
      if (!trimmed(text).empty()) parent.children.push_back({{}, {}, {}, std::move(text), line_});
    };
    while (true) {
      add_text(resolved(take_until("<")));
      if (skip("</")) return;
      if (skip("<![CDATA[")) {
        add_text(std::string(take_through("]]>")));
      } else if (!skip_markup()) {
        parent.children.push_back(element(depth + 1));
      }
    }
  }

  std::string_view rest_;
  std::size_t line_ = 1;
  std::size_t elements_ = 0;
  std::map<std::string, std::string> entities_{
      {"lt", "<"}, {"gt", ">"}, {"amp", "&"}, {"quot", "\""}, {"apos", "'"}};
};

}  // namespace

std::string_view Element::attribute(std::string_view key) const {
  const auto found = attributes.find(key);
  return found != attributes.end() ? std::string_view(found->second) : std::string_view();
}

std::string Element::content() const {
  std::string all = text;
  for (const Element& child : children) all += child.content();
  return all;
}

Element parse_xml(std::string_view text) { return Parser(text).document(); }

}  // namespace kumiki::drawing::svg
