#include <gtest/gtest.h>

#include <set>

#include "kernel/inspection.h"
#include "kernel/random_model.h"
#include "kernel/viewer.h"
#include "setting.h"
#include "topology/locate.h"

namespace kumiki {
namespace {

std::string shifted_by(double x, double y, double z = 0) {
  return R"({"translate":[)" + joined({number(x), number(y), number(z)}) + "]}";
}

std::string wall_hole(const std::string& id, double x, double y) {
  return Piece{R"("id":")" + id +
                   R"(","op":"subtract","shape":"cylinder","radius":2,"height":4,"segments":24)",
               {shifted_by(x, y, -3)}}
      .text();
}

/// A wall under z = 0, with `rows` × `rows` holes around (5, 5), (15, 5) and so on.
std::string perforated_wall(int rows) {
  const std::string side = number(10 * rows);
  std::vector<std::string> list{Piece{
      R"("id":"wall","shape":"box","size":[)" + side + "," + side + ",2]",
      {shifted_by(0, 0, -2)}}.text()};
  for (int x = 0; x < rows; ++x) {
    for (int y = 0; y < rows; ++y) {
      list.push_back(wall_hole("h" + std::to_string(list.size()), 5 + 10 * x, 5 + 10 * y));
    }
  }
  return model_file(list);
}

using DrawnSide = std::array<float, 6>;

DrawnSide drawn_side(const Vec3& from, const Vec3& to) {
  DrawnSide side{};
  for (int i = 0; i < 6; ++i) side[i] = static_cast<float>((i < 3 ? from : to)[i % 3]);
  return side;
}

/// All ways to triangulate a face over its vertices have the same area and number of triangles, and
/// keep each of its edges.
void expect_whole_faces(const Viewer& viewer, Model& model) {
  std::set<DrawnSide> sides;
  std::size_t shown = 0;
  for (const auto& [id, chunk] : viewer.chunks()) {
    shown += chunk.owners.size();
    for (std::size_t i = 0; i < chunk.indices.size(); ++i) {
      sides.insert(
          drawn_side(Viewer::at(chunk.positions, chunk.indices[i]),
                     Viewer::at(chunk.positions, chunk.indices[i % 3 == 2 ? i - 2 : i + 1])));
    }
  }
  const Complex& complex = model.merged().complex();
  std::size_t needed = 0;
  std::size_t lacking = 0;
  for (const Face face : complex.faces) {
    const int outward = facing(complex, model.selection(), face);
    if (outward == 0) continue;
    needed += triangulate(complex, face).triangles.size();
    for_each_coedge(complex, face, [&](Coedge coedge) {
      const Vec3& from = position_of(complex, start_of(complex, coedge));
      const Vec3& to = position_of(complex, end_of(complex, coedge));
      lacking += 1 - sides.count(outward > 0 ? drawn_side(from, to) : drawn_side(to, from));
    });
  }
  EXPECT_EQ(shown, needed);
  EXPECT_EQ(lacking, 0U);
  EXPECT_NEAR(viewer.area(), model.measure().area, 1e-2);
}

/// Adds, moves and removes things on the wall, between its holes, across them and at its rim.
void edit_wall_at_random(int seed) {
  SCOPED_TRACE("seed " + std::to_string(seed));
  RandomModel random(seed, {.thin = true, .oblique = true});
  Document document;
  document.set(perforated_wall(5));
  Viewer viewer;
  std::vector<std::string> ids;
  const auto anywhere = [&] {
    const int x = 5 * random.below(11);
    return shifted_by(x, 5 * random.below(11));
  };
  for (int edit = 0; edit < 24; ++edit) {
    if (edit == 0 || random.below(3) > 0) {
      viewer.apply(document.tree().mesh_changes());
      expect_whole_faces(viewer, document.tree().model());
    }
    const int kind = ids.empty() ? 0 : random.below(10);
    if (kind < 5) {
      ids.push_back("p" + std::to_string(edit));
      const Piece piece = random.piece(ids.back(), random.below(2) == 0);
      document.add(piece.text({anywhere()}));
      if (piece.keys.find("intersect") != std::string::npos)
        document.update(ids.back(), R"({"op":"subtract"})");
    } else if (kind < 7) {
      document.update(ids[random.below(ids.size())], R"({"transform":[)" + anywhere() + "]}");
    } else if (kind < 9) {
      const auto gone = ids.begin() + random.below(ids.size());
      document.remove(*gone);
      ids.erase(gone);
      if (kind == 8) document.tree().model().tidy();
    } else {
      document.update("wall",
                      random.below(3) == 0 ? R"({"suppressed":true})" : R"({"suppressed":null})");
    }
  }
}

TEST(Property, ALargeFaceStaysWholeThroughAnyEdits) { for_seeds(4, edit_wall_at_random); }

TEST(Display, ANewHoleResendsLittleOfALargeWall) {
  Document document;
  document.set(perforated_wall(16));
  Viewer viewer;
  const auto resent = [&] {
    MeshChanges changes = document.tree().mesh_changes();
    std::size_t triangles = 0;
    for (const MeshChunk& chunk : changes.chunks) triangles += chunk.owners.size();
    viewer.apply(std::move(changes));
    return triangles;
  };
  const std::size_t whole = resent();
  document.add(wall_hole("new", 20, 20));
  EXPECT_LT(resent(), whole / 6);
  document.update("new", R"({"transform":[)" + shifted_by(140, 140, -3) + "]}");
  EXPECT_LT(resent(), whole / 4);
  Model& model = document.tree().model();
  expect_whole_faces(viewer, model);
  EXPECT_EQ(model.pick({20, 20, 9}, {0, 0, -1}).value_or(Hit{}).point, (Vec3{20, 20, 0}));
  EXPECT_FALSE(model.pick({140, 140, 9}, {0, 0, -1}));
}

TEST(Display, ALargeWallOutlivesBeingCutInTwoAndJoined) {
  Document document;
  document.set(perforated_wall(6));
  Viewer viewer;
  const auto look = [&] {
    viewer.apply(document.tree().mesh_changes());
    expect_whole_faces(viewer, document.tree().model());
  };
  look();
  for (const double x : {9.5, 29.5, 44.5}) {
    document.add(Piece{R"("id":"saw","op":"subtract","shape":"box","size":[1,70,4])",
                       {shifted_by(x, -5, -3)}}
                     .text());
    look();
    document.remove("saw");
    document.tree().model().tidy();
    look();
  }
}

}  // namespace
}  // namespace kumiki
