#include "document/profile_file.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numbers>
#include <string>

#include "damage.h"
#include "document/sketch_reader.h"
#include "figures.h"
#include "refusal.h"
#include "sketch/constraints/solve.h"

namespace kumiki::sketch {
namespace {

using std::numbers::pi;

FileProfile from_svg(const std::string& body, const std::string& size = "100mm") {
  return read_profile_file({"part.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='" + size +
                                            "' height='" + size + "' viewBox='0 0 100 100'>" +
                                            body + "</svg>"});
}

/// The words are the file's lines.
std::string dxf_text(const std::string& entities, int units = 4) {
  std::string text = "0 SECTION 2 HEADER 9 $INSUNITS 70 " + std::to_string(units) +
                     " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ";
  std::replace(text.begin(), text.end(), ' ', '\n');
  return text;
}

FileProfile from_dxf(const std::string& entities, int units = 4) {
  return read_profile_file({"part.dxf", dxf_text(entities, units)});
}

/// The largest loop's, less those of the others.
double holed_area(const FileProfile& read) {
  double largest = 0;
  double sum = 0;
  for (const auto& loop : read.profile) {
    largest = std::max(largest, loop_area(loop));
    sum += loop_area(loop);
  }
  return 2 * largest - sum;
}

bool warns_of(const FileProfile& read, const std::string& words) {
  return std::any_of(read.warnings.begin(), read.warnings.end(), [&](const std::string& text) {
    return text.find(words) != std::string::npos;
  });
}

const char* const kLinkEntities =
    "0 LINE 10 0 20 -10 11 40 21 -10 0 LINE 10 0 20 10 11 40 21 10 "
    "0 ARC 10 40 20 0 40 10 50 270 51 90 0 ARC 10 0 20 0 40 10 50 90 51 270 "
    "0 CIRCLE 10 0 20 0 40 4";

TEST(ProfileFile, KeepsTheArcsAndHolesOfADxfInItsUnit) {
  const FileProfile link = from_dxf(kLinkEntities);
  EXPECT_NEAR(holed_area(link), 800 + 84 * pi, 1e-6);
  EXPECT_EQ(link.profile.at(0).size(), 4U);
  EXPECT_TRUE(link.warnings.empty());
  EXPECT_NEAR(holed_area(from_dxf(kLinkEntities, 1)), (800 + 84 * pi) * 25.4 * 25.4, 1e-4);
  EXPECT_TRUE(warns_of(from_dxf(kLinkEntities, 0), "read as millimetres"));
}

TEST(ProfileFile, ReadsBulgesOfEitherSign) {
  const FileProfile read =
      from_dxf("0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 40 20 0 42 1 10 40 20 20 10 0 20 20 42 -1");
  EXPECT_NEAR(holed_area(read), 800, 1e-6);
}

TEST(ProfileFile, ClosesSmallGapsAndNamesWhatIsLeftOpen) {
  const std::string sides = "0 LINE 10 0 20 0 11 40 21 0 0 LINE 10 40 20 0 11 0 21 30 ";
  const FileProfile mended = from_dxf(sides + "0 LINE 10 0 20 30 11 0 21 0.03");
  EXPECT_NEAR(holed_area(mended), 600, 1e-6);
  EXPECT_TRUE(warns_of(mended, "closed gaps"));
  EXPECT_TRUE(refuses([&] { from_dxf(sides); }, "no-profile", "ends in the open at 0, 0"));
  EXPECT_TRUE(
      warns_of(from_dxf(sides + "0 CIRCLE 10 8 20 8 40 3"), "2 lines that are on no outline"));
}

TEST(ProfileFile, ReadsFilledAndStrokedSvgAlikeWithYUp) {
  const std::string path = "<path d='M10 10H60A10 10 0 0 1 60 30H10Z M20 15v10h10v-10z' ";
  for (const char* paint : {"/>", "fill='none' stroke='red'/>", "fill='blue' stroke='red'/>"}) {
    const FileProfile read = from_svg(path + paint);
    EXPECT_NEAR(holed_area(read), 900 + 50 * pi, 1e-6);
    EXPECT_LT(read.profile.at(0).at(0).y, 0);
  }
  EXPECT_NEAR(holed_area(from_svg(path + "/>", "20cm")), 4 * (900 + 50 * pi), 1e-5);
}

TEST(ProfileFile, AFillClosesItsPathAndAWhiteShapeOnItIsAHole) {
  EXPECT_NEAR(
      holed_area(from_svg("<path d='M0 0H40V30'/><circle cx='30' cy='8' r='4' fill='#fff'/>")),
      600 - 16 * pi, 1e-6);
}

TEST(ProfileFile, APageSizedBackgroundIsNoOutline) {
  const FileProfile read = from_svg(
      "<rect width='100' height='100' fill='white'/><rect x='10' y='10' width='30' height='20'/>");
  EXPECT_NEAR(holed_area(read), 600, 1e-6);
  const FileProfile lined = from_svg(
      "<rect width='100' height='100' fill='white'/><circle cx='50' cy='50' r='10' fill='none' "
      "stroke='red'/>");
  EXPECT_NEAR(holed_area(lined), 100 * pi, 1e-6);
}

TEST(ProfileFile, FilledShapesGiveWhatTheyPaint) {
  const std::string frame = "M0 0H40V40H0Z M10 10H30V30H10Z";
  EXPECT_NEAR(holed_area(from_svg("<path d='" + frame + "'/>")), 1600, 1e-6);
  const std::string ring = "<g fill-rule='evenodd'><path d='" + frame + "'/></g>";
  EXPECT_NEAR(holed_area(from_svg(ring)), 1200, 1e-6);
  EXPECT_NEAR(holed_area(from_svg(ring + "<rect x='18' width='4' height='50'/>")), 1320, 1e-6);
  EXPECT_NEAR(holed_area(from_svg(ring + "<circle cx='5' cy='5' r='2' fill='red'/>")), 1200, 1e-6);
  EXPECT_NEAR(holed_area(from_svg(ring + "<circle cx='40' cy='20' r='5' fill='white'/>")),
              1200 - 12.5 * pi, 1e-6);
  EXPECT_NEAR(
      holed_area(from_svg("<path d='M0 0H40V40H0Z M15 20a5 5 0 0 0 10 0a5 5 0 0 0-10 0'/>")),
      1600 - 25 * pi, 1e-6);
  EXPECT_TRUE(from_svg("<path d='M0 0L40 5L0 10Z'/>").warnings.empty());
}

TEST(ProfileFile, FourBezierCurvesMakeACircleAndAnEllipseAFewArcs) {
  const FileProfile circle = from_svg(
      "<path d='M60 50C60 55.523 55.523 60 50 60S40 55.523 40 50 44.477 40 50 40 60 44.477 60 "
      "50z'/>");
  EXPECT_EQ(circle.profile.at(0).size(), 2U);
  EXPECT_NEAR(holed_area(circle), 100 * pi, 0.01);
  const FileProfile ellipse = from_svg("<ellipse cx='50' cy='50' rx='40' ry='20'/>");
  EXPECT_NEAR(holed_area(ellipse), 800 * pi, 0.5);
  EXPECT_LE(ellipse.profile.at(0).size(), 40U);
}

TEST(ProfileFile, SaysWhyAFileHasNoProfile) {
  EXPECT_TRUE(refuses([] { from_svg("<text x='5' y='9'>Hi</text>"); }, "no-profile", "to paths"));
  EXPECT_TRUE(refuses([] { from_dxf("0 CIRCLE 10 1e7 20 0 40 4"); }, "limit-exceeded", "100 m"));
}

TEST(ProfileFile, DamagedFilesAreReadOrRefused) {
  expect_taken_or_refused(dxf_text(kLinkEntities), 300, [](const std::string& text) {
    read_profile_file({"part.dxf", text});
  });
}

TEST(SketchKey, DamagedSketchesAreSolvedOrRefused) {
  const std::string sound = R"({"version": 1, "points": [[0, 0], [4, 0], [4, 2], [4, 4], [1, 2]],
      "curves": [{"type": "line", "points": [0, 1]}, {"type": "arc", "points": [2, 1, 3]},
                 {"type": "line", "points": [3, 0]}, {"type": "circle", "points": [4], "radius": 1}],
      "constraints": [{"type": "tangent", "curves": [0, 1]}, {"type": "equal", "curves": [1, 3]},
                      {"type": "angle", "curves": [0, 2], "value": 45, "label": [1, 1]},
                      {"type": "distance", "points": [4], "curves": [0], "value": 2}]})";
  const auto read = [](const std::string& text) {
    const Json json = read_json(text);
    enclosure_of(solve(read_sketch(Field(json, "the sketch"))).sketch);
  };
  expect_taken_or_refused(sound, 300, read);
}

}  // namespace
}  // namespace kumiki::sketch
