#include "drawing/bracket.h"
#include "drawing/marks.h"
#include "drawing/read_sheet.h"
#include "refusal.h"

namespace kumiki::drawing {
namespace {

std::string svg_file(
    const std::string& body,
    const std::string& size = "width='297mm' height='210mm' viewBox='0 0 297 210'") {
  return "<?xml version='1.0'?>\n<svg xmlns='http://www.w3.org/2000/svg' " + size +
         " stroke='#000' fill='none'>\n" + body + "</svg>";
}

Sheet svg_sheet(const std::string& body) { return read_sheet({"part.svg", svg_file(body)}); }

/// The visible strokes, in the file's own coordinates.
Strokes svg_strokes(const std::string& body) {
  return mapped(with_role(svg_sheet(body).marks, Role::kVisible).strokes, scale_by(1, -1));
}

/// The bracket's three views, `size` user units to the millimetre.
std::string bracket_body(double size) {
  std::ostringstream body;
  body << "<g transform='scale(" << size << ") matrix(1 0 0 -1 0 210)'>";
  for (const Stroke& s : third_angle_sheet()) {
    if (s.is_circle()) {
      body << "<circle cx='" << s.centre.x << "' cy='" << s.centre.y << "' r='" << s.radius
           << "'/>";
    } else {
      body << "<path d='M" << s.from().x << ' ' << s.from().y << ' ' << s.to().x << ' ' << s.to().y
           << (s.hidden ? "' stroke-dasharray='3 1'/>" : "'/>");
    }
  }
  return body.str() + "</g>";
}

TEST(Svg, ASheetIsReadUprightAndMapsBackToItsOwnCoordinates) {
  const Reading reading = read_text(svg_file(bracket_body(1))).front();
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_TRUE(reading.y_down);
  EXPECT_LT(distance(reading.views[0].to_file.point({20, 30}), {120, 80}), 1e-9);
}

TEST(Svg, TheRootsSizeGivesTheUnit) {
  EXPECT_TRUE(shows_bracket(
      read_text(svg_file(bracket_body(10), "width='29.7cm' height='21cm' viewBox='0 0 2970 2100'"))
          .front()));
  EXPECT_NEAR(
      read_text(svg_file(bracket_body(1), "width='800' height='600'")).front().millimetres_per_unit,
      25.4 / 96, 1e-12);
}

TEST(Svg, DimensionsOfAnotherColourMayCrossThePartAndGiveItsScale) {
  const std::string lines = "<g stroke='blue'><path d='M50 55V62H80V55M71 38l5 -9'/></g>";
  const std::string heads =
      "<g fill='blue' stroke='none'><path d='M50 62l2 .4v-.8z'/><path d='M80 62l-2 .4v-.8z'/></g>";
  const std::string text = "<text x='65' y='61' font-size='3' text-anchor='middle'>60 mm</text>";
  EXPECT_TRUE(shows_bracket(read_text(svg_file(bracket_body(0.5) + lines + heads + text)).front()));
}

TEST(Svg, MarkersAreArrowheads) {
  const std::string dimension =
      "<path d='M50 62H80' stroke-width='.2' marker-start='url(#a)' marker-end='url(#b)'/>"
      "<text font-size='3'><tspan x='63' y='61'>&#216;60</tspan></text>";
  EXPECT_TRUE(shows_bracket(read_text(svg_file(bracket_body(0.5) + dimension)).front()));
}

TEST(Svg, PathCommandsMayBeRelativeImplicitAndTightlyPacked) {
  EXPECT_TRUE(same_strokes(svg_strokes("<path d='m1,1 2-.5.5.5h1e1V5zm0 9l1 1'/>"),
                           chain({{1, 1}, {3, 0.5}, {3.5, 1}, {13.5, 1}, {13.5, 5}, {1, 1}}) +
                               chain({{1, 10}, {2, 11}})));
}

TEST(Svg, AnArcsFlagsChooseAmongFour) {
  EXPECT_TRUE(
      same_strokes(svg_strokes("<path d='M5 0A5 5 0 0 1 0 5'/>"), {arc({}, 5, 0, kPi / 2)}));
  EXPECT_TRUE(
      same_strokes(svg_strokes("<path d='M5 0A5 5 0 100 5'/>"), {arc({}, 5, 0, -1.5 * kPi)}));
  EXPECT_TRUE(
      same_strokes(svg_strokes("<path d='M5 0A5 5 0 0 0 0 5'/>"), {arc({5, 5}, 5, kPi, kPi / 2)}));
  EXPECT_TRUE(same_strokes(svg_strokes("<path d='M5 0A1 1 0 0 1 -5 0'/>"), {arc({}, 5, 0, kPi)}));
}

TEST(Svg, BeziersComeBackAsArcsOnlyWhereTheyAreRound) {
  EXPECT_TRUE(
      same_strokes(svg_strokes("<path d='M10 0C10 5.5228 5.5228 10 0 10S-10 5.5228 -10 0'/>"),
                   {arc({}, 10, 0, kPi / 2), arc({}, 10, kPi / 2, kPi / 2)}, 1e-3));
  EXPECT_EQ(svg_strokes("<path d='M10 0Q10 10 0 10'/>").at(0).shape, Shape::kCurve);
}

TEST(Svg, ARoundedRectangleHasFourSidesAndFourArcs) {
  const Strokes strokes = svg_strokes("<rect x='1' y='2' width='20' height='10' rx='3'/>");
  double perimeter = 0;
  for (const Stroke& stroke : strokes) perimeter += length(stroke);
  EXPECT_EQ(strokes.size(), 8U);
  EXPECT_NEAR(perimeter, 2 * (14 + 4) + 6 * kPi, 1e-9);
}

TEST(Svg, TransformsApplyFromTheRightAndThroughUses) {
  const std::string defs =
      "<defs><line id='a' x2='2'/><symbol id='b' viewBox='0 0 1 1'><line x2='1'/></symbol></defs>";
  EXPECT_TRUE(same_strokes(
      svg_strokes(defs + "<use xlink:href='#a' x='1' transform='translate(10),rotate(90)'/>"),
      chain({{10, 1}, {10, 3}})));
  EXPECT_TRUE(same_strokes(svg_strokes(defs + "<use href='#b' y='4' width='8' height='8'/>"),
                           chain({{0, 4}, {8, 4}})));
}

TEST(Svg, StyleFollowsTheCascade) {
  const std::string css =
      "<style><![CDATA[/* a */ #x {stroke-dasharray: none} g.h > line, .d {stroke-dasharray: 2,1}"
      "@media print { line { display: none } } .c {stroke-dasharray: 9 1 1 1 "
      "!important}]]></style>";
  const auto role = [&](const std::string& body) { return svg_sheet(css + body).marks.at(0).role; };
  EXPECT_EQ(role("<g class='k h'><line x2='5' stroke-dasharray='none'/></g>"), Role::kHidden);
  EXPECT_EQ(role("<g class='h'><g><line x2='5'/></g></g>"), Role::kVisible);
  EXPECT_EQ(role("<g class='d'><g><line x2='5'/></g></g>"), Role::kHidden);
  EXPECT_EQ(role("<line id='x' class='d' x2='5'/>"), Role::kVisible);
  EXPECT_EQ(role("<line class='c' style='stroke-dasharray:none' x2='5'/>"), Role::kCentre);
}

TEST(Svg, WhatDoesNotShowIsNotRead) {
  const std::string unseen =
      "<g display='none'><line x2='1'/></g><line x2='2' visibility='hidden'/>"
      "<path d='M0 0h9v9h-9z' stroke='none' fill='black'/><!-- <line x2='3'/> -->"
      "<clipPath id='c'><rect width='9' height='9'/></clipPath>"
      "<line x1='20' x2='30' clip-path='url(#c)'/>";
  EXPECT_TRUE(same_strokes(svg_strokes(unseen + "<line x2='5'/>"), chain({{0, 0}, {5, 0}})));
}

TEST(Svg, AClipPathCutsLinesToItsOutline) {
  const std::string clips =
      "<defs><path id='l' d='M0 0H20V5H5V20H0'/></defs>"
      "<clipPath id='bent'><use href='#l' x='10'/></clipPath>"
      "<clipPath id='ring'><path d='M0 10a10 10 0 0 0 20 0a10 10 0 0 0-20 0M6 "
      "6h8v8h-8z'/></clipPath>";
  const auto cut = [&](const std::string& body) {
    return svg_strokes(clips + "<g stroke-width='.1'>" + body + "</g>");
  };
  const std::string line = "<line x1='-5' x2='50' y1='10' y2='10' clip-path='url(#bent)'/>";
  EXPECT_TRUE(same_strokes(cut(line), chain({{10, 10}, {15, 10}})));
  EXPECT_TRUE(
      same_strokes(cut("<g clip-path='url(#ring)'>" + line + "</g>"), chain({{14, 10}, {15, 10}})));
  EXPECT_TRUE(same_strokes(cut("<path d='M10 -5V30' clip-path='url(#ring)'/>"),
                           chain({{10, 0}, {10, 6}}) + chain({{10, 14}, {10, 20}})));
  EXPECT_TRUE(same_strokes(cut("<circle cx='10' cy='10' r='10' clip-path='url(#ring)'/>"),
                           {circle({10, 10}, 10)}));
}

TEST(Svg, APatternFillMarksASection) {
  const std::string fill =
      "<pattern id='P'/><rect x='100' y='100' width='36' height='10' stroke='none' "
      "fill='url(#P)'/>";
  EXPECT_TRUE(read_text(svg_file(bracket_body(1) + fill)).front().views[0].section);
}

TEST(Svg, ADoctypesOwnEntitiesAreResolvedButNoOthers) {
  const std::string file =
      "<!DOCTYPE svg [<!ENTITY pen 'stroke:red'><!ENTITY far SYSTEM 'other.txt'>]>"
      "<svg><line x2='5' style='&pen;'/><text>a&far;</text></svg>";
  const Sheet sheet = read_sheet({"part.svg", file});
  EXPECT_EQ(sheet.marks.size(), 1U);
  EXPECT_EQ(sheet.labels.at(0).text, "a");
}

TEST(Svg, FaultsNameTheirLine) {
  const auto is_refused = [](const std::string& body, const char* words) {
    return refuses([&] { svg_sheet(body); }, "bad-drawing", words);
  };
  EXPECT_TRUE(is_refused("<path d='M0 0L5'/>", "part.svg: line 3: a path's data ends"));
  EXPECT_TRUE(is_refused("<g>", "\"g\" of line 3 is not closed"));
  EXPECT_TRUE(is_refused("<g transform='spin(3)'/>", "malformed"));
  EXPECT_TRUE(is_refused("<g id='a'><use href='#a'/></g>", "uses itself"));
}

TEST(Svg, EveryCutIsRefused) {
  const std::string file = svg_file(bracket_body(1));
  for (std::size_t size = file.find("xmlns"); size < file.size(); size += 11) {
    EXPECT_TRUE(refuses([&] { read_text(file.substr(0, size)); }, "bad-drawing", "cut off"))
        << size;
  }
}

}  // namespace
}  // namespace kumiki::drawing
