#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <random>

#include "document/distance_reader.h"
#include "field/parts.h"
#include "field/query/booleans.h"
#include "field/query/octree.h"
#include "field/query/offsets.h"

namespace kumiki::parts {
namespace {

using field::ShapePtr;

/// A true distance, which is negative inside.
using Height = std::function<double(const Vec3&)>;

ShapePtr field_of(const std::string& text) { return read_distance_field(text); }

double box_height(const Vec3& point, const Vec3& half) {
  const Vec3 past = Vec3{std::abs(point.x), std::abs(point.y), std::abs(point.z)} - half;
  return length({std::max(past.x, 0.0), std::max(past.y, 0.0), std::max(past.z, 0.0)}) +
         std::min(0.0, std::max({past.x, past.y, past.z}));
}

const std::string kCentredCube = box("cube", {10, 10, 10}, at({-5, -5, -5}));
const std::string kSquare = R"({"shape":"profile","profile":[[[-5,-5],[5,-5],[5,5],[-5,5]]]})";

/// Each answer must be true or a lower bound, on the right side, and short by no more than `slack`
/// and the part `loss`. Returns how many of a hundred are exact.
int expect_field(const ShapePtr& shape, const Height& height, double slack = 0, double loss = 0) {
  std::mt19937 engine(7);
  const auto coordinate = [&] { return static_cast<double>(engine() % 20001) / 1000 - 10; };
  int exact = 0;
  for (int i = 0; i < 100; ++i) {
    const Vec3 point{coordinate(), coordinate(), shape->dimension() == 3 ? coordinate() : 0};
    SCOPED_TRACE(list(point));
    const field::Sample sample = shape->at(point);
    const double truth = std::abs(height(point));
    EXPECT_TRUE(truth <= slack || sample.inside == (height(point) < 0));
    EXPECT_LE(sample.distance, truth + 1e-9);
    EXPECT_GE(sample.distance, truth * (1 - loss) - slack - 1e-9);
    if (!sample.nearest) continue;
    ++exact;
    EXPECT_NEAR(height(*sample.nearest), 0, 1e-9);
    EXPECT_NEAR(length(*sample.nearest - point), truth, 1e-9);
  }
  return exact;
}

TEST(Query, IsExactOnTheTrueSurfacesOfPrimitives) {
  const auto exact = [](const std::string& text, const Height& height) {
    return expect_field(field_of(text), height) == 100;
  };
  EXPECT_TRUE(exact(kCentredCube, [](auto& p) { return box_height(p, {5, 5, 5}); }));
  EXPECT_TRUE(exact(sphere("s", 6, at({1, 2, 3})), [](auto& p) {
    return length(p - Vec3{1, 2, 3}) - 6;
  }));
  EXPECT_TRUE(exact(cylinder("c", 4, 12, at({0, 6, 0}, {90, 0, 0})), [](auto& p) {
    return box_height({std::hypot(p.x, p.z), p.y, 0}, {4, 6, 99});
  }));
  EXPECT_TRUE(exact(primitive("t", "torus", key("radius", 6) + key("tubeRadius", 3)),
                    [](auto& p) { return std::hypot(std::hypot(p.x, p.y) - 6, p.z) - 3; }));
  EXPECT_TRUE(exact(R"({"shape":"halfSpace","normal":[0,3,4],"through":[0,5,0]})",
                    [](auto& p) { return 0.6 * p.y + 0.8 * p.z - 3; }));
  EXPECT_TRUE(exact(R"({"shape":"wire","points":[[-3,0,0],[3,0,0]]})", [](auto& p) {
    return box_height(p, {3, 0, 0});
  }));
  EXPECT_TRUE(exact(R"({"shape":"point","at":[1,2]})", [](auto& p) {
    return length(p - Vec3{1, 2, 0});
  }));
  EXPECT_TRUE(exact(R"({"shape":"circle","radius":4})", [](auto& p) { return length(p) - 4; }));
  EXPECT_TRUE(exact(kSquare, [](auto& p) { return box_height(p, {5, 5, 99}); }));
}

TEST(Query, SeesNoWallBetweenSolidsThatTouch) {
  const ShapePtr halves =
      field::combined(field_of(box("a", {5, 10, 10}, at({-5, -5, -5}))), Operator::add,
                      field_of(box("b", {5, 10, 10}, at({0, -5, -5}))));
  const Height cube = [](auto& p) { return box_height(p, {5, 5, 5}); };
  EXPECT_EQ(expect_field(halves, cube), 100);
  EXPECT_EQ(expect_field(field::complement(halves), [&](auto& p) { return -cube(p); }), 100);
  EXPECT_EQ(expect_field(field::offset(halves, -2),
                         [](auto& p) {
                           return box_height(p, {3, 3, 3});
                         }),
            100);
}

TEST(Query, OffsetsByABallExactly) {
  EXPECT_EQ(expect_field(field::offset(field_of(kCentredCube), 2),
                         [](auto& p) {
                           return box_height(p, {5, 5, 5}) - 2;
                         }),
            100);
  EXPECT_EQ(expect_field(field::skin(field_of(sphere("s", 5)), 2),
                         [](auto& p) { return std::abs(length(p) - 6) - 1; }),
            100);
}

TEST(Query, RoundsCornersWhereAddedConstantsWouldCancel) {
  expect_field(
      field::fillet(field_of(kCentredCube), 3, 1),
      [](auto& p) {
        return box_height(p, {2, 2, 2}) - 3;
      },
      0.03);
  expect_field(
      field::fillet(field_of(kSquare), 3, 0),
      [](auto& p) {
        return box_height(p, {2, 2, 99}) - 3;
      },
      0.03);
  const ShapePtr by_hand = field::offset(field::offset(field_of(kSquare), -3), 3);
  EXPECT_FALSE(by_hand->at({4.5, 4.5, 0}).inside);
  EXPECT_TRUE(by_hand->at({4, 4, 0}).inside);
  const ShapePtr corners = field::convex_residual(field_of(kSquare), 3);
  EXPECT_TRUE(corners->at({4.5, 4.5, 0}).inside);
  EXPECT_FALSE(corners->at({4, 4, 0}).inside);
}

TEST(Query, FillsTheNotchOfAnUnboundedShape) {
  const ShapePtr notch =
      field::combined(field_of(R"({"shape":"halfSpace","normal":[1,0]})"), Operator::add,
                      field_of(R"({"shape":"halfSpace","normal":[0,1]})"));
  const ShapePtr fill = field::concave_residual(notch, 4);
  EXPECT_TRUE(fill->at({1, 1, 0}).inside);
  EXPECT_FALSE(fill->at({1.4, 1.4, 0}).inside);
}

TEST(Query, OffsetsByBoxesEllipsoidsAndVaryingBalls) {
  const ShapePtr brick = field::offset_by_box(field_of(kCentredCube), {1, 2, 3});
  const Height to_brick = [](auto& p) { return box_height(p, {6, 7, 8}); };
  // The side is right close to a face. The bound says something only farther off.
  expect_field(brick, to_brick, 0.01, 1);
  expect_field(brick, to_brick, 0.05, 0.9);
  const ShapePtr egg =
      field::offset_by_ellipsoid(field_of(R"({"shape":"point","at":[0,0,0]})"), {2, 4, 8});
  const ShapePtr horn =
      field::offset_by_ball(field_of(R"({"shape":"wire","points":[[0,0,0],[10,0,0]]})"),
                            {[](const Vec3& p) { return 1 + p.x / 5; }, 3.5, 0.2});
  for (const double scale : {0.97, 1.03}) {
    EXPECT_EQ(egg->at(Vec3{2, 4, 8} * (scale / std::sqrt(3))).inside, scale < 1);
    // The cone that the balls touch is wider than they are.
    EXPECT_EQ(horn->at({5, 0, scale * 2 / std::sqrt(0.96)}).inside, scale < 1);
  }
}

TEST(Query, UsesTheBallTestOnAnOperandThatGivesOnlyBounds) {
  const ShapePtr square =
      field::offset_by_box(field_of(R"({"shape":"point","at":[0,0]})"), {5, 5, 0});
  EXPECT_FALSE(square->at({7, 7, 0}).exact());
  expect_field(
      field::offset(square, 3),
      [](auto& p) {
        return box_height(p, {5, 5, 99}) - 3;
      },
      0.05, 0.99);
}

TEST(Octree, NeverMisplacesACell) {
  double filled = 0;
  field::classify(*field_of(sphere("s", 6)), {{1, 0, 0}, 16}, 4, [&](const field::Leaf& leaf) {
    filled += std::pow(leaf.cell.size, 3);
    const double from_surface = length(leaf.cell.centre) - 6;
    if (leaf.kind == field::Leaf::Kind::boundary) {
      EXPECT_EQ(leaf.cell.size, 1);
      EXPECT_LT(std::abs(from_surface), leaf.cell.reach(3));
    } else {
      EXPECT_GE(from_surface * (leaf.kind == field::Leaf::Kind::inside ? -1 : 1),
                leaf.cell.reach(3) - 1e-9);
    }
  });
  EXPECT_EQ(filled, 4096);
}

TEST(Octree, BoundsTheErrorsOfMassProperties) {
  const ShapePtr cone = field_of(primitive("c", "cone", key("radius", 6) + key("height", 8)));
  const double volume = kPi * 36 * 8 / 3;
  double earlier_error = Box::kFar;
  for (const int depth : {3, 4, 5}) {
    const field::MassProperties mass =
        mass_properties(*cone, field::cell_around(cone->bounds()), depth);
    // The estimates converge with the square of the cells' size, and the bounds only with the size.
    const double share = std::pow(4, 3 - depth);
    EXPECT_NEAR(mass.volume, volume, std::min(mass.volume_error, 0.1 * share * volume));
    EXPECT_LE(length(mass.centroid - Vec3{0, 0, 2}), std::min(mass.centroid_error, 0.2));
    EXPECT_NEAR(mass.inertia[2].z, 0.3 * volume * 36,
                std::min(mass.inertia_error, 4 * share * volume));
    EXPECT_LT(mass.volume_error, 0.6 * earlier_error);
    earlier_error = mass.volume_error;
  }
}

}  // namespace
}  // namespace kumiki::parts
