#include <algorithm>

#include "document/json.h"

namespace kumiki {
namespace {

constexpr std::size_t kLineWidth = 100;

bool is_scalar(const Json& value) {
  return value.kind != Json::Kind::array && value.kind != Json::Kind::object;
}

void append_key(std::string& out, const Json& container, const Json& item) {
  if (container.kind == Json::Kind::object) out += json_string(item.key) + ": ";
}

/// Gives up, with part of the value written, if `out` would grow past `limit`.
bool append_on_one_line(std::string& out, const Json& value, std::size_t limit) {
  if (is_scalar(value)) {
    out += value.kind == Json::Kind::string ? json_string(value.text) : value.text;
    return out.size() <= limit;
  }
  const bool object = value.kind == Json::Kind::object;
  if (value.items.empty()) {
    out += object ? "{}" : "[]";
    return out.size() <= limit;
  }
  if (value.key == "primitives") return false;
  out += object ? "{ " : "[";
  for (const Json& item : value.items) {
    if (&item != &value.items.front()) out += ", ";
    append_key(out, value, item);
    if (!append_on_one_line(out, item, limit)) return false;
  }
  out += object ? " }" : "]";
  return out.size() <= limit;
}

void append(std::string& out, const Json& value, std::size_t indent) {
  const std::size_t start = out.size();
  const std::size_t limit = out.rfind('\n') + kLineWidth;
  if (append_on_one_line(out, value, limit) || value.items.empty()) return;
  out.resize(start);
  const bool object = value.kind == Json::Kind::object;
  const bool fill_lines = !object && std::all_of(value.items.begin(), value.items.end(), is_scalar);
  out += object ? '{' : '[';
  for (const Json& item : value.items) {
    const bool first = &item == &value.items.front();
    if (!first) out += ',';
    const bool fits = !first && out.size() + item.text.size() + 3 < out.rfind('\n') + kLineWidth;
    out += fill_lines && fits ? " " : '\n' + std::string(indent + 2, ' ');
    append_key(out, value, item);
    append(out, item, indent + 2);
  }
  out += '\n' + std::string(indent, ' ') + (object ? '}' : ']');
}

}  // namespace

std::string write_json(const Json& value) {
  std::string out;
  append(out, value, 0);
  return out + '\n';
}

std::string json_string(std::string_view text) {
  std::string out = "\"";
  for (const char character : text) {
    const auto code = static_cast<unsigned char>(character);
    if (character == '"' || character == '\\') {
      out += {'\\', character};
    } else if (character == '\n') {
      out += "\\n";
    } else if (code < ' ') {
      out += {'\\', 'u', '0', '0', "01"[code / 16], "0123456789abcdef"[code % 16]};
    } else {
      out += character;
    }
  }
  return out + '"';
}

}  // namespace kumiki
