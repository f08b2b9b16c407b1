#include "exchange/read/step_file.h"

#include <cstdlib>

#include "drawing/text.h"
#include "exchange/text.h"
#include "geometry/error.h"

namespace kumiki::exchange::step {
namespace {

void skip_gap(Scanner& in) {
  for (in.skip_any(kSpace); in.skip("/*"); in.skip_any(kSpace)) in.take_through("*/");
}

/// Up to the next semicolon that is in no string or comment.
std::string_view take_statement(Scanner& in) {
  skip_gap(in);
  const std::string_view start = in.rest();
  while (in.take_until(";'/"), !in.skip(";")) {
    if (in.skip("/*")) {
      in.take_through("*/");
    } else if (!in.skip("/")) {
      in.take(1);
      in.take_through("'");
    }
  }
  return start.substr(0, start.size() - in.rest().size() - 1);
}

Value take_value(Scanner& in, int depth) {
  if (depth > kMaxFileNesting) in.fail("the lists are nested too deeply");
  skip_gap(in);
  const std::string_view start = in.rest();
  if (start.starts_with('\'')) {
    while (in.skip("'")) in.take_through("'");
    return {start.substr(0, start.size() - in.rest().size()), {}};
  }
  Value value{in.take_until("(),;/' \t\r\n"), {}};
  skip_gap(in);
  if (!in.skip("(")) {
    if (value.word.empty()) in.fail_expecting("a value", in.rest().substr(0, 1));
    return value;
  }
  for (skip_gap(in); !in.skip(")"); skip_gap(in)) {
    if (!in.skip(",")) value.items.push_back(take_value(in, depth + 1));
  }
  return value;
}

char32_t hex_value(std::string_view digits) {
  return std::strtoul(std::string(digits).c_str(), nullptr, 16);
}

/// After \X2\ or \X4\, up to \X0\.
void take_wide(Scanner& in, std::size_t width, std::string& text) {
  while (!in.done() && !in.skip("\\X0\\")) {
    char32_t character = hex_value(in.take(width));
    if (character >= 0xD800 && character < 0xDC00) {
      character = 0x10000 + ((character & 0x3FFU) << 10U) + (hex_value(in.take(width)) & 0x3FFU);
    }
    drawing::append_utf8(text, character);
  }
}

}  // namespace

const Value* Value::part(std::string_view type) const {
  if (!word.empty()) return word == type ? this : nullptr;
  for (const Value& item : items) {
    if (item.word == type) return &item;
  }
  return nullptr;
}

File::File(std::string_view text) : start_(text) {
  Scanner in = start_;
  skip_gap(in);
  if (!in.rest().starts_with("ISO-10303-21")) {
    throw Error("unsupported-format", "it is no STEP file, which starts with \"ISO-10303-21\"");
  }
  for (std::string_view statement;
       !(statement = take_statement(in)).starts_with("END-ISO-10303-21");) {
    if (!statement.starts_with('#')) continue;
    const std::size_t equals = statement.find('=');
    if (equals == std::string_view::npos) in.fail_expecting("an instance", statement);
    const std::string_view id = drawing::trimmed(statement.substr(0, equals));
    in_order_.emplace_back(id, drawing::trimmed(statement.substr(equals + 1)));
    if (in_order_.back().second.empty()) in.fail_expecting("an instance", statement);
    if (!bodies_.insert(in_order_.back()).second)
      in.fail(fill("% is defined twice", {drawing::quotation(id)}));
  }
}

Value File::operator[](const Value& reference) const {
  const auto found = bodies_.find(reference.word);
  if (found == bodies_.end()) {
    at(reference).fail(fill("% is no instance of this file", {drawing::quotation(reference.word)}));
  }
  Scanner in = start_;
  in.move_to(found->second);
  return take_value(in, 0);
}

std::vector<Value> File::all_with(std::string_view word) const {
  std::vector<Value> references;
  for (const auto& [id, body] : in_order_) {
    const std::string_view types = body.starts_with('(') ? body : body.substr(0, body.find('('));
    if (types.find(word) != std::string_view::npos) references.push_back({id, {}});
  }
  return references;
}

const Value& File::attribute(const Value& instance, std::size_t index) const {
  if (index >= instance.items.size()) {
    at(instance).fail(fill("% has too few attributes", {drawing::quotation(instance.word)}));
  }
  return instance.items[index];
}

Scanner File::at(const Value& value) const {
  Scanner in = start_;
  in.move_to(value.word);
  return in;
}

std::string text_of(const Value& value) {
  std::string text;
  if (!value.word.starts_with('\'')) return text;
  for (Scanner in(value.word.substr(1, value.word.size() - 2)); !in.done();) {
    if (in.skip("\\X2\\")) {
      take_wide(in, 4, text);
    } else if (in.skip("\\X4\\")) {
      take_wide(in, 8, text);
    } else if (in.skip("\\X\\")) {
      drawing::append_utf8(text, hex_value(in.take(2)));
    } else if (in.rest().size() > 3 && in.skip("\\S\\")) {
      drawing::append_utf8(text, static_cast<unsigned char>(in.take(1)[0]) + 128);
    } else if (in.rest().starts_with("''") || in.rest().starts_with("\\\\")) {
      text += in.take(2)[0];
    } else if (!in.skip("\r") && !in.skip("\n")) {
      text += in.take(1);
    }
  }
  return text;
}

}  // namespace kumiki::exchange::step
