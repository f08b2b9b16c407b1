#include <gtest/gtest.h>

#include <random>

#include "drawing/pdf/paint.h"
#include "drawing/pdf/read_page.h"
#include "picture/paper.h"
#include "refusal.h"

namespace kumiki::drawing::pdf {
namespace {

Path path_of(std::string verbs, std::vector<double> numbers) {
  Path path;
  path.verbs = std::move(verbs);
  path.numbers = std::move(numbers);
  return path;
}

Path filled(Path path) {
  path.stroke = kNoPaint;
  path.fill = 0;
  return path;
}

Page page_of(std::vector<Path> paths) { return {{620, 460}, std::move(paths), {}, {}}; }

Path polygon(int sides, double step) {
  Path path;
  for (int i = 0; i <= sides; ++i) {
    const Vec2 corner = Vec2{200, 200} + unit_at(kFullTurn * i / sides) * 50;
    path.verbs += i == 0 ? 'm' : 'l';
    for (const double value : {corner.x, corner.y})
      path.numbers.push_back(step * std::round(value / step));
  }
  return path;
}

TEST(PdfPage, BezierQuartersAndAPrintersPolygonAreCirclesButADodecagonIsNot) {
  constexpr double kNear = 200 - 27.614;
  constexpr double kFar = 200 + 27.614;
  const Path quarters = path_of(
      "mcccc", {250, 200, 250,   kFar,  kFar, 250, 200, 250,  kNear, 250, 150,   kFar, 150,
                200, 150, kNear, kNear, 150,  200, 150, kFar, 150,   250, kNear, 250,  200});
  for (const Path& path : {quarters, polygon(60, 0.12)}) {
    const Sheet sheet = painted(page_of({path}));
    ASSERT_EQ(sheet.marks.size(), 1U);
    EXPECT_TRUE(sheet.marks[0].stroke.is_circle());
    EXPECT_NEAR(sheet.marks[0].stroke.radius, 50, 0.02);
    EXPECT_LT(distance(sheet.marks[0].stroke.centre, {200, -200}), 0.02);
  }
  EXPECT_EQ(painted(page_of({polygon(12, 0.001)})).marks.size(), 12U);
}

TEST(PdfPage, DashPatternsGiveRolesAndWidthsGivePens) {
  std::vector<Path> paths(3, path_of("ml", {10, 10, 300, 10}));
  paths[1].dashes = {8, 4};
  paths[2].dashes = {30, 4, 4, 4};
  paths[1].width = paths[2].width = 0.5;
  const std::vector<Mark> marks = painted(page_of(paths)).marks;
  ASSERT_EQ(marks.size(), 3U);
  EXPECT_EQ(marks[0].role, Role::kVisible);
  EXPECT_EQ(marks[1].role, Role::kHidden);
  EXPECT_EQ(marks[2].role, Role::kCentre);
  EXPECT_NE(marks[0].pen, marks[1].pen);
  EXPECT_EQ(marks[1].pen, marks[2].pen);
}

TEST(PdfPage, AFilledBarIsALineATriangleAnArrowheadAndALetterNothing) {
  const Sheet sheet = painted(page_of({filled(path_of("r", {10, 99.5, 200, 1})),
                                       filled(path_of("mll", {50, 50, 60, 48.5, 60, 51.5})),
                                       filled(path_of("r", {300, 300, 1, 9}))}));
  ASSERT_EQ(sheet.arrows.size(), 1U);
  EXPECT_EQ(sheet.arrows[0].tip, (Vec2{50, -50}));
  EXPECT_EQ(std::count_if(sheet.marks.begin(), sheet.marks.end(),
                          [](const Mark& mark) { return is_edge(mark.role); }),
            1);
  EXPECT_NEAR(
      distance(sheet.marks[0].stroke, {10, -100}) + distance(sheet.marks[0].stroke, {210, -100}), 0,
      1e-9);
}

TEST(PdfPage, AClipCutsLines) {
  Path window = path_of("r", {100, 0, 50, 50});
  window.stroke = kNoPaint;
  Path line = path_of("ml", {0, 20, 600, 20});
  line.clip = 0;
  const Sheet sheet = painted(page_of({window, line}));
  ASSERT_EQ(sheet.marks.size(), 1U);
  EXPECT_NEAR(length(sheet.marks[0].stroke), 50, 1.1);
}

TEST(PdfPage, AClipCutsLinesToItsOutlineAndNotToItsBounds) {
  Path triangle = path_of("mllh", {100, 0, 200, 0, 100, 100});
  triangle.stroke = kNoPaint;
  Path line = path_of("ml", {0, 20, 600, 20});
  line.clip = 0;
  const Sheet sheet = painted(page_of({triangle, line}));
  ASSERT_EQ(sheet.marks.size(), 1U);
  EXPECT_NEAR(length(sheet.marks[0].stroke), 80, 1e-9);
}

TEST(PdfPage, AScanInStripsIsTracedAsOnePicture) {
  const picture::Bitmap whole = picture::Paper().grey;
  Page page{{310, 230}, {}, {}, {}};
  for (const int top : {0, 230}) {
    picture::Bitmap strip(620, 230, 0);
    std::copy_n(&whole.values[whole.index(0, top)], strip.values.size(), strip.values.begin());
    page.pictures.push_back({strip, {{310, 0}, {0, -115}, {0, top / 2.0 + 115}}});
  }
  const Sheet sheet = read_page(page).sheet;
  ASSERT_EQ(sheet.marks.size(), 4U);
  double around = 0;
  for (const Mark& mark : sheet.marks) around += length(mark.stroke);
  EXPECT_NEAR(around, 2 * (500 + 340), 1);
}

TEST(PdfPage, AnEmptyPageIsRefused) {
  EXPECT_TRUE(refuses([] { read_page(page_of({})); }, "empty-drawing", "neither lines"));
}

TEST(PdfPage, RandomPathsGiveOnlyLinesOnThePage) {
  std::mt19937 random(3);  // NOLINT: the test must repeat.
  const std::vector<double> odd{0, -1, 1e-300, 1e40, -1e300, HUGE_VAL, std::nan("")};
  const auto number = [&] {
    return random() % 25 == 0 ? odd[random() % odd.size()] : static_cast<double>(random() % 700);
  };
  std::size_t marks = 0;
  for (int round = 0; round < 400; ++round) {
    Page page = page_of(std::vector<Path>(3));
    for (Path& path : page.paths) {
      for (int i = 0; i < 6; ++i) path.verbs += std::string("mllcvyhr?")[random() % 9];
      for (auto count = random() % 30; count > 0; --count) path.numbers.push_back(number());
      for (auto count = random() % 4; count > 0; --count) path.dashes.push_back(number());
      path.fill = static_cast<int>(random() % 3) - 2;
      path.clip = static_cast<int>(random() % 5) - 2;
      path.width = number() / 300;
    }
    for (const Mark& mark : painted(page).marks) {
      EXPECT_TRUE((Rect{{0, -460}, {620, 0}}.padded(30).contains(bounds(mark.stroke)))) << round;
      ++marks;
    }
  }
  EXPECT_GT(marks, 400U);
}

}  // namespace
}  // namespace kumiki::drawing::pdf
