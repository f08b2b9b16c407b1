#include "voxel/history/history.h"

#include "refusal.h"
#include "voxel/dense.h"
#include "voxel/history/base64.h"
#include "voxel/meshes.h"

namespace kumiki::voxel {
namespace {

const std::string kHead = "kumiki-clay 1\ngrid resolution 20 span 20\n";

const std::string kEveryWord = kHead + R"(# a comment
add box size 9 8 7 translate 1 1 1
subtract sphere radius 3 scale 1 1.5 1
add cone height 6 radius 3 topRadius 1 rotate 10 20 30  # another
add wedge size 4 5 6 mirror 1 0 0
subtract tetrahedron size 3 3 3 matrix 1 0.5 0 2  0 1 0 2  0 0 1 2
transform rotate 0 0 30
intersect cylinder radius 8 height 6
)";

Network replayed(const std::string& text) {
  History history;
  history.replay(text);
  return history.body()->network;
}

TEST(VoxelHistory, PerformsItsLinesInOrder) {
  const Dense reference(cube(-12, 12), [](const Cell& cell) {
    const Vec3 p{cell[1] + 0.5, -cell[0] - 0.5, cell[2] + 0.5};
    return std::min({p.x, p.y, p.z}) > 0 && p.x < 10 && p.y < 8 && p.z < 5 &&
           length(p - Vec3{4, 0, 0}) > 4;
  });
  EXPECT_TRUE(agrees(replayed(kHead + "add box size 10 8 6\n"
                                      "subtract sphere radius 2 translate 2 0 0 scale 2 2 2\n"
                                      "intersect box size 9000 9000 5\n"
                                      "transform rotate 0 0 90\n"),
                     reference));
}

TEST(VoxelHistory, ReadsTextAsEditorsSaveIt) {
  const Network plain = replayed(kHead + "add box size 4 5 6 translate -2 0 0\n");
  EXPECT_EQ(plain.volume(), 120U);
  for (const std::string text :
       {"\ufeffkumiki-clay 1\r\ngrid resolution 20 span 20\r\nadd box size 4 5 6 translate -2 0 0",
        "# mine\r\rKumiki-Clay 1\r GRID span 2e1 resolution 20\rAdd\tBox size 4.0\u00a0+5\u30006 "
        "translate \u22122 0 0 \r"}) {
    EXPECT_TRUE(replayed(text) == plain);
  }
}

TEST(VoxelHistory, NamesABadLineAndChangesNothing) {
  History history;
  history.replay(kEveryWord);
  const auto body = history.body();
  const std::vector<std::array<const char*, 2>> faults{
      {"cut box size 1 1 1", "add, subtract, intersect, transform), but found \"cut\""},
      {"add ball radius 1", "found \"ball\""},
      {"add box size 1 1", "a number for \"size\", but the line ends"},
      {"add box size 1 1 1 1", "expected a transform"},
      {"add sphere radius 1,5", "decimal point"},
      {"add sphere radius 5mm", "found \"5mm\""},
      {"add sphere radius nan", "found \"nan\""},
      {"add sphere radius 1e99", "between"},
      {"add sphere radius -1", "radius must be greater than 0"},
      {"add sphere radius 1 radius 2", "found \"radius\""},
      {"add cylinder radius 1", "\"height\""},
      {"add part lid", "no part \"lid\""},
      {"part lid AAAA", "damaged"},
      {"transform scale 1 0 1", "flat"},
      {"grid resolution 8 span 8", "only one grid"},
  };
  for (const auto& fault : faults) {
    const auto replay = [&] { history.replay(kHead + "\nadd sphere radius 2\n" + fault[0]); };
    EXPECT_TRUE(refuses(replay, "bad-history", "line 5: ")) << fault[0];
    EXPECT_TRUE(refuses(replay, "bad-history", fault[1]));
  }
  const auto replaying = [&](const std::string& text) {
    return [&history, text] { history.replay(text); };
  };
  EXPECT_TRUE(refuses(replaying(kHead + "add sphere radius 9000"), "limit-exceeded", "line 3: "));
  EXPECT_TRUE(refuses(replaying("kumiki-clay 1\ngrid resolution 4096 span 1"), "limit-exceeded",
                      "line 2: "));
  EXPECT_TRUE(refuses(replaying("kumiki-clay 2"), "unsupported-version", "line 1: "));
  EXPECT_TRUE(refuses(replaying("solid cube"), "bad-history", "line 1: "));
  EXPECT_TRUE(refuses(replaying(""), "bad-history", "empty"));
  EXPECT_EQ(history.body(), body);
  EXPECT_EQ(history.text(true), kEveryWord);
}

TEST(VoxelHistory, CarriesItsPartsAndScansMeshesAnew) {
  History history;
  history.replay(kHead);
  EXPECT_EQ(history.offer("lid", Part(box_mesh(cube(0, 6)))).name, "lid");
  history.append("add part lid translate 0.5 0.5 0.5");
  EXPECT_EQ(history.offer("again", Part(unwelded(box_mesh(cube(0, 6))))).name, "lid");
  const auto notch = std::make_shared<const Body>(Body{{20, 20, {}}, block(cube(0, 2)).network()});
  history.append("subtract part " + history.offer("lid", Part(notch)).name);
  EXPECT_EQ(history.body()->network.volume(), 216U - 8);

  std::string text = history.text(true);
  EXPECT_TRUE(replayed(text) == history.body()->network);
  EXPECT_EQ(replayed(text.replace(text.find("20"), 2, "60")).volume(), 27 * (216U - 8));
  EXPECT_TRUE(refuses([&] { replayed(history.text(false)); }, "bad-history", "line 3: "));
}

TEST(VoxelHistory, UndoesWithoutPerformingAnything) {
  History history;
  history.replay(kEveryWord);
  const auto before = history.body();
  history.append("subtract sphere radius 5");
  EXPECT_NE(history.body(), before);
  history.replay(kEveryWord);
  EXPECT_EQ(history.body(), before);
}

TEST(VoxelHistory, GoesBackToAnyStepWhenMemoryIsShort) {
  History history(20'000);
  history.replay(kHead);
  std::vector<std::pair<std::string, Network>> states;
  for (unsigned seed = 0; seed < 40; ++seed) {
    auto tool = std::make_shared<const Body>(Body{{20, 20, {}}, Dice(seed).solid().network()});
    const std::string name = history.offer("tool", Part(std::move(tool))).name;
    history.append((seed % 2 == 0 ? "add part " : "subtract part ") + name);
    states.emplace_back(history.text(false), history.body()->network);
  }
  for (const int step : {38, 33, 31, 5, 39, 15, 0}) {
    history.replay(states[step].first);
    EXPECT_TRUE(history.body()->network == states[step].second) << "step " << step;
  }
}

TEST(VoxelHistory, WritesBase64AsTheStandardDoes) {
  for (const auto& [plain, coded] :
       {std::pair{"f", "Zg=="}, {"fo", "Zm8="}, {"foobar", "Zm9vYmFy"}}) {
    const std::string_view letters = plain;
    const std::vector<std::uint8_t> bytes(letters.begin(), letters.end());
    std::string text;
    append_base64(bytes, text);
    EXPECT_EQ(text, coded);
    EXPECT_EQ(read_base64(text), bytes);
  }
}

TEST(VoxelHistory, AMutantIsRefusedByItsLineOrReplays) {
  History source;
  source.replay(kEveryWord);
  source.append("add part " + source.offer("p", Part(box_mesh(cube(0, 2)))).name);
  const std::string text = source.text(true);
  const std::string_view letters = "0123 -.#\n\xc2ze";
  Dice dice(0);
  int refused = 0;
  for (int round = 0; round < 600; ++round) {
    std::string mutant = text;
    const int reach = round % 4 == 0 ? text.size() : kEveryWord.size();
    mutant.replace(dice.below(reach), 1 + dice.below(2), 1, letters[dice.below(letters.size())]);
    try {
      source.replay(mutant);
    } catch (const Error& error) {
      EXPECT_NE(error.code(), "internal");
      EXPECT_TRUE(std::string_view(error.what()).starts_with("line ")) << error.what();
      ++refused;
    }
  }
  EXPECT_GT(refused, 300);
  EXPECT_LT(refused, 600);
}

}  // namespace
}  // namespace kumiki::voxel
