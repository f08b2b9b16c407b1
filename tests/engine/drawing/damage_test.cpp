#include "damage.h"

#include "drawing/bracket.h"

namespace kumiki::drawing {
namespace {

// Each file has a bracket's views, and beside them one of each kind of entity or element.

TEST(Damage, ADxfFileIsReadOrRefused) {
  expect_taken_or_refused(fixture("damage/every-entity.dxf"), 300,
                          [](const auto& text) { read_text(text); });
}

TEST(Damage, AnSvgFileIsReadOrRefused) {
  expect_taken_or_refused(fixture("damage/every-element.svg"), 300,
                          [](const auto& text) { read_text(text); });
}

}  // namespace
}  // namespace kumiki::drawing
