#include "damage.h"

#include "document/reconstruction.h"

namespace kumiki {
namespace {

TEST(Damage, ADrawingWithStrayNumbersGivesASolidOrIsRefused) {
  expect_taken_or_refused(fixture("drawings/holes-01.dxf"), 25, [](const std::string& text) {
    OpenDrawing drawing({{"part.dxf", text}});
    drawing.solve({}, {});
    drawing.more(1);
  });
}

}  // namespace
}  // namespace kumiki
