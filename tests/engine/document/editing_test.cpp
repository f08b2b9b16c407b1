#include <gtest/gtest.h>

#include "document/document.h"
#include "model/shapes/solids.h"
#include "refusal.h"

namespace kumiki {
namespace {

constexpr const char* kFile = R"({
  "kumiki": 1,
  "primitives": [
    { "shape": "box", "id": "plate", "size": [10.0, 10, 2], "attributes": { "z": 1, "a": [] } },
    {
      "id": "ribs",
      "shape": "group",
      "primitives": [
        { "id": "long", "shape": "box", "size": [10, 1, 1] },
        { "id": "short", "shape": "box", "size": [1, 5, 1] }
      ],
      "transform": [{ "translate": [0, 0, 2] }]
    },
    { "id": "cut", "op": "subtract", "shape": "box", "size": [1, 1, 9] }
  ]
}
)";

/// The plate holds 200 and the ribs 14. The cut takes 2 from the plate and 1 from the ribs.
class Editing : public testing::Test {
 protected:
  Editing() { document.set(kFile); }

  void expect(double volume, std::size_t further_merges) {
    EXPECT_NEAR(document.tree().model().measure().volume, volume, 1e-6);
    EXPECT_EQ(document.tree().merges(), 4 + further_merges);
  }

  [[nodiscard]] bool saves(const std::string& words) const {
    return document.text().find(words) != std::string::npos;
  }

  Document document;
};

TEST_F(Editing, FileIsSavedAsItWasWritten) { EXPECT_EQ(document.text(), kFile); }

TEST_F(Editing, RemovalMergesNothing) {
  document.remove("short");
  expect(207, 0);
  document.remove("plate");
  expect(9, 0);
  document.remove("ribs");
  expect(0, 0);
}

TEST_F(Editing, OrderOperatorAndLabelsMergeNothing) {
  document.move("cut", 1);
  expect(212, 0);
  document.update("cut", R"({"priority": 1, "name": "Cut", "color": "red"})");
  expect(211, 0);
  document.update("cut", R"({"only": ["plate"]})");
  expect(212, 0);
  document.update("cut", R"({"only": null, "op": "add"})");
  expect(220, 0);
  document.update("ribs", R"({"suppressed": true})");
  expect(207, 0);
}

TEST_F(Editing, AFlatListIsEditedOnePrimitiveAtATime) {
  document.remove("ribs");
  expect(198, 0);
  document.update("cut", R"({"op": "add"})");
  expect(207, 0);
  document.update("plate", R"({"suppressed": true})");
  expect(9, 0);
  document.update("plate", R"({"suppressed": null})");
  document.update("cut", R"({"op": "intersect"})");
  expect(2, 0);
  document.roll_back("plate");
  document.update("cut", R"({"op": "subtract"})");
  expect(200, 0);
  document.remove("plate");
  expect(0, 0);
  document.update("cut", R"({"op": "add"})");
  expect(9, 0);
  EXPECT_FALSE(saves("plate"));
}

TEST_F(Editing, ChangeMergesThatPrimitiveOnly) {
  document.update("short", R"({"size": [1, 8, 1]})");
  expect(214, 1);
}

TEST_F(Editing, MovingAGroupMergesItsMembers) {
  document.update("ribs", R"({"transform": [{"translate": [0, 0, 20]}]})");
  expect(212, 2);
}

TEST_F(Editing, AddedMemberTakesItsGroupsPlacement) {
  document.add(R"({"id": "post", "shape": "box", "size": [2, 2, 1]})", "ribs", 0);
  expect(212, 1);
  EXPECT_EQ(document.tree().nodes()[1].members[0].id(), "post");
}

TEST_F(Editing, UndoMergesOnlyWhatWasChanged) {
  document.update("plate", R"({"size": [10, 10.0, 2.0], "color": "red"})");
  document.update("long", R"({"size": [4, 1, 1]})");
  document.move("plate", 2);
  document.set(kFile);
  expect(211, 2);
  EXPECT_EQ(document.text(), kFile);
}

TEST_F(Editing, LocalBooleanStaysLocalWhenItsTargetGoes) {
  document.update("cut", R"({"only": ["long", "short"]})");
  document.remove("ribs");
  expect(200, 0);
  EXPECT_TRUE(saves(R"("only": [])"));
}

TEST_F(Editing, NewIdIsFollowedByLocalBooleans) {
  document.update("cut", R"({"only": ["plate"]})");
  document.update("plate", R"({"id": "base"})");
  expect(212, 1);
  EXPECT_TRUE(saves(R"("only": ["base"])"));
}

TEST_F(Editing, GroupCanBecomeAShape) {
  document.update("cut", R"({"only": ["long", "ribs"]})");
  document.update("ribs", R"({"shape": "box", "primitives": null, "size": [2, 2, 2]})");
  expect(206, 1);
  EXPECT_TRUE(saves(R"("only": ["ribs"])"));
}

TEST_F(Editing, RefusedEditTouchesNothing) {
  const auto push_out = [&] {
    document.update("ribs", R"({"transform": [{"scale": [1, 5e4, 1]}]})");
  };
  EXPECT_TRUE(refuses(push_out, "out-of-range", R"(primitive "short")"));
  EXPECT_TRUE(
      refuses([&] { document.update("cut", R"({"id": "long"})"); }, "duplicate-id", "long"));
  EXPECT_TRUE(refuses([&] { document.move("long", 2); }, "invalid-argument", "from 0 to 1"));
  expect(211, 0);
  EXPECT_EQ(document.text(), kFile);
}

TEST_F(Editing, ModelIsBuiltAnewIfTheKernelFailsMidway) {
  // A corner that is no number passes the document's own check, and the kernel refuses it.
  Nodes next = document.tree().nodes();
  Entry faulty = *next[0].entry;
  faulty.transform = translation({1, 0, 0});
  faulty.make = [](int) { return make_box({1, 1, std::nan("")}); };
  next[0].entry = std::make_shared<const Entry>(faulty);
  EXPECT_TRUE(refuses([&] { document.tree().replace(next); }, "out-of-range", "plate"));
  expect(211, 4);
  EXPECT_EQ(document.text(), kFile);
}

}  // namespace
}  // namespace kumiki
