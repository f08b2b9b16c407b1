#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>
#include <set>
#include <string>

#include "geometry/affine.h"
#include "model/model.h"
#include "refusal.h"
#include "sketch/solid/polygons.h"
#include "sketch/solid/solid_sketch.h"
#include "sketch/solid/straighten.h"
#include "topology/adjacency.h"
#include "topology/validate.h"

namespace kumiki::sketch {
namespace {

using Points = std::vector<Vec3>;
using Loops = std::vector<Laid>;

const double kRootThree = std::sqrt(3.0);

/// From `azimuth` degrees round from the front, and `elevation` degrees up.
View view_from(double azimuth, double elevation, double reach = 0.5, double grid = 0) {
  const Affine turn = rotation({90 - elevation, 0, azimuth});
  return squared({turn.columns[0], turn.columns[1], reach, grid});
}

const View kTop = view_from(0, 90);
const View kFront = view_from(0, 0);
const View kBack = view_from(180, 0);

/// Draws from point to point as clicks do, having thrown away their depth.
Loops click(SolidSketch& sketch, const View& view, const Points& points) {
  const auto flat = [&](const Vec3& at) { return at - view.eye() * dot(at, view.eye()); };
  Drawn drawn{{}, flat(points[0])};
  for (std::size_t i = 1; i < points.size(); ++i) {
    drawn = sketch.draw(view, {drawn.pen.value(), flat(points[i])});
  }
  EXPECT_TRUE(validate(sketch.skin().complex()).empty());
  return drawn.loops;
}

Points polygon(int sides, double radius, double z) {
  Points corners;
  for (int i = 0; i <= sides; ++i)
    corners.push_back(unit_circle(360.0 * i / sides) * radius + Vec3{0, 0, z});
  return corners;
}

Points square(double half, double z) {
  return {
      {-half, -half, z}, {half, -half, z}, {half, half, z}, {-half, half, z}, {-half, -half, z}};
}

/// Draws the walls from a ring to the height `z`, each from straight in front of it.
Loops walls(SolidSketch& sketch, const Points& ring, double z) {
  const auto end = [&](std::size_t i) { return Vec3{ring[i].x, ring[i].y, z}; };
  Loops last;
  for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
    const Vec3 side = ring[i + 1] - ring[i];
    const View view = view_from(std::atan2(side.y, side.x) * 180 / std::numbers::pi, 0);
    Points path{end(i), end(i + 1), ring[i + 1]};
    if (i == 0) path.insert(path.begin(), ring[0]);
    if (i + 2 == ring.size()) path.pop_back();
    last = click(sketch, view, path);
  }
  return last;
}

SolidSketch block() {
  SolidSketch sketch;
  click(sketch, kTop, square(20, 0));
  walls(sketch, square(20, 0), -10);
  return sketch;
}

double volume_of(const SolidSketch& sketch) {
  EXPECT_TRUE(sketch.skin().solid());
  Model model;
  Step step;
  step.primitive = model.merge(make_mesh(sketch.skin().face_list()));
  model.select({step});
  return model.measure().volume;
}

TEST(SolidSketch, ALoneLoopFacesTheViewerWhicheverWayItIsDrawn) {
  const View view = view_from(25, 40);
  for (const double way : {1.0, -1.0}) {
    SolidSketch sketch;
    EXPECT_EQ(click(sketch, view, {{}, view.right * 20 * way, view.up * 20, {}}),
              Loops{Laid::facing});
    EXPECT_NEAR(dot(sketch.skin().outward(Face{0}), view.eye()), 1, 1e-12);
  }
}

TEST(SolidSketch, ALoopOnOneEdgeTurnsUntilItShowsTheMostArea) {
  SolidSketch sketch;
  click(sketch, kTop, square(20, 0));
  const View view = view_from(20, 30);
  const Vec3 a{-20, -20, 0};
  const Vec3 b{20, -20, 0};
  EXPECT_EQ(click(sketch, view, {a, a - view.up * 15, b}), Loops{Laid::hinged});
  const Vec3 eye = view.eye();
  EXPECT_NEAR(dot(sketch.skin().outward(Face{1}), normalized({0, eye.y, eye.z})), 1, 1e-12);
}

TEST(SolidSketch, DrawsThePapersHexagonalPrismWithAThroughHole) {
  SolidSketch sketch;
  click(sketch, kTop, polygon(6, 20, 0));
  EXPECT_EQ(walls(sketch, polygon(6, 20, 0), -30), (Loops{Laid::spanned, Laid::spanned}));
  EXPECT_NEAR(volume_of(sketch), 600 * kRootThree * 30, 1e-4);

  EXPECT_EQ(click(sketch, kTop, square(5, 0)), Loops{Laid::hole});
  EXPECT_FALSE(sketch.skin().solid());
  EXPECT_EQ(walls(sketch, square(5, 0), -30), (Loops{Laid::spanned, Laid::through}));
  EXPECT_NEAR(volume_of(sketch), (600 * kRootThree - 100) * 30, 1e-4);
  const Counts& counts = sketch.skin().counts();
  EXPECT_EQ(
      (std::array{counts.vertices, counts.edges, counts.faces, counts.rings, counts.volume_holes}),
      (std::array{20, 30, 12, 2, 1}));
}

TEST(SolidSketch, FrontAndBackViewsSufficeThoughAllTheirVerticesCoincide) {
  SolidSketch sketch;
  const Points top = polygon(6, 20, 0);
  const Points low = polygon(6, 20, -30);
  click(sketch, kTop, top);
  click(sketch, kFront, {top[4], low[4], low[5], top[5]});
  click(sketch, kFront, {top[3], low[3], low[4]});
  click(sketch, kFront, {low[5], low[0], top[0]});
  click(sketch, kBack, {low[0], low[1], top[1]});
  click(sketch, kBack, {low[1], low[2], top[2]});
  click(sketch, kBack, {low[2], low[3]});
  EXPECT_NEAR(volume_of(sketch), 600 * kRootThree * 30, 1e-4);
}

TEST(SolidSketch, HoleLoopsGivePocketsAndBosses) {
  for (const double z : {-4.0, 7.0}) {
    SolidSketch sketch = block();
    click(sketch, kTop, square(5, 0));
    walls(sketch, square(5, 0), z);
    EXPECT_NEAR(volume_of(sketch), 16000 + 100 * z, 1e-6);
  }
}

TEST(SolidSketch, TwoHoleLoopsCanBeJoinedEdgeByEdge) {
  SolidSketch sketch = block();
  const Points top = square(5, 0);
  const Points low = square(5, -10);
  click(sketch, kTop, top);
  sketch.draw(view_from(0, -90), low, {.hole = true});
  const View view = view_from(20, 15);
  EXPECT_EQ(click(sketch, view, {top[0], low[0]}), Loops{});
  EXPECT_TRUE(refuses(
      [&] {
        click(sketch, view, {top[1], low[2]});
      },
      "skew-edges", "mm off the plane"));
  for (const int i : {1, 2, 3}) click(sketch, view, {top[i], low[i]});
  EXPECT_NEAR(volume_of(sketch), 15000, 1e-6);
}

TEST(SolidSketch, AHoleMayBeWalledBeforeTheSolidAroundIt) {
  SolidSketch sketch;
  click(sketch, kTop, square(20, 0));
  click(sketch, kTop, polygon(3, 8, 0));
  walls(sketch, polygon(3, 8, 0), -10);
  walls(sketch, square(20, 0), -10);
  EXPECT_NEAR(volume_of(sketch), 16000 - 480 * kRootThree, 1e-5);
}

TEST(SolidSketch, WallsMayRiseFromTheFirstFace) {
  SolidSketch sketch;
  click(sketch, kTop, square(20, 0));
  walls(sketch, square(20, 0), 10);
  EXPECT_NEAR(volume_of(sketch), 16000, 1e-6);
}

TEST(SolidSketch, RefusesAWallThatWouldCutTheSolidAndLosesNothing) {
  SolidSketch sketch = block();
  const Points ring = square(5, 0);
  click(sketch, kTop, ring);
  EXPECT_TRUE(refuses([&] { walls(sketch, ring, -15); }, "self-cutting", "would cut itself"));
  EXPECT_EQ(sketch.skin().counts().faces, 6);
  EXPECT_EQ(sketch.tracing().lines.size(), 2U);
}

TEST(SolidSketch, RefusesLoopsThatCrossThemselvesFoldBackOrLeaveTheirFace) {
  SolidSketch bow;
  EXPECT_TRUE(refuses(
      [&] {
        click(bow, kTop, {{}, {20, 20}, {20, 0}, {0, 30}, {}});
      },
      "self-cutting", "cross"));
  SolidSketch fold;
  click(fold, kTop, square(20, 0));
  EXPECT_TRUE(refuses(
      [&] {
        click(fold, kTop, {{-20, -20}, {0, 3}, {20, -20}});
      },
      "self-cutting", "lie on"));
  SolidSketch hole = block();
  EXPECT_TRUE(refuses(
      [&] {
        click(hole, kTop, {{}, {30, 0}, {0, 10}, {}});
      },
      "self-cutting", "inside its face"));
}

TEST(SolidSketch, TypedLengthsAreTrueOnAForeshortenedFace) {
  SolidSketch sketch;
  const Points top = polygon(6, 20, 0);
  click(sketch, kTop, top);
  Vec3 pen = *sketch.draw(kFront, {top[4], top[4] - Vec3{0, 0, 9}}, {.length = 12.5}).pen;
  pen = *sketch.draw(kFront, {pen, pen + Vec3{20.3, 0, 0.2}}).pen;
  sketch.draw(kFront, {pen, top[5]});
  // The next wall is seen at half its width. Its lower edge is to be 15 long.
  pen = *sketch.draw(kFront, {top[5] - Vec3{0, 0, 12.5}, {17, 0, -12.5}}, {.length = 15}).pen;
  sketch.draw(kFront, {pen, top[0]});
  EXPECT_TRUE(sketch.skin().vertex_at(top[5] + (top[0] - top[5]) * 0.75 - Vec3{0, 0, 12.5}));
}

TEST(SolidSketch, AnErasedFaceLeavesAnOpeningToBuildOn) {
  SolidSketch sketch = block();
  ASSERT_TRUE(sketch.erase_face(kTop, {1, 1, 0}));
  SolidSketch again = sketch;
  const Points rim = square(20, 0);
  click(again, kTop, {rim[0], rim[1]});
  EXPECT_NEAR(volume_of(again), 16000, 1e-6);

  const View slope = view_from(0, 45);
  const Vec3 apex{0, 0, 20};
  click(sketch, slope, {rim[0], apex, rim[1]});
  click(sketch, kTop, {apex, rim[2]});
  click(sketch, kTop, {apex, rim[3]});
  EXPECT_NEAR(volume_of(sketch), 16000 + 1600 * 20 / 3.0, 1e-4);
}

TEST(SolidSketch, GoesOnFromTheFacesOfASolid) {
  SolidSketch sketch(block().skin().face_list());
  click(sketch, view_from(30, 50), square(5, 0));
  walls(sketch, square(5, 0), -10);
  EXPECT_NEAR(volume_of(sketch), 15000, 1e-6);
  // The faces with rings were written as triangles.
  EXPECT_EQ(SolidSketch(sketch.skin().face_list()).skin().counts().faces, 10);
}

TEST(SolidSketch, PrismsCloseOnAnyPlaneWithTheWallsSeenFromAnywhere) {
  std::mt19937 random(5);
  const auto between = [&](double low, double high) {
    return low + (high - low) * (random() % 10000) / 1e4;
  };
  for (int round = 0; round < 12; ++round) {
    const Affine turn = rotation({between(0, 360), between(0, 360), between(0, 360)});
    const auto turned = [&](const View& view) {
      return View{turn.direction(view.right), turn.direction(view.up), 0, 0};
    };
    const int sides = 3 + round % 6;
    Points top;
    for (int i = 0; i < sides; ++i) top.push_back(unit_circle(360.0 * i / sides) * between(15, 30));
    const auto at = [&](int i, double z) { return turn.point(top[i % sides] + Vec3{0, 0, z}); };
    SolidSketch sketch;
    Points outline;
    for (int i = 0; i <= sides; ++i) outline.push_back(at(i, 0));
    click(sketch, turned(kTop), outline);
    for (int i = 0; i < sides; ++i) {
      const Vec3 side = top[(i + 1) % sides] - top[i];
      const double azimuth = std::atan2(side.y, side.x) * 180 / std::numbers::pi;
      const View view = view_from(azimuth + between(-40, 40), i == 0 ? 0 : between(-40, 40));
      Points path{at(i, -17), at(i + 1, -17), at(i + 1, 0)};
      if (i == 0) path.insert(path.begin(), at(0, 0));
      if (i + 1 == sides) path.pop_back();
      click(sketch, turned(view), path);
    }
    EXPECT_NEAR(volume_of(sketch), area_vector(top).z / 2 * 17, 1e-3) << round;
  }
}

TEST(SolidSketch, AimlessStrokesAreRefusedOrLeaveAValidSurface) {
  std::mt19937 random(9);
  const std::array views{kTop, kFront, kBack, view_from(90, 0), view_from(30, 35)};
  int loops = 0;
  for (int round = 0; round < 40; ++round) {
    SolidSketch sketch = round % 2 == 0 ? SolidSketch() : block();
    for (int step = 0; step < 30; ++step) {
      const View& view = views[random() % views.size()];
      const std::vector<OpenEdge> open = sketch.skin().open_edges();
      const auto anywhere = [&] {
        return view.right * (random() % 7 * 10.0 - 30) + view.up * (random() % 7 * 10.0 - 30);
      };
      Points stroke{anywhere(), anywhere(), anywhere()};
      stroke.push_back(stroke.front());
      if (!open.empty() && random() % 4 != 0) {
        const auto corner = [&] {
          return position_of(sketch.skin().complex(), open[random() % open.size()].from);
        };
        stroke = {corner(), anywhere(), corner()};
        if (random() % 2 == 0) stroke.erase(stroke.begin() + 1);
      }
      try {
        if (random() % 12 == 0) sketch.erase_face(view, anywhere());
        loops += static_cast<int>(sketch.draw(view, stroke).loops.size());
      } catch (const Error& error) {
        const std::set<std::string> reasons{"skew-edges", "edge-on", "self-cutting", "open-loop"};
        EXPECT_TRUE(reasons.contains(error.code())) << error.code() << ": " << error.what();
      }
      if (random() % 2 == 0) sketch.drop_lines();
      ASSERT_TRUE(validate(sketch.skin().complex()).empty());
      if (sketch.skin().solid()) {
        EXPECT_GT(volume_of(sketch), 0);
      }
    }
  }
  EXPECT_GT(loops, 100);
}

TEST(Straightening, AShakyStrokeRoundARectangleGivesThatRectangle) {
  std::mt19937 random(2);
  const auto tremor = [&] { return static_cast<double>(random() % 100) / 125 - 0.4; };
  const Points meant{{0, 0}, {40, 0}, {40, 25}, {0, 25}, {0, 0}, {4, 0}};
  Points stroke;
  for (std::size_t i = 0; i + 1 < meant.size(); ++i) {
    const Vec3 side = meant[i + 1] - meant[i];
    for (int k = 0; k < length(side); ++k) {
      stroke.push_back(meant[i] + normalized(side) * k + Vec3{tremor(), tremor(), 0});
    }
  }
  const View view = view_from(0, 90, 1.5, 5);
  EXPECT_EQ(straightened(stroke, view).size(), 5U);
  SolidSketch sketch;
  EXPECT_EQ(sketch.draw(view, stroke).loops, Loops{Laid::facing});
  const Points made = sketch.skin().face_list().vertices;
  EXPECT_TRUE(std::is_permutation(made.begin(), made.end(), meant.begin(), meant.begin() + 4));
}

}  // namespace
}  // namespace kumiki::sketch
