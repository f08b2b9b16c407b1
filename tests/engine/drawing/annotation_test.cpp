#include "drawing/bracket.h"
#include "drawing/hatching.h"
#include "drawing/marks.h"

namespace kumiki::drawing {
namespace {

/// A dimension of the front view's width, in plain lines that touch the view.
Strokes width_dimension() {
  return chain({{100, 100}, {100, 86}}) + chain({{160, 100}, {160, 86}}) +
         chain({{100, 88}, {160, 88}});
}

/// A line broken into pieces of the given lengths, over and over, with gaps of 1 between them.
Strokes exploded(const Stroke& line, const std::vector<double>& dashes) {
  Strokes pieces;
  const double total = length(line);
  for (double at = 0; at < total; at += length(pieces.back()) + 1) {
    const double end = std::min(total, at + dashes[pieces.size() % dashes.size()]);
    pieces.push_back(line.shape == Shape::kArc
                         ? arc(line.centre, line.radius, at / line.radius, (end - at) / line.radius)
                         : segment(point_at(line, at / total), point_at(line, end / total)));
  }
  return pieces;
}

TEST(Annotation, CentreLinesAreKeptAsideAsHints) {
  const Reading reading = first_reading(
      third_angle_sheet(), entities(chain({{142, 95}, {142, 115}}), groups(6, "CENTER")));
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_TRUE(same_strokes(reading.views[0].centre_lines, chain({{42, -5}, {42, 15}})));
}

TEST(Annotation, SolidCentreLinesAndMarksAreNoEdges) {
  const Strokes marks = chain({{142, 95}, {142, 115}}) + chain({{134, 174}, {150, 174}}) +
                        chain({{142, 166}, {142, 182}});
  EXPECT_TRUE(shows_bracket(first_reading(third_angle_sheet() + marks)));
}

TEST(Annotation, DimensionLinesWithoutArrowheadsAreNoEdges) {
  EXPECT_TRUE(shows_bracket(first_reading(third_angle_sheet() + width_dimension())));
}

TEST(Annotation, ABalloonOnALeaderDoesNotWidenItsView) {
  const Strokes balloon = chain({{150, 185}, {170, 210}}) + Strokes{circle({170, 214}, 4)};
  EXPECT_TRUE(shows_bracket(first_reading(third_angle_sheet() + balloon)));
}

TEST(Annotation, ConstructionLinesOfAnotherPenMayJoinTheViews) {
  const Strokes rays = chain({{100, 130}, {100, 160}}) + chain({{160, 110}, {160, 160}}) +
                       chain({{160, 100}, {190, 100}});
  EXPECT_TRUE(shows_bracket(first_reading(third_angle_sheet(), entities(rays, groups(62, 8)))));
}

TEST(Annotation, AnExplodedDimensionGivesTheScaleWhateverItsArrowheads) {
  const Strokes half_size = mapped(third_angle_sheet() + width_dimension(), scale_by(0.5, 0.5));
  const std::string text = text_at({63, 45}, "60");
  const std::string filled =
      groups(0, "SOLID", 10, 50, 20, 44, 11, 52, 21, 44.4, 12, 52, 22, 43.6) +
      groups(0, "SOLID", 10, 80, 20, 44, 11, 78, 21, 44.4, 12, 78, 22, 43.6);
  const Strokes open =
      chain({{52, 44.4}, {50, 44}, {52, 43.6}}) + chain({{78, 44.4}, {80, 44}, {78, 43.6}});
  const Strokes bases = chain({{52, 44.4}, {52, 43.6}}) + chain({{78, 44.4}, {78, 43.6}});
  EXPECT_TRUE(shows_bracket(first_reading(half_size, text + filled)));
  EXPECT_TRUE(shows_bracket(first_reading(half_size + open, text)));
  EXPECT_TRUE(shows_bracket(first_reading(half_size + open + bases, text)));
}

TEST(Annotation, DashesDrawnOneByOneAreJoined) {
  Strokes strokes = exploded(segment({130, 174}, {154, 174}), {7, 0.5});
  for (const Stroke& stroke : third_angle_sheet()) {
    strokes = strokes + (stroke.hidden ? exploded(stroke, {1.75}) : Strokes{stroke});
  }
  const Reading reading = first_reading(strokes);
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_EQ(reading.views[1].centre_lines.size(), 1U);
  EXPECT_GT(reading.views[0].longest_lone_dash, 1.75);
}

TEST(Annotation, ADashPatternThatEndsInAGapStillReachesItsLine) {
  Strokes strokes;
  for (const Stroke& stroke : third_angle_sheet()) {
    strokes = strokes + (stroke.hidden ? exploded(stroke, {4.2}) : Strokes{stroke});
  }
  EXPECT_TRUE(shows_bracket(first_reading(strokes)));
}

TEST(Annotation, ADashedCircleClosesAcrossItsLastGap) {
  Stroke ring = circle({42, 14}, 9);
  const Strokes dashes = exploded(ring, {18 * kPi / 16 - 1});
  ring.hidden = true;
  EXPECT_TRUE(
      same_strokes(first_reading(third_angle_sheet() + moved(dashes, {100, 160})).views[1].strokes,
                   bracket(ViewName::kTop) + Strokes{ring}));
}

TEST(Annotation, TheTeethOfACombAreNoDashes) {
  std::vector<Vec2> corners{{39, 10}, {39, 0}, {0, 0}, {0, 10}};
  for (int tooth = 0; tooth < 9; ++tooth) {
    const double x = 4 * tooth + 3;
    corners.insert(corners.end(), {{x, 10}, {x, 5}, {x + 1, 5}, {x + 1, 10}});
  }
  corners.push_back({39, 10});
  const Reading reading = first_reading(chain(corners) + rectangle({0, 30}, {39, 50}));
  EXPECT_TRUE(same_strokes(reading.views[0].strokes, chain(corners)));
}

TEST(Annotation, HatchingInPlainLinesMarksASection) {
  Strokes hatch;
  for (int i = 0; i < 8; ++i) hatch.push_back(segment({101.0 + 3 * i, 100}, {111.0 + 3 * i, 110}));
  const Reading reading = first_reading(third_angle_sheet() + hatch);
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_TRUE(reading.views[0].section);
  EXPECT_FALSE(reading.views[1].section);
  EXPECT_TRUE(warns(reading.warnings, "the front view is a section"));
}

TEST(Annotation, HatchingMayStartAnewInEachArea) {
  std::vector<Mark> marks{{segment({0, 0}, {50, 0}), Role::kVisible}};
  // Two upright walls, whose rows interleave.
  for (int i = 0; i < 8; ++i) {
    for (const Vec2 start : {Vec2{0, 5 + 2.0 * i}, Vec2{10, 15.7 + 2.0 * i}}) {
      marks.push_back({segment(start, start + Vec2{4, 4}), Role::kVisible});
    }
  }
  set_aside_hatching(marks, 0.01);
  EXPECT_EQ(with_role(marks, Role::kHatch).strokes.size(), 16U);
}

TEST(Annotation, HatchingMayComeInPiecesEndToEnd) {
  std::vector<Mark> marks;
  for (int row = 0; row < 6; ++row) {
    for (int piece = 0; piece < 6; ++piece) {
      const Vec2 start{2.0 * row + piece, 1.0 * piece};
      marks.push_back({segment(start, start + Vec2{1, 1}), Role::kVisible});
    }
  }
  set_aside_hatching(marks, 0.01);
  EXPECT_EQ(with_role(marks, Role::kHatch).strokes.size(), marks.size());
}

TEST(Annotation, ACaptionMarksASection) {
  const Reading reading = first_reading(third_angle_sheet(), text_at({200, 92}, "SECTION A-A"));
  EXPECT_TRUE(reading.views[2].section);
  EXPECT_FALSE(reading.views[0].section);
}

}  // namespace
}  // namespace kumiki::drawing
