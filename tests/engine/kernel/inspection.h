#pragma once

#include <gtest/gtest.h>

#include <map>
#include <ostream>
#include <string>
#include <vector>

#include "document/document.h"
#include "topology/validate.h"

namespace kumiki {

inline std::ostream& operator<<(std::ostream& out, const Counts& c) {
  return out << "v" << c.vertices << " e" << c.edges << " f" << c.faces << " r" << c.rings << " V"
             << c.volumes << " Vh" << c.volume_holes << " Vc" << c.cavities << " betti "
             << c.betti[0] << "," << c.betti[1] << "," << c.betti[2];
}

inline std::string joined(const std::vector<std::string>& parts) {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : ",") + part;
  return text;
}

inline std::string model_file(const std::vector<std::string>& primitives) {
  return R"({"kumiki":1,"primitives":[)" + joined(primitives) + "]}";
}

inline bool obeys_euler_poincare(const Counts& c) {
  return c.vertices - c.edges + c.faces - c.rings - (c.volumes - c.volume_holes + c.cavities) ==
         c.betti[0] - c.betti[1] + c.betti[2];
}

inline bool is_closed(const Mesh& mesh) {
  std::map<std::pair<std::uint32_t, std::uint32_t>, int> balance;
  for (const auto& triangle : mesh.triangles) {
    for (int i = 0; i < 3; ++i) {
      const auto [a, b] = std::pair(triangle[i], triangle[(i + 1) % 3]);
      balance[std::minmax(a, b)] += a < b ? 1 : -1;
    }
  }
  return std::all_of(balance.begin(), balance.end(), [](auto& edge) { return edge.second == 0; });
}

inline double area_of(const Mesh& mesh) {
  double twice = 0;
  for (const auto& [a, b, c] : mesh.triangles) {
    const Vec3& origin = mesh.positions[a];
    twice += length(cross(mesh.positions[b] - origin, mesh.positions[c] - origin));
  }
  return twice / 2;
}

/// What a model comes to. Taking it checks all that must hold of any model.
struct Summary {
  Counts merged;
  Counts result;
  double volume = 0;

  explicit Summary(Model& model) : result(model.result_counts()), volume(model.measure().volume) {
    const Mesh mesh = model.mesh();
    EXPECT_NEAR(area_of(mesh), model.measure().area, 1e-6);
    EXPECT_TRUE(!model.selection().sheets.members().empty() || is_closed(mesh));
    merged = model.merged_counts();
    EXPECT_EQ(validate(model.merged().complex()), "");
    EXPECT_EQ(model.result_counts(), result) << "tidying changed the result";
    EXPECT_TRUE(obeys_euler_poincare(merged)) << merged;
    EXPECT_TRUE(obeys_euler_poincare(result)) << result;
  }
};

inline Summary summary_of(Document& document) { return Summary(document.tree().model()); }

inline Summary summary_of(const std::vector<std::string>& primitives) {
  Document document;
  document.set(model_file(primitives));
  return summary_of(document);
}

}  // namespace kumiki
