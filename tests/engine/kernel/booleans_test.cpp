#include <gtest/gtest.h>

#include "kernel/inspection.h"

namespace kumiki {
namespace {

/// A bar of section 1 × 1 along X, so that volumes are lengths.
std::string bar(const std::string& id, int from, int to, const std::string& keys = "") {
  return R"({"id":")" + id + R"(","shape":"box","size":[)" + std::to_string(to - from) +
         R"(,1,1],"transform":[{"translate":[)" + std::to_string(from) + ",0,0]}]" + keys + "}";
}

std::string group(const std::vector<std::string>& members, const std::string& keys = "") {
  return R"({"id":"g","shape":"group","primitives":[)" + joined(members) + "]" + keys + "}";
}

std::string sheet(const std::string& id, const std::string& corners, const std::string& keys = "") {
  return R"({"id":")" + id + R"(","shape":"sheet","faces":[[0,1,2,3]],"vertices":)" + corners +
         keys + "}";
}

const std::string kCut = R"(,"op":"subtract")";
const std::string kMeet = R"(,"op":"intersect")";
const std::string kKeep = R"(,"op":"intersect","keepContact":true)";
const std::string kAcross = "[[2,-1,-1],[2,2,-1],[2,2,2],[2,-1,2]]";
const std::string kOnTop = "[[1,-1,1],[3,-1,1],[3,2,1],[1,2,1]]";
constexpr Counts kSquare{4, 4, 1, 0, 0, 0, 0, {1, 0, 0}};
constexpr Counts kSegment{2, 1, 0, 0, 0, 0, 0, {1, 0, 0}};

void expect_length(const std::vector<std::string>& primitives, double length) {
  EXPECT_NEAR(summary_of(primitives).volume, length, 1e-12) << model_file(primitives);
}

TEST(Booleans, EachStepActsOnAllBeforeIt) {
  expect_length({bar("a", 0, 10), bar("b", 2, 6, kCut), bar("c", 5, 12)}, 9);
  expect_length({bar("a", 0, 10), bar("b", 2, 6, kMeet), bar("c", 9, 12)}, 7);
  expect_length({bar("a", 0, 9), bar("b", 2, 7, kMeet), bar("c", 0, 1), bar("d", 0, 4, kMeet)}, 3);
}

TEST(Booleans, AnIntersectionWithNothingBeforeItStands) {
  expect_length({bar("a", 0, 9, R"(,"suppressed":true)"), bar("b", 5, 12, kMeet)}, 7);
  expect_length({bar("a", 0, 9, kCut), bar("b", 5, 12, kMeet)}, 0);
}

TEST(Booleans, AHighPriorityCutKeepsLaterMaterialOut) {
  expect_length({bar("a", 2, 5, kCut + R"(,"priority":1)"), bar("b", 0, 10)}, 7);
}

TEST(Booleans, AGroupIsOneOperand) {
  expect_length({bar("a", 0, 10), group({bar("b", 2, 8), bar("c", 4, 5, kCut)}, kCut)}, 5);
}

TEST(Booleans, ALocalBooleanSparesOtherPrimitives) {
  const std::string only = R"(,"only":["a"])";
  expect_length({bar("a", 0, 10), bar("b", 4, 6), bar("c", 3, 8, kCut + only)}, 7);
  expect_length({bar("c", 3, 8, kMeet + only), bar("a", 0, 10), bar("b", 0, 1)}, 6);
  expect_length({bar("b", 0, 10), bar("a", 1, 2, kCut), bar("c", 5, 8, only)}, 6);
}

TEST(Booleans, IntersectionDropsMereContactUnlessAsked) {
  EXPECT_EQ(summary_of({bar("a", 0, 2), bar("b", 2, 4, kMeet)}).result, Counts{});
  EXPECT_EQ(summary_of({bar("a", 0, 2), bar("b", 2, 4, kKeep)}).result, kSquare);
  EXPECT_EQ(summary_of({bar("a", 0, 4), sheet("s", kOnTop, kMeet)}).result, Counts{});
  EXPECT_EQ(summary_of({bar("a", 0, 4), sheet("s", kOnTop, kKeep)}).result, kSquare);
}

TEST(Booleans, IntersectionKeepsWhatCrosses) {
  EXPECT_EQ(summary_of({bar("a", 0, 4), sheet("s", kAcross, kMeet)}).result, kSquare);
  EXPECT_EQ(summary_of({sheet("s", kAcross), sheet("t", kOnTop, kMeet)}).result, kSegment);
}

TEST(Booleans, ASolidCutsSheetsAndWiresButTheyDoNotCutIt) {
  const std::string wire = R"({"id":"w","shape":"wire","points":[[-1,0.5,0.5],[9,0.5,0.5]]})";
  EXPECT_EQ(summary_of({wire, bar("a", 0, 4, kCut)}).result,
            (Counts{4, 2, 0, 0, 0, 0, 0, {2, 0, 0}}));
  EXPECT_EQ(summary_of({sheet("s", kAcross), bar("a", 0, 4, kCut)}).result,
            (Counts{8, 8, 1, 1, 0, 0, 0, {1, 1, 0}}));
  const Summary uncut = summary_of({bar("a", 0, 4), sheet("s", kAcross, kCut)});
  EXPECT_EQ(uncut.result, (Counts{8, 12, 6, 0, 1, 0, 0, {1, 0, 0}}));
  EXPECT_EQ(uncut.merged.volumes, 2);
}

TEST(Booleans, AMeshThatOverlapsItselfFillsWhereItWinds) {
  // Two tetrahedra of volume 36, which share one of 4.5.
  const Summary summary = summary_of(
      {R"({"id":"m","shape":"mesh","vertices":[[0,0,0],[6,0,0],[0,6,0],[0,0,6],[1,1,1],[7,1,1],[1,7,1],[1,1,7]],)"
       R"("faces":[[0,1,3],[1,2,3],[2,0,3],[0,2,1],[4,5,7],[5,6,7],[6,4,7],[4,6,5]]})"});
  EXPECT_NEAR(summary.volume, 67.5, 1e-12);
  EXPECT_EQ(summary.result.volumes, 1);
}

TEST(Booleans, CrossingLoopsOfAProfileFillEvenOdd) {
  expect_length({R"({"id":"e","shape":"extrude","height":1,"profile":)"
                 R"([[[0,0],[4,0],[4,4],[0,4]],[[2,2],[6,2],[6,6],[2,6]]]})"},
                24);
}

}  // namespace
}  // namespace kumiki
