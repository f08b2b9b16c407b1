#include "document/json.h"

#include <gtest/gtest.h>

#include "refusal.h"

namespace kumiki {
namespace {

testing::AssertionResult is_refused(const std::string& text, const std::string& words) {
  return refuses([&] { read_json(text); }, "invalid-json", words);
}

TEST(Json, SyntaxErrorNamesLineAndColumn) {
  EXPECT_TRUE(is_refused("{\r\n  \"a\": [1, 2,]\r\n}", "line 2, column 14: not valid JSON"));
  EXPECT_TRUE(is_refused("{\"a\": 1} x", "line 1, column 10"));
  EXPECT_TRUE(is_refused("{\n\"a\": [", "unexpected end of input"));
}

TEST(Json, ColumnsCountCharactersNotBytes) { EXPECT_TRUE(is_refused("[\"組木\" ?]", "column 7")); }

TEST(Json, DoubledKeyIsRefused) {
  EXPECT_TRUE(is_refused("{\"a\": {\"b\": 1},\n\"b\": 2,\n\"a\": 3}",
                         "line 3, column 3: the key \"a\" appears twice"));
}

TEST(Json, OverflowAndEmptinessAreNamed) {
  EXPECT_TRUE(is_refused("[1e999]", "too large"));
  EXPECT_TRUE(is_refused(" \n", "empty"));
}

TEST(Json, EndlessNestingIsRefused) {
  EXPECT_TRUE(refuses([] { read_json(std::string(1'000'000, '[')); }, "limit-exceeded", "nested"));
}

TEST(Json, KeyOrderDigitsAndTextSurviveWriting) {
  const std::string text =
      R"({ "z": 0.10, "a": [1e-3, -7, true, null, {}], "say": "\"組木\"\n\\\u0001" })";
  EXPECT_EQ(write_json(read_json(text)), text + "\n");
}

TEST(Json, EachPrimitiveHasItsOwnLine) {
  EXPECT_EQ(write_json(read_json(R"({"kumiki":1,"primitives":[{"id":"a"},{"id":"b"}]})")), R"({
  "kumiki": 1,
  "primitives": [
    { "id": "a" },
    { "id": "b" }
  ]
}
)");
}

TEST(Json, LongListOfNumbersFillsItsLines) {
  std::string text = "[1000";
  for (int i = 1; i < 160; ++i) text += ",1000";
  const std::string written = write_json(read_json(text + "]"));
  // Sixteen items of six characters fit after the indent, and each bracket has a line.
  EXPECT_EQ(std::count(written.begin(), written.end(), '\n'), 12);
  EXPECT_EQ(read_json(written).items.size(), 160U);
}

}  // namespace
}  // namespace kumiki
