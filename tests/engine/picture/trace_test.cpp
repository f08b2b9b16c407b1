#include <gtest/gtest.h>

#include "drawing/picture/packed_sheet.h"
#include "drawing/picture/resolution.h"
#include "picture/paper.h"
#include "refusal.h"

namespace kumiki::drawing::picture {
namespace {

std::vector<double> hidden_pattern() { return {22, 12}; }
std::vector<double> chain_pattern() { return {70, 12, 10, 12}; }

/// Whether a stroke of this shape runs between these points, to within `reach`.
bool joins(const std::vector<Stroke>& strokes, Vec2 a, Vec2 b, double reach = 0.3,
           Shape shape = Shape::kSegment) {
  return std::any_of(strokes.begin(), strokes.end(), [&](const Stroke& s) {
    return s.shape == shape &&
           std::min(std::max(distance(s.from(), a), distance(s.to(), b)),
                    std::max(distance(s.from(), b), distance(s.to(), a))) < reach;
  });
}

std::vector<Stroke> arcs_among(std::vector<Stroke> strokes) {
  std::erase_if(strokes, [](const Stroke& stroke) { return stroke.shape != Shape::kArc; });
  return strokes;
}

TEST(Trace, LinesAndCirclesOfATurnedAndSpeckledPictureAreFoundToAThirdOfAPixel) {
  Paper paper(1.7);
  paper.draw(segment({60, 150.3}, {200.6, 60}), Paper::kThick);
  paper.draw(circle({380.4, 220.7}, 63.25), Paper::kThick);
  std::mt19937 random(1);  // NOLINT: the test must repeat.
  paper.speckle(random, 150);
  const std::vector<Stroke> visible = paper.traced(Role::kVisible);
  ASSERT_EQ(visible.size(), 6U);
  EXPECT_TRUE(joins(visible, {60, 60}, {560, 60}));
  EXPECT_TRUE(joins(visible, {560, 60}, {560, 400}));
  EXPECT_TRUE(joins(visible, {60, 150.3}, {200.6, 60}));
  const Stroke ring = arcs_among(visible).at(0);
  EXPECT_TRUE(ring.is_circle());
  EXPECT_LT(distance(ring.centre, {380.4, 220.7}), 0.15);
  EXPECT_NEAR(ring.radius, 63.25, 0.15);
}

TEST(Trace, StraightenedLinesFollowTheAxesExactly) {
  for (const Mark& mark : trace(Paper(-2).grey, 200).sheet.marks) {
    const Vec2 size = bounds(mark.stroke).size();
    EXPECT_EQ(std::min(size.x, size.y), 0);
    EXPECT_NEAR(max_side(bounds(mark.stroke)), size.x > 0 ? 500 : 340, 0.3);
  }
}

TEST(Trace, DashedLinesAreHiddenAndChainLinesAreNoEdges) {
  Paper paper;
  paper.draw(segment({150, 60}, {150, 400}), Paper::kThin, hidden_pattern());
  paper.draw(segment({150, 200}, {60, 200}), Paper::kThin, hidden_pattern());
  paper.draw(segment({300, 40}, {300, 420}), Paper::kThin, chain_pattern());
  paper.draw(circle({430, 230}, 70), Paper::kThin, hidden_pattern());
  const std::vector<Stroke> hidden = paper.traced(Role::kHidden);
  EXPECT_EQ(hidden.size(), 3U);
  EXPECT_TRUE(joins(hidden, {150, 60}, {150, 400}));
  EXPECT_TRUE(joins(hidden, {150, 200}, {60, 200}));
  EXPECT_TRUE(arcs_among(hidden).at(0).is_circle());
  EXPECT_TRUE(joins(paper.traced(Role::kCentre), {300, 40}, {300, 420}, 10));
}

TEST(Trace, AHiddenLineMayBeginItsDashesAnewOrGoOnAsAnExtensionLine) {
  Paper paper;
  paper.draw(segment({60, 100}, {560, 100}), Paper::kThin, hidden_pattern());
  paper.draw(segment({200, 100}, {200, 154}), Paper::kThin, hidden_pattern());
  paper.draw(segment({200, 154}, {200, 210}), Paper::kThin, hidden_pattern());
  paper.draw(segment({60, 210}, {560, 210}), Paper::kThick);
  paper.draw(segment({400, 210}, {400, 400}), Paper::kThin, hidden_pattern());
  paper.draw(segment({400, 408}, {400, 455}), Paper::kThin);
  const std::vector<Stroke> hidden = paper.traced(Role::kHidden);
  EXPECT_EQ(hidden.size(), 3U);
  EXPECT_TRUE(joins(hidden, {200, 100}, {200, 210}));
  EXPECT_TRUE(joins(hidden, {400, 210}, {400, 400}));
}

TEST(Trace, ArcsEndWhereTheyTouchTheirLinesAndShareTheirCentres) {
  Paper paper(0.6);
  paper.chain({{200, 400}, {200, 220}}, Paper::kThick);
  paper.chain({{360, 400}, {360, 220}}, Paper::kThick);
  paper.draw(arc({280, 220}, 80, kPi, kPi), Paper::kThick);
  paper.draw(circle({280.1, 220}, 30), Paper::kThick);
  const std::vector<Stroke> visible = paper.traced(Role::kVisible);
  EXPECT_TRUE(joins(visible, {200, 400}, {200, 220}, 0.5));
  EXPECT_TRUE(joins(visible, {200, 220}, {360, 220}, 0.5, Shape::kArc));
  const std::vector<Stroke> arcs = arcs_among(visible);
  ASSERT_EQ(arcs.size(), 2U);
  EXPECT_LT(distance(arcs[0].centre, arcs[1].centre), 0.09);
}

TEST(Trace, LetteringAndDimensionsAreNoEdgesEvenWithOnePen) {
  for (const double pen : {Paper::kThin, Paper::kThick}) {
    Paper paper;
    // The figure 575.
    for (const double x : {250, 294}) {
      paper.chain({{x + 14, 200}, {x, 200}, {x, 212}, {x + 14, 212}, {x + 14, 228}, {x, 228}}, pen);
    }
    paper.chain({{272, 200}, {286, 200}, {276, 228}}, pen);
    paper.chain({{60, 400}, {60, 452}}, pen);
    paper.chain({{560, 408}, {560, 452}}, pen);
    for (double spread = -6; spread <= 6; ++spread) {
      paper.chain({{90, 436 + spread}, {60, 436}, {560, 436}, {530, 436 + spread}},
                  spread == 0 ? pen : 1.5);
    }
    const std::vector<Stroke> visible = paper.traced(Role::kVisible);
    EXPECT_EQ(visible.size(), 4U) << pen;
    EXPECT_TRUE(joins(visible, {60, 60}, {60, 400})) << pen;
    EXPECT_EQ(paper.traced(Role::kHidden).size(), 0U) << pen;
  }
}

TEST(Trace, TwoEdgesThatRunOnAsExtensionLinesKeepTheirCorner) {
  Paper paper;
  for (const double x : {60, 300, 560}) paper.chain({{x, 60}, {x, 452}}, Paper::kThick);
  for (const double y : {60, 400}) paper.chain({{60, y}, {8, y}}, Paper::kThick);
  for (int spread = -6; spread <= 6; ++spread) {
    const double pen = spread == 0 ? Paper::kThick : 1.5;
    for (const auto& [from, to] : {std::pair(60.0, 300.0), std::pair(300.0, 560.0)}) {
      const double y = 436 + spread;
      paper.chain({{from + 30, y}, {from, 436}, {to, 436}, {to - 30, y}}, pen);
    }
    paper.chain({{24.0 + spread, 90}, {24, 60}, {24, 400}, {24.0 + spread, 370}}, pen);
  }
  const std::vector<Stroke> visible = paper.traced(Role::kVisible);
  EXPECT_EQ(visible.size(), 5U);
  EXPECT_TRUE(joins(visible, {60, 400}, {560, 400}));
  for (const double x : {60, 300, 560}) EXPECT_TRUE(joins(visible, {x, 60}, {x, 400})) << x;
}

TEST(Trace, AStrokeThatFitsNoLineIsKeptForTheSolidToExplain) {
  Paper paper;
  std::vector<Vec2> wave;
  for (double x = 200; x < 300; ++x) wave.push_back({x, 200 + 3 * std::sin(x / 4)});
  paper.draw(curve(wave), Paper::kThick);
  paper.draw(segment({150, 60}, {150, 400}), Paper::kThin, hidden_pattern());
  double kept = 0;
  for (const Stroke& stroke : paper.traced(Role::kVisible)) {
    if (distance(stroke.from(), {250, 200}) < 60) kept += length(stroke);
  }
  EXPECT_GT(kept, 40);
}

TEST(Trace, APictureWithoutGreysKeepsItsSmallCircles) {
  Paper paper;
  paper.draw(circle({200.3, 200.6}, 21), 3);
  for (std::uint8_t& value : paper.grey.values) value = value < 128 ? 0 : 255;
  const Stroke ring = arcs_among(paper.traced(Role::kVisible)).at(0);
  EXPECT_TRUE(ring.is_circle());
  EXPECT_NEAR(ring.radius, 21, 0.3);
}

TEST(Trace, UnevenLightAndLightLinesOnDarkPaperMakeNoDifference) {
  Paper shaded;
  Paper dark;
  for (std::size_t i = 0; i < dark.grey.values.size(); ++i) {
    const double light = 1 - static_cast<double>(i % 620) / 1400;
    shaded.grey.values[i] = static_cast<std::uint8_t>(shaded.grey.values[i] * light);
    dark.grey.values[i] = static_cast<std::uint8_t>(230 - dark.grey.values[i] * 0.8);
  }
  for (const Paper& paper : {shaded, dark}) {
    const std::vector<Stroke> visible = paper.traced(Role::kVisible);
    EXPECT_EQ(visible.size(), 4U);
    EXPECT_TRUE(joins(visible, {560, 60}, {560, 400}));
  }
}

TEST(Trace, WhatIsNoDrawingIsRefused) {
  EXPECT_TRUE(refuses([] { trace(Bitmap(300, 200, 255), 200); }, "too-coarse", "300 × 200"));
  EXPECT_TRUE(refuses([] { trace(Bitmap(500, 400, 240), 200); }, "empty-drawing", "blank"));
  Paper rings;
  rings.grey = Bitmap(620, 460, 255);
  for (const double radius : {30, 50, 80}) rings.draw(circle({300, 200}, radius), Paper::kThick);
  EXPECT_TRUE(refuses([&] { trace(rings.grey, 200); }, "not-a-drawing", "straight lines"));
}

TEST(Trace, ScribblesGiveFiniteLinesWithinThePicture) {
  std::mt19937 random(2);  // NOLINT: the test must repeat.
  const auto number = [&](unsigned most) { return static_cast<double>(random() % most); };
  for (int round = 0; round < 6; ++round) {
    Paper paper(number(5) - 2);
    for (int i = 0; i < 14; ++i) {
      const Vec2 at{number(620), number(460)};
      paper.draw(i % 2 == 0 ? segment(at, at + Vec2{number(150) + 1, number(3) * number(50)})
                            : arc(at, 2 + number(60), number(6), 0.5 + number(6)),
                 1 + number(5), i % 3 == 0 ? hidden_pattern() : std::vector<double>{});
    }
    const Sheet sheet = trace(paper.grey, 200).sheet;
    EXPECT_GE(sheet.marks.size(), 4U);
    for (const Mark& mark : sheet.marks) {
      EXPECT_TRUE((Rect{{0, -460}, {620, 0}}.padded(90).contains(bounds(mark.stroke))));
    }
  }
}

TEST(Resolution, AScreensIsBelievedOnlyForAStandardSheet) {
  EXPECT_EQ(pixel_size({1000, 800}, 199.9996), 25.4 / 200);
  EXPECT_EQ(pixel_size({1920, 1080}, 96), std::nullopt);
  EXPECT_EQ(pixel_size({2880, 1800}, 144), std::nullopt);
  EXPECT_EQ(pixel_size({1587, 1123}, 96), 25.4 / 96);
  EXPECT_EQ(pixel_size({1587, 1123}, std::nullopt), std::nullopt);
}

TEST(PackedSheet, ComesBackWholeOrNotAtAll) {
  const Sheet sheet = trace(Paper().grey, 200).sheet;
  const std::string bytes = packed(sheet);
  const Sheet back = unpacked_sheet("scan.png", bytes);
  ASSERT_EQ(back.marks.size(), 4U);
  EXPECT_EQ(back.marks[3].stroke.points, sheet.marks[3].stroke.points);
  EXPECT_EQ(back.unit, 25.4 / 200);
  for (std::size_t at = 15; at < bytes.size(); at += 7) {
    std::string altered = bytes;
    altered[at] = static_cast<char>(altered[at] ^ 0x41);
    EXPECT_TRUE(refuses([&] { unpacked_sheet("scan.png", altered); }, "bad-drawing", "damaged"));
  }
}

}  // namespace
}  // namespace kumiki::drawing::picture
