#include <random>

#include "drawing/bracket.h"
#include "drawing/fit.h"
#include "drawing/tidy.h"

namespace kumiki::drawing {
namespace {

Stroke dashed(Stroke stroke) {
  stroke.hidden = true;
  return stroke;
}

Strokes tidy(const Strokes& strokes) { return tidied(strokes, 1e-3, 0.02); }

TEST(Tidy, SplitAndDoubledLinesBecomeOne) {
  EXPECT_TRUE(same_strokes(tidy(chain({{0, 0}, {3, 4}, {6, 8}, {6, 8}, {1.5, 2}})),
                           chain({{0, 0}, {6, 8}})));
  EXPECT_TRUE(same_strokes(tidy({arc({}, 5, 1, 4), arc({}, 5, 4.5, 3)}), {circle({}, 5)}));
}

TEST(Tidy, AHiddenLineKeepsOnlyWhatNoVisibleOneCovers) {
  EXPECT_TRUE(same_strokes(
      tidy({dashed(segment({0, 0}, {9, 0})), segment({2, 0}, {5, 0})}),
      {dashed(segment({0, 0}, {2, 0})), segment({2, 0}, {5, 0}), dashed(segment({5, 0}, {9, 0}))}));
  EXPECT_TRUE(same_strokes(tidy({dashed(circle({}, 5)), arc({}, 5, 1, 2)}),
                           {arc({}, 5, 1, 2), dashed(arc({}, 5, 3, kFullTurn - 2))}));
}

TEST(Tidy, CurvesLoseTheirDoublesAndScraps) {
  const auto part = [](double start, double sweep) {
    return ellipse({}, {10, 0}, {0, 4}, start, sweep);
  };
  const Stroke scrap = segment(part(1, 0.01).from(), part(1, 0.01).to());
  EXPECT_TRUE(
      same_strokes(tidy({part(0, 2), dashed(part(0, 2)), part(0.5, 1), scrap}), {part(0, 2)}));
  EXPECT_TRUE(
      same_strokes(tidy({part(0, 1), dashed(part(0, 2))}), {part(0, 1), dashed(part(1, 1))}, 0.01));
}

TEST(Reconcile, ACircleDrawnInFacetsIsACircleButAHexagonIsNot) {
  const auto polygon = [](int sides, Vec2 centre) {
    std::vector<Vec2> corners;
    for (int i = 0; i <= sides; ++i) corners.push_back(centre + unit_at(kFullTurn * i / sides) * 6);
    return chain(corners);
  };
  Strokes sheet = third_angle_sheet();
  std::erase_if(sheet, [](const Stroke& stroke) { return stroke.is_circle(); });
  EXPECT_TRUE(shows_bracket(first_reading(sheet + polygon(36, {142, 174}))));
  EXPECT_EQ(first_reading(sheet + polygon(6, {142, 174})).views[1].strokes.size(), 12U);
}

TEST(Reconcile, AShallowCurveInFineFacetsIsNotStraightened) {
  std::vector<Vec2> points;
  for (int i = 0; i <= 400; ++i) points.push_back({102 + i / 40.0, 102 + std::pow(i / 400.0, 3)});
  const Strokes front = first_reading(third_angle_sheet() + chain(points)).views[0].strokes;
  const auto distance_from_front = [&](Vec2 point) {
    double nearest = Rect::kFar;
    for (const Stroke& stroke : front) nearest = std::min(nearest, distance(stroke, point));
    return nearest;
  };
  EXPECT_EQ(front.size(), bracket(ViewName::kFront).size() + 1);
  for (const Vec2 point : points) EXPECT_LT(distance_from_front(point - Vec2{100, 100}), 1e-3);
}

TEST(Reconcile, AFacetedCurveKeepsTheFacetsAtItsTightEnds) {
  std::vector<Vec2> points;
  for (int i = 0; i <= 12; ++i) {
    points.push_back({110 + 6 * std::cos(kPi * i / 12), 102 + 3 * std::sin(kPi * i / 12)});
  }
  const Strokes front = first_reading(third_angle_sheet() + chain(points)).views[0].strokes;
  EXPECT_TRUE(
      same_strokes(front, bracket(ViewName::kFront) + moved({curve(points)}, {-100, -100})));
}

TEST(Reconcile, EndsThatMissByAHairComeBackToTheirRoundValues) {
  for (unsigned seed = 1; seed <= 20; ++seed) {
    std::mt19937 random(seed);
    const auto miss = [&] { return (static_cast<double>(random() % 2001) / 1000 - 1) * 0.04; };
    Strokes sheet = third_angle_sheet();
    for (Stroke& stroke : sheet) {
      for (Vec2& point : stroke.points) point = point + Vec2{miss(), miss()};
      if (stroke.is_circle()) stroke = circle(stroke.centre + Vec2{miss(), miss()}, 6 + miss() / 2);
    }
    EXPECT_TRUE(shows_bracket(first_reading(sheet))) << "seed " << seed;
  }
}

TEST(Reconcile, EndsThatAFileRoundsComeBackOntoTheirCircle) {
  const double exact = 14 + std::sqrt(32.0);
  const auto keyway = [](double y) { return chain({{40, y}, {40, 22}, {44, 22}, {44, y}}); };
  const Strokes bore = {
      arc({42, 14}, 6, kPi / 2 + std::asin(1 / 3.0), kFullTurn - 2 * std::asin(1 / 3.0))};
  const Strokes plan = rectangle({0, 0}, {60, 40}) + bore + keyway(19.66);
  const Reading reading = first_reading(rectangle({0, -30}, {60, -20}) + plan);
  EXPECT_TRUE(
      same_strokes(reading.views[1].strokes, rectangle({0, 0}, {60, 40}) + bore + keyway(exact)));
}

TEST(Reconcile, OneGapInACarefulDrawingIsMended) {
  for (const double miss : {-0.15, 0.15}) {
    Strokes sheet = third_angle_sheet();
    sheet[0].points[1].x += miss;
    EXPECT_TRUE(shows_bracket(first_reading(sheet))) << miss;
  }
}

TEST(Reconcile, ViewsThatDifferALittleAreMadeToAgree) {
  const Strokes plan = rectangle({0, 0}, {60.2, 40}) +
                       chain({{0, 25.15}, {19.87, 25.15}, {19.87, 40}}) +
                       Strokes{circle({42, 14}, 6)};
  const Reading reading =
      first_reading(drawn(ViewName::kFront, {100, 100}) + moved(plan, {100.3, 160}) +
                    drawn(ViewName::kRight, {190, 100}));
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_NEAR(reading.tolerance, 0.2, 1e-6);
}

TEST(Reconcile, AHoleThatIsALittleOffInOneViewGetsOnePlace) {
  Strokes sheet = third_angle_sheet();
  for (Stroke& stroke : sheet) {
    if (stroke.is_circle()) stroke = circle({142.17, 174}, 6);
  }
  EXPECT_TRUE(shows_bracket(first_reading(sheet)));
}

TEST(Reconcile, AThinStepThatAllViewsShowIsKept) {
  const Strokes front =
      chain({{0, 0}, {50, 0}, {50, 10}, {49.93, 10}, {49.93, 20}, {0, 20}, {0, 0}});
  const Strokes top = rectangle({0, 0}, {50, 30}) + chain({{49.93, 0}, {49.93, 30}});
  const Reading reading = first_reading(front + moved(top, {0, 40}));
  EXPECT_TRUE(same_strokes(reading.views[0].strokes, front));
  EXPECT_TRUE(same_strokes(reading.views[1].strokes, top));
}

TEST(Reconcile, OneCoordinateIsOneNumberEvenWhereItIsNotRound) {
  const Reading reading = first_reading(mapped(third_angle_sheet(), scale_by(kPi, kPi)));
  std::vector<double> widths;
  for (const std::size_t view : {0U, 1U}) {
    for (const Stroke& stroke : reading.views[view].strokes) {
      if (std::abs(stroke.to().x - 20 * kPi) < 0.1) widths.push_back(stroke.to().x);
    }
  }
  ASSERT_GE(widths.size(), 3U);
  for (const double width : widths) EXPECT_EQ(width, widths[0]);
  EXPECT_NEAR(widths[0], 20 * kPi, 1e-9);
}

}  // namespace
}  // namespace kumiki::drawing
