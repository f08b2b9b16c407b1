#include "drawing/read_sheet.h"

#include "drawing/bracket.h"
#include "refusal.h"

namespace kumiki::drawing {
namespace {

std::string clean_file() { return dxf_file(entities(third_angle_sheet())); }

std::string replaced(const std::string& text, const std::string& from, const std::string& to) {
  std::string result;
  std::size_t at = 0;
  for (std::size_t next = 0; (next = text.find(from, at)) != std::string::npos;
       at = next + from.size()) {
    result += text.substr(at, next - at) + to;
  }
  return result + text.substr(at);
}

testing::AssertionResult is_refused(const std::string& text, const char* code, const char* words) {
  return refuses([&] { read_text(text); }, code, words);
}

TEST(ReadSheet, LineEndsMarksAndCommentsChangeNothing) {
  const std::string file = clean_file();
  for (const std::string& saved :
       {replaced(file, "\n", "\r\n"), replaced(file, "\n", "\r"), replaced(file, "\n", "  \r\r\n"),
        "\xEF\xBB\xBF" + file, "999\nmade by hand\n" + file, "\n\n" + file + "\n\x1A"}) {
    EXPECT_TRUE(shows_bracket(read_text(saved).front()));
  }
}

TEST(ReadSheet, Utf16IsReadInEitherByteOrder) {
  std::string little = "\xFF\xFE";
  std::string big = "\xFE\xFF";
  for (const char c : clean_file()) {
    little += {c, '\0'};
    big += {'\0', c};
  }
  EXPECT_TRUE(shows_bracket(read_text(little).front()));
  EXPECT_TRUE(shows_bracket(read_text(big).front()));
}

TEST(ReadSheet, ADecimalCommaIsAPoint) {
  const std::string file = dxf_file(entities(moved(third_angle_sheet(), {0.25, 0.75})));
  EXPECT_TRUE(shows_bracket(read_text(replaced(file, ".", ",")).front()));
}

TEST(ReadSheet, OtherKindsOfFileAreNamed) {
  EXPECT_TRUE(is_refused("AC1032\x01\x02", "unsupported-format", "part.dxf: this is a DWG file"));
  EXPECT_TRUE(
      is_refused("\n<!DOCTYPE html><html><svg/></html>", "unsupported-format", "HTML page"));
  EXPECT_TRUE(is_refused("GIF89a", "unsupported-format", "save it as PNG"));
  EXPECT_TRUE(is_refused("solid cube\n", "unsupported-format", "begins with \"solid cube\""));
}

TEST(ReadSheet, EveryCutWithinTheEntitiesIsRefused) {
  const std::string file = clean_file();
  for (std::size_t size = 1; size < file.find("ENDSEC") + 5; size += 7) {
    EXPECT_TRUE(is_refused(file.substr(0, size), "bad-drawing", "cut off")) << size;
  }
}

TEST(ReadSheet, ACutAfterTheEntitiesIsOnlyAWarning) {
  const Reading reading =
      read_text(section("ENTITIES", entities(third_angle_sheet())) + groups(0, "SECTION", 2))
          .front();
  EXPECT_TRUE(shows_bracket(reading));
  EXPECT_TRUE(warns(reading.warnings, "cut off"));
}

TEST(ReadSheet, AFaultNamesItsLine) {
  EXPECT_TRUE(is_refused(dxf_file(groups(0, "CIRCLE", 10, 0, 20, "nan", 40, 1)), "bad-drawing",
                         "line 10: group 20 needs a number but has \"nan\""));
  EXPECT_TRUE(is_refused(dxf_file(groups(0, "LINE", "ten", 0)), "bad-drawing",
                         "line 7: expected a group code"));
  EXPECT_TRUE(
      is_refused(dxf_file(groups(0, "LINE", 10, 0, 20, 0)), "bad-drawing", "lacks its group 11"));
  EXPECT_TRUE(is_refused(dxf_file(entities({circle({1e200, 0}, 1)})), "bad-drawing", "damaged"));
}

TEST(ReadSheet, ATangleOfLinesIsRefusedByName) {
  const Strokes tangle(3000, segment({0, 0}, {9, 9}));
  EXPECT_TRUE(is_refused(dxf_file(entities(tangle)), "bad-drawing", "part.dxf: too many lines"));
}

TEST(ReadSheet, EmptyFilesAndBareFramesAreCalledEmpty) {
  const std::string frame = entities(rectangle({0, 0}, {297, 210})) +
                            text_at({200, 9}, "Drawn by") + text_at({250, 9}, "Title");
  EXPECT_TRUE(is_refused(" \n", "empty-drawing", "the file is empty"));
  EXPECT_TRUE(is_refused(dxf_file(""), "empty-drawing", "the sheet is empty"));
  EXPECT_TRUE(is_refused(dxf_file(frame), "empty-drawing", "the sheet is empty"));
  EXPECT_TRUE(is_refused(dxf_file(groups(0, "3DSOLID")), "empty-drawing", "3dsolid"));
}

}  // namespace
}  // namespace kumiki::drawing
