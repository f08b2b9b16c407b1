#include "drawing/bracket.h"
#include "drawing/dimension_text.h"
#include "refusal.h"

namespace kumiki::drawing {
namespace {

/// The bracket at `size` units to the millimetre.
Reading read_at(double size, const std::string& more, const std::string& before = "") {
  return read_text(
             dxf_file(entities(mapped(third_angle_sheet(), scale_by(size, size))) + more, before))
      .front();
}

std::string header(const char* name, double value) {
  return section("HEADER", groups(9, name, 70, value));
}

std::string dimension(double drawn, const std::string& extra) {
  return groups(0, "DIMENSION", 70, 0, 10, drawn, 20, -9, 13, 0, 23, 0, 14, drawn, 24, 3) + extra;
}

TEST(Scale, TheFilesUnitCountsWhereNothingElseSpeaks) {
  EXPECT_TRUE(shows_bracket(read_at(1 / 25.4, "", header("$INSUNITS", 1))));
  EXPECT_TRUE(shows_bracket(read_at(0.001, "", header("$INSUNITS", 6))));
  EXPECT_TRUE(shows_bracket(read_at(1 / 25.4, "", header("$MEASUREMENT", 0))));
  EXPECT_TRUE(shows_bracket(read_at(1, "", header("$MEASUREMENT", 0))));
}

TEST(Scale, AUnitThatMakesThePartAbsurdIsOverruledAloud) {
  const Reading reading = read_at(1, "", header("$INSUNITS", 6));
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_TRUE(warns(reading.warnings, "60 m long"));
}

TEST(Scale, TheTitleBlocksUnitOutweighsATemplatesInches) {
  EXPECT_TRUE(
      shows_bracket(read_at(1, text_at({}, "All dimensions in mm"), header("$INSUNITS", 1))));
}

TEST(Scale, ADimensionsTextOutweighsItsFactor) {
  const std::string factor = groups(1001, "ACAD", 1000, "DSTYLE", 1070, 144, 1040, 2);
  const std::string picture =
      section("BLOCKS", block("*D1", groups(0, "MTEXT", 1, "\\A1;{\\fArial|b0;60,0}")));
  EXPECT_TRUE(shows_bracket(read_at(0.5, dimension(30, factor))));
  EXPECT_TRUE(shows_bracket(read_at(0.2, dimension(12, groups(1, "60") + factor))));
  EXPECT_TRUE(shows_bracket(read_at(0.2, dimension(12, groups(2, "*D1") + factor), picture)));
}

TEST(Scale, RoundedInchesOnAReducedSheetGiveTheExactScale) {
  const double size = 1 / (3 * 25.4);
  EXPECT_TRUE(shows_bracket(
      read_at(size, dimension(60 * size, groups(1, "2.36")), header("$MEASUREMENT", 0))));
}

TEST(Scale, MillimetreDimensionsOnInchPaperAreMillimetres) {
  const double size = 2 / 25.4;
  EXPECT_TRUE(
      shows_bracket(read_at(size, dimension(60 * size, groups(1, "60")), header("$INSUNITS", 1))));
}

TEST(Scale, OneWrongDimensionIsOutvotedAndReported) {
  const Reading reading =
      read_at(1, dimension(60, groups(1, "75")) + dimension(40, "") + dimension(30, ""));
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_TRUE(warns(reading.warnings, "1 of 3 dimensions"));
}

TEST(Scale, TheTitlesScaleCountsOnlyOnAPaperSizedSheetWithoutDimensions) {
  const std::string title = text_at({200, 15}, "SCALE 1:2");
  const std::string frame = entities(rectangle({10, 10}, {287, 200}));
  EXPECT_TRUE(shows_bracket(read_at(0.5, title + frame)));
  EXPECT_TRUE(shows_bracket(read_at(1, title)));
  EXPECT_TRUE(shows_bracket(
      read_at(1, title + entities(rectangle({0, 0}, {420, 297})) + dimension(60, ""))));
}

TEST(Scale, ADimensionWithoutAnAngleIsLevelUnlessItsExtensionLineSaysOtherwise) {
  const auto from_origin = [](Vec2 to, Vec2 on_line, const char* text) {
    return groups(0, "DIMENSION", 70, 32, 10, on_line.x, 20, on_line.y, 13, 0, 23, 0, 14, to.x, 24,
                  to.y, 1, text);
  };
  EXPECT_TRUE(shows_bracket(read_at(2, from_origin({120, 0}, {60, -20}, "60"))));
  EXPECT_TRUE(shows_bracket(read_at(2, from_origin({30, 80}, {-20, 80}, "40"))));
  EXPECT_TRUE(shows_bracket(read_at(2, from_origin({30, 40}, {22, 46}, "25"))));
}

TEST(Scale, AnUnusualOneFromOneDimensionIsUsedAloud) {
  const Reading reading = read_at(0.7, dimension(42, groups(1, "60")));
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_TRUE(warns(reading.warnings, "rests on the one dimension 60"));
  EXPECT_TRUE(read_at(0.5, dimension(30, groups(1, "60"))).warnings.empty());
}

TEST(Scale, TheUserHasTheLastWord) {
  const std::string file = dxf_file(entities(mapped(third_angle_sheet(), scale_by(4, 4))));
  EXPECT_TRUE(shows_bracket(read_text(file, {{}, 0.25}).front()));
  EXPECT_TRUE(refuses([&] { read_text(file, {{}, 1e-6}); }, "bad-drawing", "at this scale"));
}

TEST(DimensionText, SignsCountsAndTolerancesAreNotTheLength) {
  const std::vector<std::pair<const char*, double>> cases{
      {"Ø12,5", 12.5}, {"2X R.25", 0.25}, {"4-φ6", 6},    {"(40)", 40},        {"1 1/2\"", 1.5},
      {"3/8", 0.375},  {"20 ±0.1", 20},   {"M8x1.25", 8}, {"30 +0.2/-0.1", 30}};
  for (const auto& [text, stated] : cases) {
    EXPECT_DOUBLE_EQ(read_dimension(text, 1).value_or(Dimension()).stated, stated) << text;
  }
  for (const char* text : {"45°", "1:2", "A", ""}) EXPECT_FALSE(read_dimension(text, 1)) << text;
}

}  // namespace
}  // namespace kumiki::drawing
