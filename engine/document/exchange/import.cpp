#include "document/exchange/import.h"

#include <algorithm>
#include <map>

#include "exchange/mend/bodies.h"
#include "exchange/text.h"
#include "geometry/error.h"
#include "model/shapes/limits.h"

namespace kumiki {
namespace {

using exchange::fill;
using exchange::in_quotes;
using exchange::json_list;
using exchange::json_point;

constexpr std::size_t kMaxIdLength = 40;
constexpr std::size_t kMaxImportedPrimitives = 100'000;

class PrimitiveList {
 public:
  explicit PrimitiveList(std::string stem) : stem_(std::move(stem)) {}

  void add(const std::string& name, exchange::Paint paint, const char* shape,
           const std::string& keys) {
    if (entries.size() == kMaxImportedPrimitives) {
      throw Error("limit-exceeded",
                  fill("it has more than % bodies, lines and points", {kMaxImportedPrimitives}));
    }
    entries.push_back(
        fill(R"({"id":"%",%%"shape":"%",%})",
             {free_id(name, shape), name.empty() ? "" : fill(R"("name":%,)", {in_quotes(name)}),
              paint == 0 ? "" : fill(R"("color":"#%",)", {exchange::hexadecimal(paint, 6)}), shape,
              keys}));
  }

  std::vector<std::string> entries;

 private:
  static std::string slug(const std::string& name) {
    std::string word;
    for (const char c : name.substr(0, kMaxIdLength)) {
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        word += c;
      } else if (c >= 'A' && c <= 'Z') {
        word += static_cast<char>(c - 'A' + 'a');
      } else if (!word.empty() && word.back() != '-') {
        word += '-';
      }
    }
    return word.substr(0, word.find_last_not_of('-') + 1);
  }

  std::string free_id(const std::string& name, const char* shape) {
    std::string base = slug(name.empty() ? stem_ : name);
    if (base.empty()) base = shape;
    std::string id = base;
    while (uses_.contains(id)) id = fill("%-%", {base, ++uses_[base]});
    uses_[id] = 1;
    return id;
  }

  std::string stem_;
  std::map<std::string, int> uses_;
};

std::string faces_keys(const exchange::Patchwork& mesh) {
  if (mesh.faces.size() > kMaxFacets) {
    throw Error("limit-exceeded", fill("a body has % faces, and the limit is %; simplify it first",
                                       {mesh.faces.size(), kMaxFacets}));
  }
  const auto spell_face = [](const Polygon& face) {
    return json_list(face, [](std::uint32_t vertex) { return std::to_string(vertex); });
  };
  return fill(R"("vertices":%,"faces":%)",
              {json_list(mesh.vertices, json_point), json_list(mesh.faces, spell_face)});
}

/// A line that goes on where the one before it ended is part of the same wire.
void add_wires(PrimitiveList& list, const exchange::Soup& soup) {
  std::vector<Vec3> path;
  for (std::size_t i = 0; i < soup.lines.size(); ++i) {
    const exchange::SoupElement& line = soup.lines[i];
    for (const std::uint32_t vertex : line.vertices) {
      if (path.empty() || max_norm(path.back() - soup.vertices[vertex]) > 1e-7)
        path.push_back(soup.vertices[vertex]);
    }
    const exchange::SoupElement* next = i + 1 < soup.lines.size() ? &soup.lines[i + 1] : nullptr;
    if (next != nullptr && !path.empty() && !next->vertices.empty() &&
        next->object == line.object && soup.vertices[next->vertices[0]] == path.back()) {
      continue;
    }
    if (path.size() > 1)
      list.add(soup.objects[line.object].name, line.paint, "wire",
               R"("points":)" + json_list(path, json_point));
    path.clear();
  }
}

}  // namespace

std::string import_report(exchange::Soup soup, const std::string& stem, bool any_sheets) {
  PrimitiveList list(stem);
  for (const exchange::Body& body : exchange::find_bodies(soup, any_sheets)) {
    list.add(body.name, body.paint, body.solid ? "mesh" : "sheet", faces_keys(body.mesh));
  }
  add_wires(list, soup);
  for (const exchange::SoupElement& points : soup.points) {
    for (const std::uint32_t vertex : points.vertices) {
      list.add(soup.objects[points.object].name, points.paint, "point",
               R"("at":)" + json_point(soup.vertices[vertex]));
    }
  }
  if (list.entries.empty()) {
    std::string cause = soup.may_be_cut_off && !soup.vertices.empty()
                            ? "it has vertices but no faces, and may be cut off."
                            : "it has no faces, lines or points.";
    for (const std::string& note : soup.notes) cause += " " + note;
    throw Error("bad-file", cause.substr(0, cause.size() - 1));
  }
  return fill(R"({"document":{"kumiki":1,%"primitives":%},"notes":%})",
              {soup.name.empty() ? "" : fill(R"("name":%,)", {in_quotes(soup.name)}),
               json_list(list.entries, [](const std::string& entry) { return entry; }),
               json_list(soup.notes, in_quotes)});
}

}  // namespace kumiki
