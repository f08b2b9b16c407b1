#include <cmath>
#include <cstdio>
#include <map>

#include "exchange/text.h"
#include "exchange/write/binary.h"
#include "exchange/write/meshes.h"

namespace kumiki::exchange {
namespace {

constexpr int kPointsMode = 0;
constexpr int kLinesMode = 1;
constexpr int kTrianglesMode = 4;

Vec3 y_up(const Vec3& v) { return {v.x, v.z, -v.y}; }
Floats in_metres(const Vec3& position) { return to_floats(y_up(position) / 1000); }

/// Bounds must give the stored floats exactly.
std::string exactly(const Floats& v) {
  std::array<char, 96> digits{};
  std::snprintf(digits.data(), digits.size(), "[%.17g,%.17g,%.17g]", v[0], v[1], v[2]);
  return digits.data();
}

Vec3 linear_channels(Paint paint) {
  Vec3 rgb = channels(paint != 0 ? paint : kPlainGrey);
  for (int i = 0; i < 3; ++i) {
    rgb[i] = rgb[i] <= 0.04045 ? rgb[i] / 12.92 : std::pow((rgb[i] + 0.055) / 1.055, 2.4);
  }
  return rgb;
}

Vec3 shading_normal(const brep::Skin& skin, const brep::SkinTriangle& triangle, Index vertex) {
  const Surface& surface = skin.surfaces[triangle.surface];
  const Vec3 normal = surface.curved() ? normal_at(surface, skin.positions[vertex]) : Vec3{};
  if (normal == Vec3{}) return triangle.normal;
  return dot(normal, triangle.normal) < 0 ? -normal : normal;
}

/// A JSON array that grows.
struct List {
  std::string items;
  std::size_t size = 0;

  std::size_t add(const std::string& item) {
    items += size > 0 ? "," + item : item;
    return size++;
  }
};

class GlbWriter {
 public:
  explicit GlbWriter(const brep::Skin& skin) : skin_(skin) {}

  void add_body(const brep::SkinBody& body, const std::string& name) {
    std::map<Paint, Indices> by_paint;
    for (const Indices& shell : body.shells) {
      for (const Index t : shell) {
        const auto at = [&](int i) { return in_metres(skin_.corner(t, i)); };
        if (!collapses(at(0), at(1), at(2))) by_paint[skin_.triangles[t].paint].push_back(t);
      }
    }
    List primitives;
    for (const auto& [paint, triangles] : by_paint) {
      primitives.add(triangle_primitive(triangles, material(paint, !body.solid)));
    }
    if (primitives.size > 0) add_node(name, primitives.items);
  }

  void add_loose(const Indices& vertices, int mode, const std::string& name) {
    if (vertices.empty()) return;
    add_node(name, fill(R"({"attributes":{"POSITION":%},"mode":%})", {positions(vertices), mode}));
  }

  [[nodiscard]] std::string bytes(const std::string& name) const {
    List roots;
    while (roots.size < nodes_.size) roots.add(std::to_string(roots.size));
    std::string json = fill(
        R"({"asset":{"version":"2.0","generator":"Kumiki"},"scene":0,"scenes":[{"name":%,"nodes":[%]}],)"
        R"("nodes":[%],"meshes":[%],%"accessors":[%],"bufferViews":[%],"buffers":[{"byteLength":%}]})",
        {in_quotes(name), roots.items, nodes_.items, meshes_.items,
         materials_.size > 0 ? fill(R"("materials":[%],)", {materials_.items}) : "",
         accessors_.items, views_.items, buffer_.size()});
    json.resize((json.size() + 3) / 4 * 4, ' ');
    std::string file = "glTF";
    append_word(file, 2);
    append_word(file, 28 + json.size() + buffer_.size());
    append_word(file, json.size());
    file.append("JSON").append(json);
    append_word(file, buffer_.size());
    return file.append("BIN", 4).append(buffer_);
  }

 private:
  std::size_t view(const std::string& data, bool of_indices) {
    const std::size_t offset = buffer_.size();
    buffer_ += data;
    return views_.add(fill(R"({"buffer":0,"byteOffset":%,"byteLength":%,"target":%})",
                           {offset, data.size(), of_indices ? 34963 : 34962}));
  }

  std::size_t vectors(const std::string& data, const std::string& more) {
    return accessors_.add(fill(R"({"bufferView":%,"componentType":5126,"type":"VEC3","count":%%})",
                               {view(data, false), data.size() / sizeof(Floats), more}));
  }

  std::size_t positions(const Indices& vertices) {
    std::string data;
    Box box;
    for (const Index vertex : vertices) {
      const Floats at = in_metres(skin_.positions[vertex]);
      append_floats(data, at);
      box.include(Vec3{at[0], at[1], at[2]});
    }
    return vectors(data, fill(R"(,"min":%,"max":%)",
                              {exactly(to_floats(box.low)), exactly(to_floats(box.high))}));
  }

  std::size_t material(Paint paint, bool two_sided) {
    const auto [entry, added] =
        material_places_.try_emplace(2 * paint + (two_sided ? 1 : 0), materials_.size);
    if (added) {
      materials_.add(fill(
          R"({"pbrMetallicRoughness":{"baseColorFactor":[%,1],"metallicFactor":0,"roughnessFactor":0.6},"doubleSided":%})",
          {decimals(linear_channels(paint), ","), two_sided ? "true" : "false"}));
    }
    return entry->second;
  }

  /// A vertex is shared within a flat face, and across the facets of a curved surface.
  std::string triangle_primitive(const Indices& triangles, std::size_t material) {
    std::map<std::pair<Index, Floats>, Index> numbers;
    Indices vertices;
    std::string normals;
    std::string indices;
    for (const Index t : triangles) {
      for (const Index vertex : skin_.triangles[t].corners) {
        const Floats normal = to_floats(y_up(shading_normal(skin_, skin_.triangles[t], vertex)));
        const auto [entry, added] = numbers.try_emplace({vertex, normal}, vertices.size());
        if (added) {
          vertices.push_back(vertex);
          append_floats(normals, normal);
        }
        append_word(indices, entry->second);
      }
    }
    const std::size_t order =
        accessors_.add(fill(R"({"bufferView":%,"componentType":5125,"type":"SCALAR","count":%})",
                            {view(indices, true), 3 * triangles.size()}));
    return fill(R"({"attributes":{"POSITION":%,"NORMAL":%},"indices":%,"material":%,"mode":%})",
                {positions(vertices), vectors(normals, ""), order, material, kTrianglesMode});
  }

  void add_node(const std::string& name, const std::string& primitives) {
    const std::size_t mesh =
        meshes_.add(fill(R"({"name":%,"primitives":[%]})", {in_quotes(name), primitives}));
    nodes_.add(fill(R"({"name":%,"mesh":%})", {in_quotes(name), mesh}));
  }

  const brep::Skin& skin_;
  std::string buffer_;
  List nodes_;
  List meshes_;
  List materials_;
  List accessors_;
  List views_;
  std::map<Index, Index> material_places_;
};

}  // namespace

std::string write_glb(const Part& part) {
  const brep::Skin& skin = part.skin;
  GlbWriter writer(skin);
  for (std::size_t body = 0; body < skin.bodies.size(); ++body) {
    writer.add_body(skin.bodies[body], part.body_names[body]);
  }
  Indices ends;
  for (const Segment& wire : skin.wires) ends.insert(ends.end(), wire.begin(), wire.end());
  writer.add_loose(ends, kLinesMode, "wires");
  writer.add_loose(skin.points, kPointsMode, "points");
  return writer.bytes(part.name);
}

}  // namespace kumiki::exchange
