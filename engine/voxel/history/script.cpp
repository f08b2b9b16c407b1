#include "voxel/history/script.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "voxel/history/action_reader.h"
#include "voxel/history/base64.h"
#include "voxel/history/line.h"

namespace kumiki::voxel {
namespace {

/// Calls `visit(text, number)` for each line that ends in LF, CR or both, and names it in refusals.
template <class Visit>
void for_each_line(std::string_view text, const Visit& visit) {
  constexpr std::string_view kByteOrderMark = "\ufeff";
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  for (int number = 1; !text.empty(); ++number) {
    const auto ends = [](char letter) { return letter == '\n' || letter == '\r'; };
    const std::size_t end = std::find_if(text.begin(), text.end(), ends) - text.begin();
    try {
      visit(text.substr(0, end), number);
    } catch (const Error& error) {
      throw on_line(number, error);
    }
    text.remove_prefix(end);
    text.remove_prefix(text.starts_with("\r\n") ? 2 : text.empty() ? 0 : 1);
  }
}

void read_version(Line& line) {
  if (!line.take("kumiki-clay")) line.refuse("\"kumiki-clay 1\", with which a history begins");
  const double version = line.number();
  if (version > 1) {
    throw Error("unsupported-version", "this Kumiki reads histories of version 1; update Kumiki");
  }
  if (version != 1) refuse_line("the version must be 1");
  if (!line.at_end()) line.refuse("the end of the line");
}

Grid read_grid(Line& line) {
  const char* const example = "\"grid resolution 512 span 100\"";
  if (!line.take("grid")) line.refuse(std::string("a grid before the steps, as in ") + example);
  Grid grid;
  std::array<bool, 3> given{};
  while (!line.at_end()) {
    const int key = line.choice("a key of the grid", {"resolution", "span", "origin"});
    if (std::exchange(given[key], true)) refuse_line("a key of the grid is given twice");
    if (key == 0) {
      const double resolution = line.number();
      if (resolution != std::floor(resolution))
        refuse_line("the resolution must be a whole number");
      grid.resolution = static_cast<int>(resolution);
    }
    if (key == 1) grid.span = line.number();
    if (key == 2) grid.origin = line.triple();
  }
  if (!given[0] || !given[1]) line.refuse(std::string("a resolution and a span, as in ") + example);
  require_valid(grid);
  return grid;
}

/// A part that is known already keeps its identity, and with it the bodies made from it.
NamedPart read_definition(Line& line, const Parts& known) {
  const std::string name(line.word("the name of a part"));
  const auto bytes = read_base64(line.word("the data of the part"));
  if (!bytes || !line.at_end()) refuse_line("the data of " + quoted_word(name) + " are damaged");
  const NamedPart* earlier = find_part(known, name);
  if (earlier != nullptr && earlier->part->bytes() == *bytes) return *earlier;
  try {
    return {name, std::make_shared<Part>(Part::from_bytes(*bytes))};
  } catch (const Error& error) {
    if (error.code() == "limit-exceeded" || error.code() == "unsupported-version") throw;
    refuse_line("the data of " + quoted_word(name) + " are damaged or cut short");
  }
}

Parts read_parts(std::string_view text, const Parts& known) {
  Parts parts;
  bool begun = false;
  for_each_line(text, [&](std::string_view words, int) {
    Line line(words);
    if (!line.at_end() && !std::exchange(begun, true)) read_version(line);
    if (!line.take("part")) return;
    require_room(parts.size());
    NamedPart named = read_definition(line, known);
    if (find_part(parts, named.name) != nullptr) {
      refuse_line("the part " + quoted_word(named.name) + " is defined twice");
    }
    parts.push_back(std::move(named));
  });
  if (!begun) refuse_line("the history is empty; its first line must be \"kumiki-clay 1\"");
  for (const NamedPart& named : known) {
    if (find_part(parts, named.name) == nullptr) parts.push_back(named);
  }
  return parts;
}

}  // namespace

const NamedPart* find_part(const Parts& parts, std::string_view name) {
  for (const NamedPart& named : parts) {
    if (named.name == name) return &named;
  }
  return nullptr;
}

Script read_script(std::string_view text, const Parts& known) {
  Script script;
  script.parts = read_parts(text, known);
  int statements = 0;
  for_each_line(text, [&](std::string_view words, int number) {
    Line line(words);
    if (line.take("part")) return;
    script.text.append(words) += '\n';
    if (line.at_end() || ++statements == 1) return;
    if (statements == 2) {
      script.grid = read_grid(line);
      return;
    }
    if (line.take("grid")) refuse_line("a history has only one grid");
    require_room(script.actions.size());
    script.actions.push_back(read_action(line, script.parts));
    script.lines.push_back(number);
  });
  if (statements < 2) refuse_line("the history has no line like \"grid resolution 512 span 100\"");
  while (script.text.ends_with("\n\n")) script.text.pop_back();
  return script;
}

void append_definition(const NamedPart& named, std::string& text) {
  text += "part " + named.name + ' ';
  append_base64(named.part->bytes(), text);
  text += '\n';
}

void require_room(std::size_t actions) {
  if (actions < kMaxActions) return;
  throw Error("limit-exceeded", "a history may have at most " + std::to_string(kMaxActions) +
                                    " steps; save the voxels, and go on from that file");
}

Error on_line(int number, const Error& error) {
  return {error.code(), "line " + std::to_string(number) + ": " + error.what()};
}

}  // namespace kumiki::voxel
