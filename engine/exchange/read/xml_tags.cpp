#include "exchange/read/xml_tags.h"

#include <cstdlib>

#include "drawing/text.h"

namespace kumiki::exchange {
namespace {

constexpr std::size_t kMaxAttributes = 1000;

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

char32_t referenced(const std::string& name) {
  if (name.starts_with("#x")) return std::strtoul(name.c_str() + 2, nullptr, 16);
  if (name.starts_with('#')) return std::strtoul(name.c_str() + 1, nullptr, 10);
  if (name == "lt" || name == "gt") return name == "lt" ? '<' : '>';
  if (name == "quot" || name == "apos") return name == "quot" ? '"' : '\'';
  return name == "amp" ? '&' : 0;
}

}  // namespace

bool XmlTags::next() {
  while (in.take(in.rest().find('<')), in.skip("<")) {
    if (in.skip("!--")) {
      in.take_through("-->");
    } else if (in.skip("![CDATA[")) {
      in.take_through("]]>");
    } else if (in.skip("?") || in.skip("!")) {
      in.take_through(">");
    } else if (in.skip("/")) {
      in.take_through(">");
      if (--open_ < 0) in.fail("an element is closed that was not open");
    } else {
      name_ = without_prefix(in.take_until(" \t\r\n/>"));
      depth_ = open_;
      read_attributes();
      return true;
    }
  }
  if (open_ > 0) in.fail_cut_off();
  return false;
}

void XmlTags::read_attributes() {
  attributes_.clear();
  for (in.skip_any(kSpace); !in.skip("/>"); in.skip_any(kSpace)) {
    if (in.skip(">")) {
      ++open_;
      return;
    }
    const std::string_view key = in.take_until(" \t\r\n=<>");
    in.skip_any(" \t\r\n=");
    const std::string_view quote = in.take(1);
    if (quote != "\"" && quote != "'") in.fail_expecting("a value in quotes", key);
    if (attributes_.size() == kMaxAttributes) in.fail("an element has too many attributes");
    attributes_.emplace_back(without_prefix(key), drawing::trimmed(in.take_through(quote)));
  }
}

std::string_view XmlTags::attribute(std::string_view key) const {
  for (const auto& [name, value] : attributes_) {
    if (name == key) return value;
  }
  return {};
}

std::string xml_unescaped(std::string_view raw) {
  std::string text;
  for (std::size_t at = 0; at < raw.size(); ++at) {
    const std::size_t end = raw[at] == '&' ? raw.substr(at, 12).find(';') : std::string::npos;
    const char32_t character =
        end == std::string::npos ? 0 : referenced(std::string(raw.substr(at + 1, end - 1)));
    if (character == 0) {
      text += raw[at];
    } else {
      drawing::append_utf8(text, character);
      at += end;
    }
  }
  return text;
}

}  // namespace kumiki::exchange
