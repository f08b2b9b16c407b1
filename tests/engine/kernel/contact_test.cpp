#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "geometry/affine.h"
#include "kernel/inspection.h"
#include "kernel/random_model.h"

namespace kumiki {
namespace {

struct Expected {
  int vertices = 0;
  int faces = 0;
  int volumes = 0;
  std::array<int, 3> betti{};
};

Piece piece(const std::string& keys, std::vector<std::string> steps = {}) {
  static int serial = 0;
  return {R"("id":"p)" + std::to_string(++serial) + R"(",)" + keys, std::move(steps)};
}

Piece cut(const std::string& keys, std::vector<std::string> steps = {}) {
  return piece(R"("op":"subtract",)" + keys, std::move(steps));
}

std::string list(const Vec3& v) {
  return "[" + joined({number(v.x), number(v.y), number(v.z)}) + "]";
}
std::string move(const Vec3& by) { return R"({"translate":)" + list(by) + "}"; }
std::string turn(const Vec3& by) { return R"({"rotate":)" + list(by) + "}"; }
std::string box(const Vec3& size) { return R"("shape":"box","size":)" + list(size); }

std::string rod(double radius, double height, int segments) {
  return R"("shape":"cylinder","radius":)" + number(radius) + R"(,"height":)" + number(height) +
         R"(,"segments":)" + std::to_string(segments);
}

/// Checks the model as it is, turned as a whole, far away, with each piece off by up to 10⁻⁸ mm,
/// and merged in the opposite order.
void expect_everywhere(const std::vector<Piece>& pieces, const Expected& expected) {
  for (unsigned seed = 0; seed < 8; ++seed) {
    RandomModel random(seed, {});
    std::vector<std::string> placing;
    if (seed > 1) placing.push_back(random.any_turn());
    if (seed > 5) placing.push_back(move({81234.5, -0.1, 4321.7}));
    std::vector<std::string> primitives;
    for (const Piece& part : pieces) {
      std::vector<std::string> steps = placing;
      const auto jitter = [&] { return (random.below(11) - 5) * 5e-10; };
      if (seed % 2 == 1) steps.push_back(move({jitter(), jitter(), jitter()}));
      primitives.push_back(part.text(steps));
    }
    SCOPED_TRACE(model_file(primitives));
    Document backward;
    for (auto text = primitives.rbegin(); text != primitives.rend(); ++text)
      backward.add(*text, {}, 0);
    for (const Counts& result : {summary_of(primitives).result, summary_of(backward).result}) {
      EXPECT_EQ(result.vertices, expected.vertices);
      EXPECT_EQ(result.faces, expected.faces);
      EXPECT_EQ(result.volumes, expected.volumes);
      EXPECT_EQ(result.betti, expected.betti);
    }
  }
}

constexpr Expected kOneBox{8, 6, 1, {1, 0, 0}};

TEST(Contact, ThirdsStackIntoOneBox) {
  const Vec3 third{10.0 / 3, 5, 5};
  expect_everywhere({piece(box(third)), piece(box(third), {move({10.0 / 3, 0, 0})}),
                     piece(box(third), {move({20.0 / 3, 0, 0})})},
                    kOneBox);
}

TEST(Contact, WedgesOfDifferentSizesShareASlope) {
  const double side = std::numbers::sqrt2;
  const auto wedge = [](const Vec3& size) { return R"("shape":"wedge","size":)" + list(size); };
  expect_everywhere({piece(wedge({2 * side, 1, 6})), piece(box({side, 1, 3}), {move({side, 0, 3})}),
                     piece(wedge({side, 1, 3}), {turn({0, 180, 0}), move({side, 0, 6})}),
                     piece(wedge({side, 1, 3}), {turn({0, 180, 0}), move({2 * side, 0, 3})})},
                    kOneBox);
}

TEST(Contact, ABoxTurnedOntoASlopeStandsOnIt) {
  const double slope = std::atan2(3.0, 7.0) * 180 / std::numbers::pi;
  expect_everywhere(
      {piece(R"("shape":"wedge","size":[7,5,3])"),
       piece(box({2, 2, 2}), {move({1, 1, 0}), turn({0, slope, 0}), move({0, 0, 3})})},
      {14, 10, 1, {1, 0, 0}});
}

TEST(Contact, SectorsOfAPolarPatternFillAPrism) {
  for (const int count : {3, 5, 7, 12, 30}) {
    const Vec3 far = unit_circle(360.0 / count) * 7;
    const std::string sector = R"("shape":"extrude","height":3,"profile":[[[0,0],[7,0],[)" +
                               number(far.x) + "," + number(far.y) + "]]]";
    std::vector<Piece> pieces;
    pieces.reserve(count);
    for (int i = 0; i < count; ++i)
      pieces.push_back(piece(sector, {turn({0, 0, 360.0 * i / count})}));
    expect_everywhere(pieces, {2 * count, count + 2, 1, {1, 0, 0}});
  }
}

TEST(Contact, PartTurnsOfARingCloseIt) {
  const std::string arc =
      R"("shape":"revolve","angle":72,"segments":20,"profile":[[[3,0],[5,0],[5,2],[3,2]]])";
  std::vector<Piece> pieces;
  pieces.reserve(5);
  for (int i = 0; i < 5; ++i) pieces.push_back(piece(arc, {turn({0, 0, 72.0 * i})}));
  expect_everywhere(pieces, {80, 42, 1, {1, 1, 0}});
}

TEST(Contact, ATangentBoreLeavesFourCorners) {
  for (const double spin : {0, 30}) {
    expect_everywhere(
        {piece(box({12, 12, 5}), {move({-6, -6, 0})}), cut(rod(6, 5, 12), {turn({0, 0, spin})})},
        {32, 28, 4, {1, 1, 0}});
  }
}

TEST(Contact, RodsSideBySideShareOneEdge) {
  expect_everywhere({piece(rod(2, 5, 12)), piece(rod(3, 5, 12), {move(unit_circle(30) * 5)})},
                    {46, 28, 2, {1, 0, 0}});
}

TEST(Contact, AnEqualCrossDrillLeavesHalvesThatTouchTwice) {
  expect_everywhere({piece(rod(5, 30, 16), {move({0, 0, -15})}),
                     cut(rod(5, 30, 16), {move({0, 0, -15}), turn({0, 90, 0})})},
                    {62, 50, 2, {1, 1, 0}});
}

TEST(Contact, AConeStandsOnItsTipAtAnyTilt) {
  for (const double tilt : {180, 163}) {
    expect_everywhere({piece(box({10, 10, 10})),
                       piece(R"("shape":"cone","radius":2,"height":4,"segments":16)",
                             {move({0, 0, -4}), turn({tilt, 0, 0}), move({2.2, 3.3, 10})})},
                      {25, 23, 2, {1, 0, 0}});
  }
}

TEST(Contact, KnifeEdgesThatCrossTouchInOnePoint) {
  expect_everywhere(
      {piece(box({10, 2, 2}), {move({-5, 0, 0}), turn({50, 0, 0})}),
       piece(box({2, 10, 2}), {move({0, -5, 0}), turn({0, 140, 0}), turn({0, 0, 20})})},
      {17, 12, 2, {1, 0, 0}});
}

TEST(Contact, AMirroredCopyJoinsAcrossASlantedMirror) {
  const std::vector<std::string> place{turn({0, 0, 25})};
  const std::string mirror = R"({"mirror":)" + list(unit_circle(25)) + "}";
  expect_everywhere({piece(box({3, 4, 5}), place), piece(box({3, 4, 5}), {place[0], mirror})},
                    kOneBox);
}

TEST(Contact, AConeCutFromItsTallerTwinLeavesNoSkin) {
  expect_everywhere({piece(R"("shape":"cone","radius":6,"height":9,"segments":10)"),
                     cut(R"("shape":"cone","radius":6,"topRadius":4,"height":3,"segments":10)")},
                    {11, 11, 1, {1, 0, 0}});
}

TEST(Contact, AChamferedShaftLosesItsChamferWithoutASkin) {
  expect_everywhere(
      {piece(R"("shape":"revolve","segments":10,"profile":[[[0,0],[5,0],[5,4],[3,7],[0,7]]])"),
       cut(R"("shape":"cone","radius":5,"topRadius":3,"height":3,"segments":10)",
           {move({0, 0, 4})})},
      {20, 12, 1, {1, 0, 0}});
}

TEST(Contact, AChamferedShaftLosesPartOfItsChamferWithoutASkin) {
  expect_everywhere(
      {piece(R"("shape":"revolve","segments":10,"profile":[[[0,0],[5,0],[5,4],[3,7],[0,7]]])"),
       cut(R"("shape":"cone","radius":4,"height":6,"segments":10)", {move({0, 0, 5.5})})},
      {30, 22, 1, {1, 0, 0}});
}

TEST(Contact, CountersinksMeetTheirDrillEdgeOnEdge) {
  for (const double radius : {2.6, 3.175}) {
    const std::string cone = R"("shape":"cone","segments":24,)";
    expect_everywhere({piece(box({20, 20, 8}), {move({-10, -10, 0})}), cut(rod(radius, 8, 24)),
                       cut(cone + R"("radius":0,"topRadius":5,"height":5)", {move({0, 0, 3})}),
                       cut(cone + R"("radius":4,"height":4)")},
                      {104, 78, 1, {1, 1, 0}});
  }
}

TEST(Contact, ABallMinusItselfIsNothing) {
  const std::string ball = R"("shape":"sphere","radius":3,"segments":12)";
  expect_everywhere({piece(ball), cut(ball, {turn({0, 0, 30})})}, {});
}

TEST(Contact, AMeshWhoseFacetsMustBendCancelsItsTurnedCopy) {
  // Two frusta on one heptagon: four facets meet at each corner of the waist.
  std::vector<std::string> vertices;
  std::vector<std::string> faces{"[6,5,4,3,2,1,0]", "[14,15,16,17,18,19,20]"};
  for (int i = 0; i < 21; ++i) {
    const int ring = i / 7;
    const int next = 7 * ring + (i + 1) % 7;
    vertices.push_back(
        list(unit_circle(360.0 * i / 7) * (ring == 1 ? 5 : 3) + Vec3{0, 0, 2.0 * ring}));
    if (ring == 2) continue;
    faces.push_back("[" + joined({number(i), number(next), number(next + 7), number(i + 7)}) + "]");
  }
  const std::string mesh =
      R"("shape":"mesh","vertices":[)" + joined(vertices) + R"(],"faces":[)" + joined(faces) + "]";
  expect_everywhere({piece(mesh)}, {21, 16, 1, {1, 0, 0}});
  expect_everywhere({piece(mesh), cut(mesh, {turn({180, 0, 360.0 / 7}), move({0, 0, 4})})}, {});
}

TEST(Contact, AWallOfOneMicronStays) {
  expect_everywhere(
      {piece(box({100, 100, 100})), cut(box({100, 100, 99.999}), {move({0, 0, 0.001})})}, kOneBox);
}

TEST(Contact, GapsBetweenTheToleranceAndAMicronGiveAValidResult) {
  for (const double gap : {2e-8, 5e-8, 1e-7, 1.9e-7, 2.1e-7, 1e-6, 1e-4}) {
    for (const double tilt : {0.0, 1e-9, 1e-7, 1e-5}) {
      const std::vector<Piece> pieces{
          piece(box({4, 4, 4})),
          piece(rod(2, 4, 8), {turn({tilt, 0, tilt}), move({2 + gap, 2, gap})}),
          cut(box({4, 2, 4}), {turn({0, tilt, 0}), move({-gap, gap, 0})})};
      EXPECT_NEAR(summary_of(texts(pieces)).volume, 32, 1e-2);
    }
  }
}

}  // namespace
}  // namespace kumiki
