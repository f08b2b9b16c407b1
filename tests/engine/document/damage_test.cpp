#include "damage.h"

#include "document/document.h"
#include "topology/validate.h"

namespace kumiki {
namespace {

TEST(Damage, AModelFileIsRefusedWithNothingLostOrGivesAValidComplex) {
  Document document;
  int opened = 0;
  expect_taken_or_refused(fixture("models/version-1.kumiki.json"), 600, [&](const auto& text) {
    const std::string before = document.text();
    try {
      document.set(text);
    } catch (const Error&) {
      EXPECT_EQ(document.text(), before);
      throw;
    }
    if (++opened % 8 == 0) {
      EXPECT_EQ(validate(document.tree().model().merged().complex()), "");
    }
  });
}

}  // namespace
}  // namespace kumiki
