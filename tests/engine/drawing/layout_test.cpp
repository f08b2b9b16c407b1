#include "drawing/bracket.h"
#include "drawing/outlines.h"
#include "refusal.h"

namespace kumiki::drawing {
namespace {

constexpr ViewName kFront = ViewName::kFront;
constexpr ViewName kTop = ViewName::kTop;
constexpr ViewName kRight = ViewName::kRight;
constexpr ViewName kLeft = ViewName::kLeft;

Strokes frame() {
  return rectangle({0, 0}, {420, 297}) + rectangle({10, 10}, {410, 287}) +
         chain({{230, 10}, {230, 50}, {410, 50}}) + chain({{230, 30}, {410, 30}});
}

Strokes isometric_box(Vec2 at) {
  const Vec2 x = unit_at(kPi / 6) * 70;
  const Vec2 y = unit_at(5 * kPi / 6) * 50;
  const Vec2 z{0, 45};
  return moved(chain({{}, x, x + z, x + y + z, y + z, y, {}, z, x + z}) + chain({z, y + z}), at);
}

std::size_t count_role(const Reading& reading, Role role) {
  return static_cast<std::size_t>(
      std::count_if(reading.sheet.begin(), reading.sheet.end(),
                    [&](const SheetLine& line) { return line.role == role; }));
}

bool any_shows_bracket(const Strokes& strokes, const std::vector<ViewName>& names) {
  const std::vector<Reading> readings = read_text(dxf_file(entities(strokes)));
  return std::any_of(readings.begin(), readings.end(),
                     [&](const Reading& reading) { return shows_bracket(reading, names); });
}

testing::AssertionResult is_one_view(const Strokes& strokes, const char* words = "one view only") {
  return refuses([&] { first_reading(strokes); }, "one-view", words);
}

TEST(Layout, APlanAboveIsThirdAngleWithTheSideViewOnEitherHand) {
  const Strokes column = drawn(kFront, {100, 100}) + drawn(kTop, {100, 160});
  const Reading right = first_reading(column + drawn(kRight, {190, 100}));
  EXPECT_EQ(right.projection, Projection::kThird);
  EXPECT_TRUE(shows_bracket(right));
  EXPECT_TRUE(
      shows_bracket(first_reading(column + drawn(kLeft, {20, 100})), {kFront, kTop, kLeft}));
}

TEST(Layout, APlanBelowIsFirstAngleWithTheSideViewOnEitherHand) {
  const Strokes column = drawn(kFront, {100, 100}) + drawn(kTop, {100, 30});
  const Reading left = first_reading(column + drawn(kLeft, {190, 100}));
  EXPECT_EQ(left.projection, Projection::kFirst);
  EXPECT_TRUE(shows_bracket(left, {kFront, kTop, kLeft}));
  EXPECT_TRUE(shows_bracket(first_reading(column + drawn(kRight, {20, 100}))));
}

TEST(Layout, TheOtherAngleIsOfferedTooUnlessTheUserNamesOne) {
  const std::string file = dxf_file(entities(third_angle_sheet()));
  EXPECT_EQ(read_text(file).at(1).projection, Projection::kFirst);
  for (const Reading& reading : read_text(file, {Projection::kFirst, {}})) {
    EXPECT_EQ(reading.projection, Projection::kFirst);
  }
}

TEST(Layout, ASideViewMayBeProjectedFromThePlan) {
  const Strokes side = mapped(bracket(kRight), {{0, 1}, {-1, 0}, {220, 160}});
  EXPECT_TRUE(any_shows_bracket(drawn(kFront, {100, 100}) + drawn(kTop, {100, 160}) + side,
                                {kFront, kTop, kRight}));
}

TEST(Layout, ASideViewOnTheWrongHandIsFoundByItsLines) {
  const Reading reading =
      first_reading(drawn(kFront, {100, 100}) + drawn(kTop, {100, 160}) + drawn(kRight, {20, 100}));
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_TRUE(warns(reading.warnings, "mix first and third angle"));
}

TEST(Layout, ASideViewOutOfLineOrTurnedIsStillUsed) {
  const Strokes column = drawn(kFront, {100, 100}) + drawn(kTop, {100, 160});
  EXPECT_TRUE(shows_bracket(first_reading(column + drawn(kRight, {190, 108}))));
  EXPECT_TRUE(shows_bracket(first_reading(column + drawn(kRight, {190, 220}))));
  EXPECT_TRUE(any_shows_bracket(column + mapped(bracket(kRight), {{0, 1}, {-1, 0}, {260, 260}}),
                                {kFront, kTop, kRight}));
}

TEST(Layout, TwoViewsAreEnoughAndFourAreAllUsed) {
  EXPECT_TRUE(
      shows_bracket(first_reading(drawn(kFront, {0, 0}) + drawn(kTop, {0, 60})), {kFront, kTop}));
  EXPECT_TRUE(
      shows_bracket(first_reading(drawn(kFront, {0, 0}) + drawn(kTop, {0, -60})), {kFront, kTop}));
  EXPECT_TRUE(any_shows_bracket(drawn(kFront, {0, 0}) + drawn(kRight, {90, 0}), {kFront, kRight}));
  EXPECT_TRUE(shows_bracket(first_reading(third_angle_sheet() + drawn(kLeft, {20, 100})),
                            {kFront, kTop, kRight, kLeft}));
}

TEST(Layout, APlanAndASideViewMayStandAcrossAnyCorner) {
  for (const double up : {60, -70}) {
    for (const double right : {90, -80}) {
      const ViewName side = up * right > 0 ? kRight : kLeft;
      const Reading reading = first_reading(drawn(kTop, {0, up}) + drawn(side, {right, 0}));
      EXPECT_TRUE(shows_bracket(reading, {kTop, side}));
      EXPECT_EQ(reading.projection, up > 0 ? Projection::kThird : Projection::kFirst);
      EXPECT_TRUE(warns(reading.warnings, "read as a plan and a side view"));
    }
  }
}

TEST(Layout, ViewsAcrossACornerAreFoundInAFrameWithWords) {
  const Strokes views = drawn(kTop, {100, 160}) + drawn(kRight, {190, 100});
  EXPECT_TRUE(shows_bracket(
      first_reading(frame() + views, text_at({240, 15}, "Bracket") + text_at({240, 35}, "Steel")),
      {kTop, kRight}));
}

TEST(Layout, ThePocketsOfAPlanAcrossACornerAreNoViews) {
  const Strokes plan =
      rectangle({0, 0}, {90, 40}) + rectangle({10, 8}, {30, 28}) + rectangle({40, 8}, {80, 28});
  const Strokes side =
      rectangle({0, 0}, {40, 12}) + chain({{8, 12}, {8, 5}, {28, 5}, {28, 12}}, true);
  const Reading reading = first_reading(moved(plan, {0, 40}) + moved(side, {120, 0}));
  ASSERT_EQ(reading.views.size(), 2U);
  EXPECT_TRUE(same_strokes(reading.views[0].strokes, plan));
  EXPECT_TRUE(same_strokes(reading.views[1].strokes, side));
}

TEST(Layout, ASlantedOutlineAcrossACornerIsAViewOnlyIfLinesBearItOut) {
  const Strokes plan =
      chain({{0, 20}, {45, 0}, {90, 20}, {45, 40}, {0, 20}}) + Strokes{circle({45, 20}, 5)};
  const Strokes side = rectangle({0, 0}, {40, 12}) + chain({{20, 0}, {20, 12}}) +
                       chain({{15, 0}, {15, 12}}, true) + chain({{25, 0}, {25, 12}}, true);
  const Reading reading =
      first_reading(moved(plan, {0, 40}) + moved(side, {120, 0}) + isometric_box({300, 150}));
  ASSERT_EQ(reading.views.size(), 2U);
  EXPECT_TRUE(same_strokes(reading.views[0].strokes, plan));
  EXPECT_TRUE(same_strokes(reading.views[1].strokes, side));
  // The pictorial view is 105 high.
  EXPECT_TRUE(is_one_view(isometric_box({0, 100}) + rectangle({100, 0}, {205, 30})));
}

TEST(Layout, AMatchingSizeAcrossACornerIsNotEnough) {
  EXPECT_TRUE(is_one_view(drawn(kTop, {0, 60}) + rectangle({90, 0}, {130, 30}), "line up"));
  const Strokes plate = rectangle({0, 0}, {60, 40}) + Strokes{circle({10, 30}, 4)};
  EXPECT_TRUE(is_one_view(plate + Strokes{circle({50, 10}, 4)}));
  EXPECT_TRUE(is_one_view(plate + rectangle({46, 8}, {54, 11})));
}

TEST(Layout, TheTitleBlockSaysWhichAngleComesFirst) {
  const Strokes row = drawn(kFront, {0, 0}) + drawn(kRight, {90, 0});
  const Strokes rings = {circle({200, -50}, 4), circle({200, -50}, 2)};
  const auto cone = [](double narrow, double wide) {
    return chain({{narrow, -52}, {wide, -54}, {wide, -46}, {narrow, -48}, {narrow, -52}});
  };
  EXPECT_EQ(first_reading(row, text_at({0, -50}, "THIRD ANGLE PROJECTION")).projection,
            Projection::kThird);
  EXPECT_EQ(first_reading(row + rings + cone(192, 184)).projection, Projection::kThird);
  EXPECT_EQ(first_reading(row + rings + cone(184, 192)).projection, Projection::kFirst);
}

TEST(Layout, AFrameAndALargerPictorialViewOnThePartsLayerAreSetAside) {
  const Reading reading = first_reading(frame() + isometric_box({300, 150}) + third_angle_sheet());
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_EQ(count_role(reading, Role::kFrame), frame().size());
  EXPECT_EQ(count_role(reading, Role::kPictorial), isometric_box({}).size());
}

TEST(Layout, AFrameMayCarryTablesOnItsOutside) {
  const Strokes margin_table = chain({{20, 5}, {8, 5}, {8, 90}, {20, 90}});
  EXPECT_TRUE(shows_bracket(
      first_reading(rectangle({20, 5}, {415, 292}) + margin_table + third_angle_sheet())));
}

TEST(Layout, TheCellsOfATitleBlockAreNoViews) {
  const Strokes cells = rectangle({200, 15}, {400, 25}) + rectangle({200, 27}, {400, 37});
  const Reading reading =
      first_reading(cells + drawn(kFront, {0, 0}) + drawn(kTop, {0, 60}),
                    text_at({205, 18}, "Bracket") + text_at({205, 30}, "Steel"));
  EXPECT_TRUE(shows_bracket(reading, {kFront, kTop}));
}

TEST(Layout, APartOnALayerCalledFrameIsStillRead) {
  EXPECT_TRUE(shows_bracket(read_text(dxf_file(entities(third_angle_sheet(), groups(8, "Frame")) +
                                               entities({circle({}, 1)})))
                                .front()));
}

TEST(Layout, EachViewMapsBackToWhereItIsDrawn) {
  const Reading reading =
      first_reading(drawn(kFront, {100, 100}) + drawn(kTop, {100, 30}) + drawn(kLeft, {190, 100}));
  EXPECT_LT(distance(reading.views[1].to_file.point({42, 14}), {142, 44}), 1e-9);
  EXPECT_LT(distance(reading.views[2].to_file.point({40, 30}), {190, 130}), 1e-9);
}

TEST(Layout, ASingleViewIsRefusedHoweverItsHolesLineUp) {
  const Strokes holes = {circle({10, 10}, 4), circle({50, 10}, 4), circle({10, 30}, 4),
                         circle({50, 30}, 4)};
  const Strokes plate = moved(rectangle({0, 0}, {60, 40}) + holes, {100, 100});
  EXPECT_TRUE(is_one_view(drawn(kFront, {0, 0})));
  EXPECT_TRUE(is_one_view(plate));
  EXPECT_TRUE(is_one_view(plate + frame() + isometric_box({300, 150})));
  EXPECT_TRUE(is_one_view(plate + Strokes{circle({330, 20}, 4)} + rectangle({310, 16}, {320, 24}) +
                          frame()));
}

TEST(Layout, ViewsOfDifferentSizesAreRefusedWithTheirSizes) {
  EXPECT_TRUE(
      is_one_view(drawn(kFront, {0, 0}) + rectangle({0, 60}, {70, 100}), "70 by 40 and 60 by 30"));
}

TEST(Layout, AnOutlineThatWasNotUsedIsReported) {
  EXPECT_TRUE(warns(first_reading(third_angle_sheet() + rectangle({300, 300}, {377, 322})).warnings,
                    "77 by 22 may be a further view"));
}

std::vector<DrawingFile> files_of(const std::vector<ViewName>& names, const Strokes& around = {}) {
  std::vector<DrawingFile> files;
  files.reserve(names.size());
  for (const ViewName name : names) {
    const double at = 50 + 13.7 * static_cast<double>(files.size());
    files.push_back({to_string(name), dxf_file(entities(drawn(name, {at, at}) + around))});
  }
  return files;
}

TEST(Layout, EachViewMayComeInAFileOfItsOwn) {
  const Reading reading = read_drawing(files_of({kFront, kTop, kRight})).front();
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_EQ(reading.views[2].file, 2);
  EXPECT_TRUE(
      shows_bracket(read_drawing(files_of({kFront, kTop}, frame())).front(), {kFront, kTop}));
  EXPECT_TRUE(shows_bracket(read_drawing(files_of({kFront, kRight})).front(), {kFront, kRight}));
}

TEST(Layout, FilesInTheWrongOrderAreRefused) {
  EXPECT_TRUE(refuses(
      [] {
        read_drawing(files_of({kRight, kTop, kFront}));
      },
      "bad-drawing", "right is 40 by 30 mm"));
}

TEST(Layout, ABossWhoseCornerMissesIsNotTrimmedOffItsView) {
  const auto height_with_gap = [](double gap) {
    const Strokes view = chain({{0, 0}, {60, 0}, {60, 20}, {0, 20}, {0, 0}}) +
                         chain({{10, 20}, {10, 26}, {50, 26}}) + chain({{50 + gap, 26}, {50, 20}});
    return find_outlines(view, 0.05, true).front().box.size().y;
  };
  EXPECT_DOUBLE_EQ(height_with_gap(0.11), 26);
  EXPECT_DOUBLE_EQ(height_with_gap(1), 20);
}

}  // namespace
}  // namespace kumiki::drawing
