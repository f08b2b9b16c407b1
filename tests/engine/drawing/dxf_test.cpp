#include <cstdint>

#include "drawing/bracket.h"
#include "drawing/marks.h"
#include "drawing/read_sheet.h"
#include "refusal.h"

namespace kumiki::drawing {
namespace {

Sheet sheet_of(const std::string& entities, const std::string& before = "") {
  return read_sheet({"part.dxf", dxf_file(entities, before)});
}

Strokes strokes_of(const std::string& entities, const std::string& before = "") {
  return with_role(sheet_of(entities, before).marks, Role::kVisible).strokes;
}

std::string line(const std::string& extra = "") {
  return entities({segment({0, 0}, {4, 0})}, extra);
}

std::string layer(const std::string& name, const std::string& extra) {
  return groups(0, "LAYER", 2, name) + extra;
}

Role role_of(const std::string& entity, const std::string& before = "") {
  return sheet_of(entity, before).marks.at(0).role;
}

TEST(Dxf, ABulgeIsTheTangentOfAQuarterOfTheArc) {
  const Strokes half_disc = {arc({5, 0}, 5, kPi, kPi), segment({10, 0}, {0, 0})};
  EXPECT_TRUE(same_strokes(
      strokes_of(groups(0, "LWPOLYLINE", 70, 1, 10, 0, 20, 0, 42, 1, 10, 10, 20, 0)), half_disc));
  EXPECT_TRUE(same_strokes(strokes_of(groups(0, "POLYLINE", 70, 1, 0, "VERTEX", 10, 10, 20, 0, 42,
                                             -1, 0, "VERTEX", 10, 0, 20, 0, 0, "SEQEND")),
                           half_disc));
}

TEST(Dxf, ADownwardExtrusionMirrorsArcsButNotLines) {
  const Strokes drawn = {arc({10, 5}, 2, 0, kPi / 2), segment({1, 1}, {3, 1})};
  EXPECT_TRUE(same_strokes(strokes_of(entities(drawn, groups(230, -1))),
                           {arc({-10, 5}, 2, kPi / 2, kPi / 2), drawn[1]}));
}

TEST(Dxf, ACircleSeenEdgeOnIsASegment) {
  const std::string ring = groups(0, "CIRCLE", 10, 0, 20, 0, 30, 7, 40, 3, 210, 1, 220, 0, 230, 0);
  EXPECT_TRUE(same_strokes(strokes_of(ring), {segment({7, -3}, {7, 3})}));
}

TEST(Dxf, AnEllipseFollowsItsEquationAndARoundOneIsAnArc) {
  const std::string upright = groups(0, "ELLIPSE", 10, 1, 20, 2, 11, 0, 21, 6, 41, 0, 42, kPi);
  const Stroke half = strokes_of(upright + groups(40, 0.5)).at(0);
  for (const Vec2 p : half.points) {
    EXPECT_NEAR(std::pow((p.x - 1) / 3, 2) + std::pow((p.y - 2) / 6, 2), 1, 1e-12);
    EXPECT_LE(p.x, 1 + 1e-12);
  }
  EXPECT_TRUE(same_strokes(strokes_of(upright + groups(40, 1)), {arc({1, 2}, 6, kPi / 2, kPi)}));
}

TEST(Dxf, ARationalSplineThatIsAQuarterCircleBecomesAnArc) {
  const std::string spline =
      groups(0, "SPLINE", 71, 2, 40, 0, 40, 0, 40, 0, 40, 1, 40, 1, 40, 1, 41, 1, 41,
             std::sqrt(0.5), 41, 1, 10, 8, 20, 0, 10, 8, 20, 8, 10, 0, 20, 8);
  EXPECT_TRUE(same_strokes(strokes_of(spline), {arc({0, 0}, 8, 0, kPi / 2)}));
}

TEST(Dxf, ASplineOfFitPointsPassesThroughThem) {
  const Stroke wave =
      strokes_of(groups(0, "SPLINE", 11, 0, 21, 0, 11, 5, 21, 3, 11, 10, 21, -1, 11, 12, 21, 4))
          .at(0);
  EXPECT_EQ(wave.shape, Shape::kCurve);
  for (const Vec2 point : {Vec2{5, 3}, {10, -1}, {12, 4}}) EXPECT_LT(distance(wave, point), 1e-9);
}

TEST(Dxf, NestedInsertsAreMirroredTurnedAndMovedInTurn) {
  const std::string blocks =
      block("inner", entities({arc({3, 1}, 1, 0, kPi / 2)}), {1, 1}) +
      block("outer", groups(0, "INSERT", 2, "INNER", 10, 10, 20, 0, 41, -2, 42, 2));
  const std::string insert = groups(0, "INSERT", 2, "outer", 10, 100, 20, 0, 50, 90);
  EXPECT_TRUE(same_strokes(strokes_of(insert, section("BLOCKS", blocks)),
                           {arc({100, 6}, 2, kPi, kPi / 2)}));
}

TEST(Dxf, AnArrayInsertRepeatsItsBlock) {
  const std::string blocks = section("BLOCKS", block("hole", entities({circle({}, 1)})));
  EXPECT_TRUE(
      same_strokes(strokes_of(groups(0, "INSERT", 2, "hole", 70, 2, 71, 2, 44, 5, 45, 7), blocks),
                   {circle({}, 1), circle({5, 0}, 1), circle({0, 7}, 1), circle({5, 7}, 1)}));
}

TEST(Dxf, BlocksThatNeverEndOrSwellAreRefused) {
  const std::string insert = groups(0, "INSERT", 2, "a");
  EXPECT_TRUE(refuses([&] { sheet_of(insert, section("BLOCKS", block("a", insert))); },
                      "bad-drawing", "contains itself"));
  EXPECT_TRUE(refuses(
      [&] { sheet_of(insert + groups(70, 30000, 71, 30000), section("BLOCKS", block("a", ""))); },
      "bad-drawing", "expands to more than"));
}

TEST(Dxf, AMissingBlockIsReported) {
  EXPECT_TRUE(warns(sheet_of(line() + groups(0, "INSERT", 2, "Logo")).warnings, "\"Logo\""));
}

TEST(Dxf, ALinetypeComesFromTheEntityItsLayerOrItsInsert) {
  const std::string before =
      section("TABLES", layer("A", groups(6, "DASHEDX2"))) +
      section("BLOCKS", block("by-block", line(groups(8, "B", 6, "BYBLOCK"))) +
                            block("on-zero", line(groups(8, "0"))));
  EXPECT_EQ(role_of(line(groups(6, "DASHDOT"))), Role::kCentre);
  EXPECT_EQ(role_of(line(groups(8, "a")), before), Role::kHidden);
  EXPECT_EQ(role_of(line(groups(8, "A", 6, "Continuous")), before), Role::kVisible);
  EXPECT_EQ(role_of(groups(0, "INSERT", 2, "by-block", 6, "HIDDEN"), before), Role::kHidden);
  EXPECT_EQ(role_of(groups(0, "INSERT", 2, "on-zero", 8, "A"), before), Role::kHidden);
}

TEST(Dxf, ALinetypeOfAnUnknownNameIsJudgedByItsPattern) {
  const std::string tables =
      section("TABLES", groups(0, "LTYPE", 2, "L1", 49, 3, 49, -1) +
                            groups(0, "LTYPE", 2, "L2", 49, 9, 49, -1, 49, 0, 49, -1));
  EXPECT_EQ(role_of(line(groups(6, "L1")), tables), Role::kHidden);
  EXPECT_EQ(role_of(line(groups(6, "L2")), tables), Role::kCentre);
}

TEST(Dxf, ALayersNameOutweighsItsPattern) {
  EXPECT_EQ(role_of(line(groups(8, "hidden", 6, "DIVIDE"))), Role::kHidden);
  EXPECT_EQ(role_of(line(groups(8, "Centre lines"))), Role::kCentre);
  EXPECT_EQ(role_of(line(groups(8, "medium"))), Role::kVisible);
}

TEST(Dxf, LayerNamesAreReadInTheirCodePage) {
  const auto page = [](const char* name) {
    return section("HEADER", groups(9, "$DWGCODEPAGE", 3, name));
  };
  EXPECT_EQ(role_of(line(groups(8, "\x82\xA9\x82\xAD\x82\xEA\x90\xFC")), page("ANSI_932")),
            Role::kHidden);
  EXPECT_EQ(role_of(line(groups(8, "\xD6\xD0\xD0\xC4\xCF\xDF")), page("ANSI_936")), Role::kCentre);
  EXPECT_EQ(role_of(line(groups(8, "\\U+865A\\U+7EBF"))), Role::kHidden);
}

TEST(Dxf, FrozenAndOffLayersAreLeftOutUnlessAllIsOff) {
  const std::string tables =
      section("TABLES", layer("frozen", groups(70, 1)) + layer("off", groups(62, -7)));
  EXPECT_EQ(strokes_of(line() + line(groups(8, "frozen")) + line(groups(8, "off")), tables).size(),
            1U);
  EXPECT_EQ(strokes_of(line(groups(8, "frozen")) + line(groups(8, "off")), tables).size(), 1U);
}

TEST(Dxf, PaperSpaceCountsOnlyWhereTheModelIsEmpty) {
  const std::string paper = entities(rectangle({0, 0}, {9, 9}), groups(67, 1));
  EXPECT_EQ(strokes_of(line() + line() + paper).size(), 2U);
  EXPECT_EQ(strokes_of(paper).size(), 4U);
}

template <typename Number>
std::string bytes_of(Number value) {
  return {reinterpret_cast<const char*>(&value), sizeof value};
}

template <typename Code>
std::string binary_file() {
  const auto text = [](Code code, const std::string& value) {
    return bytes_of(code) + value + '\0';
  };
  const auto real = [](Code code, double value) { return bytes_of(code) + bytes_of(value); };
  return std::string("AutoCAD Binary DXF\r\n\x1A") + '\0' + text(0, "SECTION") +
         text(2, "ENTITIES") + text(0, "CIRCLE") + bytes_of(Code{62}) + bytes_of(std::int16_t{3}) +
         real(10, 1.5) + real(20, -2) + real(40, 4) + text(0, "ENDSEC") + text(0, "EOF");
}

TEST(Dxf, BinaryFilesAreReadWithCodesOfEitherWidth) {
  for (const std::string& file : {binary_file<std::uint8_t>(), binary_file<std::int16_t>()}) {
    EXPECT_TRUE(same_strokes({read_sheet({"a", file}).marks.at(0).stroke}, {circle({1.5, -2}, 4)}));
    EXPECT_TRUE(refuses([&] { read_sheet({"a", file.substr(0, 70)}); }, "bad-drawing", "cut off"));
  }
}

TEST(Dxf, AHatchIsFilledWithinItsBoundaryAndAroundItsIslands) {
  const std::string square = groups(92, 2, 72, 0, 73, 1, 93, 4, 10, -9, 20, -9, 10, 9, 20, -9, 10,
                                    9, 20, 9, 10, -9, 20, 9);
  const std::string island =
      groups(92, 0, 93, 1, 72, 2, 10, 0, 20, 0, 40, 4, 50, 0, 51, 360, 73, 1);
  const Sheet sheet = sheet_of(groups(0, "HATCH", 10, 0, 20, 0, 91, 2) + square + island +
                               groups(75, 0, 98, 1, 10, 50, 20, 50));
  const Strokes lines = with_role(sheet.marks, Role::kHatch).strokes;
  EXPECT_NEAR(max_side(bounds(lines)), 18, 1e-9);
  for (const Stroke& stroke : lines) EXPECT_GT(distance(stroke, {}), 3.99);
}

}  // namespace
}  // namespace kumiki::drawing
