#include <gtest/gtest.h>

#include "document/document.h"
#include "refusal.h"

namespace kumiki {
namespace {

testing::AssertionResult file_is_refused(const std::string& file, const std::string& code,
                                         const std::string& words) {
  return refuses([&] { Document().set(file); }, code, words);
}

std::string file_of(const std::string& primitives) {
  return R"({"kumiki": 1, "primitives": [)" + primitives + "]}";
}

/// For a file whose one primitive, "a", has these further keys.
testing::AssertionResult is_refused(const std::string& keys, const std::string& code,
                                    const std::string& words) {
  return file_is_refused(file_of(R"({"id": "a", )" + keys + "}"), code,
                         R"(primitive "a": )" + words);
}

testing::AssertionResult is_invalid(const std::string& keys, const std::string& words) {
  return is_refused(keys, "invalid-value", words);
}

std::string ball(const std::string& keys) { return R"("shape": "sphere", "radius": 1, )" + keys; }

TEST(Reading, OtherJsonIsNotAModel) {
  EXPECT_TRUE(file_is_refused("[1]", "not-a-model", "kumiki"));
  EXPECT_TRUE(file_is_refused(R"({"primitives": []})", "not-a-model", "kumiki"));
  EXPECT_TRUE(file_is_refused(R"({"kumiki": 1})", "missing-key", "primitives"));
  EXPECT_TRUE(file_is_refused(R"({"kumiki": "1"})", "invalid-value", "kumiki must be a number"));
}

TEST(Reading, NewerVersionIsNamedBeforeItsUnknownKeys) {
  EXPECT_TRUE(file_is_refused(R"({"sketches": [], "kumiki": 2})", "unsupported-version", "newer"));
}

TEST(Reading, SlipsGetASuggestion) {
  EXPECT_TRUE(is_refused(R"("shape": "sphere", "raduis": 1)", "unknown-key",
                         R"(unknown key "raduis"; did you mean "radius"?)"));
  EXPECT_TRUE(is_invalid(R"("shape": "Box")", R"(shape: "Box" is unknown; did you mean "box"?)"));
  EXPECT_TRUE(is_refused(R"("shap": "box")", "missing-key",
                         R"(the key "shape" is missing; is "shap" meant for it?)"));
  EXPECT_TRUE(is_refused(ball(R"("transform": [{"translat": [0, 0, 1]}])"), "unknown-key",
                         R"(transform[0]: unknown key "translat"; did you mean "translate"?)"));
}

TEST(Reading, KeyOfAnotherShapeIsRefusedWithTheRightOnes) {
  EXPECT_TRUE(is_refused(ball(R"("height": 2)"), "unknown-key",
                         R"(unknown key "height"; the keys are radius, id)"));
}

TEST(Reading, BadSizesNameTheKeyAndTheValue) {
  EXPECT_TRUE(
      is_invalid(R"("shape": "sphere", "radius": -5)", "radius must be greater than 0, not -5"));
  EXPECT_TRUE(is_invalid(R"("shape": "box", "size": [1, 0, 1])", "size[1] must be greater than 0"));
  EXPECT_TRUE(is_invalid(R"("shape": "box", "size": [1, 1])", "size must be a list of 3, not"));
  EXPECT_TRUE(is_invalid(R"("shape": "sphere", "radius": "5")", "radius must be a number"));
  EXPECT_TRUE(is_invalid(R"("shape": "sphere", "radius": 1e300)", "radius must be between"));
  EXPECT_TRUE(is_invalid(R"("shape": "cone", "radius": 0, "height": 1)", "radius must be greater"));
  EXPECT_TRUE(is_invalid(R"("shape": "torus", "radius": 2, "tubeRadius": 3)",
                         "tubeRadius must be at most the radius, 2, not 3"));
}

TEST(Reading, BadCommonKeysAreNamed) {
  EXPECT_TRUE(is_invalid(ball(R"("op": "cut")"), R"(op: "cut" is unknown; use one of add)"));
  EXPECT_TRUE(is_invalid(ball(R"("segments": 2)"), "segments must be a whole number from 3"));
  EXPECT_TRUE(is_invalid(ball(R"("priority": 0.5)"), "priority must be a whole number"));
  EXPECT_TRUE(is_invalid(ball(R"("suppressed": "false")"), "suppressed must be true or false"));
  EXPECT_TRUE(is_invalid(ball(R"("name": 7)"), "name must be text"));
  EXPECT_TRUE(is_invalid(ball(R"("only": ["a"])"), "only: it cannot act on itself"));
  EXPECT_TRUE(is_refused(ball(R"("only": ["b"])"), "unknown-id", "only: no primitive has the id"));
}

TEST(Reading, TransformsMustBeOrderedAndInvertible) {
  const auto step = [](const std::string& keys) { return ball("\"transform\": [{" + keys + "}]"); };
  EXPECT_TRUE(is_invalid(step(R"("scale": [1, 0, 1])"), "transform[0].scale[1]: a scale cannot"));
  EXPECT_TRUE(is_invalid(step(R"("scale": [1e-200, 1e-200, 1])"), "transform: its scale is too"));
  EXPECT_TRUE(is_invalid(step(R"("mirror": [0, 0, 0])"), "transform[0].mirror: a direction"));
  EXPECT_TRUE(is_invalid(step(R"("scale": [1, 1, 1], "rotate": [0, 0, 0])"),
                         "transform[0]: a step has exactly one"));
  EXPECT_TRUE(is_refused(step(R"("translate": [0, 1e5, 0])"), "out-of-range", "it reaches 100001"));
}

TEST(Reading, BadProfilesAndFacesAreNamed) {
  EXPECT_TRUE(is_invalid(R"("shape": "extrude", "height": 1, "profile": [[0, 0], [1, 0], [0, 1]])",
                         "profile[0]: a profile is a list of loops"));
  const std::string mesh = R"("shape": "mesh", "vertices": [[0, 0, 0], [1, 0, 0], [0, 1, 0]], )";
  EXPECT_TRUE(is_invalid(mesh + R"("faces": [[0, 1, 3]])",
                         "faces[0][2] must be a whole number from 0 to 2, not 3"));
  EXPECT_TRUE(is_invalid(mesh + R"("faces": [[0, 1, 2]], "surfaces": [], "faceSurfaces": [0])",
                         "faceSurfaces[0] must be null"));
  EXPECT_TRUE(is_refused(mesh + R"("faces": [[0, 1, 2]])", "invalid-shape", "the mesh is open"));
}

TEST(Reading, PrimitiveWithoutIdIsNamedByItsPlace) {
  EXPECT_TRUE(is_refused(R"("shape": "group", "primitives": [{"shape": "box"}])", "missing-key",
                         R"(primitives[0]: the key "id" is missing)"));
}

TEST(Reading, IdsAreUniqueAcrossGroups) {
  const std::string inner = R"({"id": "a", "shape": "point", "at": [0, 0, 0]})";
  EXPECT_TRUE(
      file_is_refused(file_of(R"({"id": "a", "shape": "group", "primitives": [)" + inner + "]}"),
                      "duplicate-id", R"("a")"));
}

TEST(Reading, GroupsNestSixtyFourDeep) {
  const auto nested = [](int depth) {
    std::string text;
    for (int level = 0; level < depth; ++level) {
      text += R"({"shape": "group", "id": ")" + std::to_string(level) + R"(", "primitives": [)";
    }
    for (int level = 0; level < depth; ++level) text += "]}";
    return file_of(text);
  };
  EXPECT_NO_THROW(Document().set(nested(64)));
  EXPECT_TRUE(file_is_refused(nested(65), "limit-exceeded", "nested"));
}

}  // namespace
}  // namespace kumiki
