#include <gtest/gtest.h>

#include "kernel/inspection.h"
#include "kernel/random_model.h"

namespace kumiki {
namespace {

std::string box(const std::string& op, const std::string& size, const std::string& at = "0,0,0") {
  return R"({"id":")" + op + size + at + R"(","op":")" + op + R"(","shape":"box","size":[)" + size +
         R"(],"transform":[{"translate":[)" + at + "]}]}";
}

/// A pyramid with its tip at (5, 5, 5), and its base 5 below or above.
std::string spike(const std::string& op, int turn) {
  return R"({"id":"spike)" + std::to_string(turn) + R"(","op":")" + op +
         R"(","shape":"cone","radius":2,"height":5,"segments":4,"transform":[{"translate":[0,0,-5]},)" +
         R"({"rotate":[)" + std::to_string(turn) + R"(,0,0]},{"translate":[5,5,5]}]})";
}

TEST(Counts, TurnedCubesHaveTheFacesOfThePapersTable) {
  for (const auto& [cubes, faces] : {std::pair(2, 42), {4, 210}, {8, 930}}) {
    std::vector<std::string> primitives;
    for (int i = 0; i < cubes; ++i) {
      const Piece cube{R"("id":"c)" + std::to_string(i) + R"(","shape":"box","size":[10,10,10])",
                       {R"({"translate":[-5,-5,-5]})"}};
      primitives.push_back(cube.text({R"({"rotate":[0,0,)" + number(90.0 * i / cubes) + "]}"}));
    }
    const Summary summary = summary_of(primitives);
    EXPECT_EQ(summary.merged.faces, faces);
    EXPECT_EQ(summary.result.faces, 8 * cubes + 2);
  }
}

TEST(Counts, ASquareHoleGivesTwoRingsAndAHole) {
  EXPECT_EQ(summary_of({box("add", "10,10,10"), box("subtract", "4,4,10", "3,3,0")}).result,
            (Counts{16, 24, 10, 2, 1, 1, 0, {1, 1, 0}}));
}

TEST(Counts, NestedBoxesGiveCavitiesInEitherOrder) {
  const std::vector<std::string> boxes{box("add", "9,9,9"), box("subtract", "7,7,7", "1,1,1"),
                                       box("add", "5,5,5", "2,2,2"),
                                       box("subtract", "3,3,3", "3,3,3")};
  const Summary summary = summary_of(boxes);
  EXPECT_EQ(summary.result, (Counts{32, 48, 24, 0, 2, 0, 2, {2, 0, 2}}));
  EXPECT_EQ(summary.merged, (Counts{32, 48, 24, 0, 4, 0, 3, {1, 0, 0}}));
  EXPECT_EQ(summary_of({boxes[3], boxes[0], boxes[2], boxes[1]}).merged, summary.merged);
}

TEST(Counts, PitsThatTouchAtTheirTipsMakeAHoleInTheVolumeAlone) {
  const Counts counts =
      summary_of({box("add", "10,10,10"), spike("subtract", 0), spike("subtract", 180)}).result;
  EXPECT_EQ(counts, (Counts{17, 28, 14, 2, 1, 1, 0, {1, 0, 0}}));
}

TEST(Counts, JawsThatTouchAtTheirTipsMakeAHoleInTheShapeAlone) {
  const Counts counts = summary_of({box("add", "10,10,12", "0,0,-1"), box("subtract", "9,10,10"),
                                    spike("add", 0), spike("add", 180)})
                            .result;
  EXPECT_EQ(counts, (Counts{25, 40, 18, 2, 1, 0, 0, {1, 1, 0}}));
}

TEST(Counts, AVoidThatTouchesTheSkinInAPointIsNoCavity) {
  const Counts counts = summary_of({box("add", "10,10,6", "0,0,-1"), spike("subtract", 0)}).result;
  EXPECT_EQ(counts, (Counts{13, 20, 11, 1, 1, 0, 0, {1, 0, 1}}));
}

TEST(Counts, AWireAndAPointInsideASolidAreCavitiesOfTheMergedModelOnly) {
  const Summary summary =
      summary_of({box("add", "10,10,10"), R"({"id":"p","shape":"point","at":[1,1,1]})",
                  R"({"id":"w","shape":"wire","points":[[2,2,2],[5,2,2],[5,5,2],[2,2,2]]})"});
  EXPECT_EQ(summary.merged, (Counts{12, 15, 6, 0, 1, 1, 2, {1, 0, 0}}));
  EXPECT_EQ(summary.result, (Counts{8, 12, 6, 0, 1, 0, 0, {1, 0, 0}}));
}

TEST(Counts, ASpheresFacetsAreItsFaces) {
  const Summary ball = summary_of({R"({"id":"s","shape":"sphere","radius":3,"segments":12})"});
  EXPECT_EQ(ball.merged, (Counts{62, 132, 72, 0, 1, 0, 0, {1, 0, 0}}));
  EXPECT_EQ(ball.result, ball.merged);
}

}  // namespace
}  // namespace kumiki
