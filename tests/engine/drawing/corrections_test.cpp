#include <gtest/gtest.h>

#include "drawing/bracket.h"
#include "refusal.h"

namespace kumiki::drawing {
namespace {

Reading corrected(const Strokes& strokes, const Corrections& corrections) {
  return read_text(dxf_file(entities(strokes)), corrections).front();
}

Reading with_lines(const Strokes& strokes, const std::vector<LineCorrection>& lines) {
  Corrections corrections;
  corrections.lines = lines;
  return corrected(strokes, corrections);
}

TEST(Corrections, AnIgnoredLineGoesWithAllItsCopies) {
  const Strokes stray = chain({{105, 165}, {125, 175}});
  EXPECT_FALSE(shows_bracket(with_lines(third_angle_sheet() + stray, {})));
  EXPECT_TRUE(shows_bracket(
      with_lines(third_angle_sheet() + stray + stray, {{stray[0].points, Role::kOther}})));
}

TEST(Corrections, APartOfALineCanBeIgnored) {
  const Strokes too_long = chain({{100, 185}, {150, 185}});
  EXPECT_TRUE(shows_bracket(
      with_lines(third_angle_sheet() + too_long, {{{{120, 185}, {150, 185}}, Role::kOther}})));
}

TEST(Corrections, ALineTakesTheKindThatIsGivenLast) {
  Strokes sheet = third_angle_sheet();
  std::vector<LineCorrection> lines;
  for (Stroke& stroke : sheet) {
    if (!std::exchange(stroke.hidden, false)) continue;
    lines.insert(lines.end(), {{stroke.points, Role::kOther}, {stroke.points, Role::kHidden}});
  }
  EXPECT_TRUE(shows_bracket(with_lines(sheet, lines)));
}

TEST(Corrections, LinesAndCirclesThatAreMissingAreAdded) {
  Strokes sheet = third_angle_sheet();
  std::vector<LineCorrection> lines;
  std::erase_if(sheet, [&](const Stroke& stroke) {
    const bool missing = stroke.is_circle() || stroke.hidden;
    if (missing)
      lines.push_back({polyline(stroke), stroke.hidden ? Role::kHidden : Role::kVisible});
    return missing;
  });
  EXPECT_TRUE(shows_bracket(with_lines(sheet, lines)));
}

TEST(Corrections, ChosenViewsMayStandAnywhereAndBeTurned) {
  const Strokes turned = mapped(drawn(ViewName::kRight, {0, 0}), turn_by(kPi / 2));
  const Strokes sheet = drawn(ViewName::kFront, {300, 20}) + drawn(ViewName::kTop, {100, 200}) +
                        moved(turned, {50, 100});
  Corrections corrections;
  corrections.views = {{ViewName::kRight, {{10, 90}, {60, 150}}},
                       {ViewName::kFront, {{290, 0}, {400, 60}}},
                       {ViewName::kTop, {{100, 200}, {160, 240}}}};
  EXPECT_TRUE(shows_bracket(corrected(sheet, corrections)));

  corrections.views[0].area = {{0, 0}, {5, 5}};
  EXPECT_TRUE(refuses([&] { corrected(sheet, corrections); }, "bad-drawing", "no visible lines"));
  corrections.views = {{ViewName::kFront, {{290, 0}, {400, 60}}}};
  EXPECT_TRUE(refuses([&] { corrected(sheet, corrections); }, "one-view", "right angles"));
}

TEST(Corrections, OneKnownLengthSetsTheScale) {
  const Strokes sheet = mapped(third_angle_sheet(), scale_by(0.25, 0.25));
  for (const KnownLength known : {KnownLength{60, {}}, {40, 1}, {30, 2}}) {
    Corrections corrections;
    corrections.length = known;
    const Reading reading = corrected(sheet, corrections);
    EXPECT_TRUE(shows_bracket(reading));
    EXPECT_DOUBLE_EQ(reading.millimetres_per_unit, 4);
  }
}

TEST(Corrections, ASheetWithOneViewCanStillBeShown) {
  const std::string file = dxf_file(entities(drawn(ViewName::kFront, {0, 0})));
  const Reading overview = overview_of(read_sheets({{"part.dxf", file}}), {});
  EXPECT_EQ(overview.sheet.size(), bracket(ViewName::kFront).size());
  ASSERT_EQ(overview.outlines.size(), 1U);
  EXPECT_EQ(overview.outlines[0].area.high, (Vec2{60, 30}));
}

}  // namespace
}  // namespace kumiki::drawing
