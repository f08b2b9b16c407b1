// Cuts a square hole in a plate, and takes it out again.
#include <cstdio>

#include "document/document.h"

int main() {
  kumiki::Document document;
  document.add(R"({ "id": "plate", "shape": "box", "size": [60, 40, 8] })");
  document.add(R"({ "id": "hole", "op": "subtract", "shape": "cylinder", "radius": 5, "height": 8,
                    "segments": 4, "transform": [{ "translate": [30, 20, 0] }] })");
  const double drilled = document.tree().model().measure().volume;
  document.remove("hole");
  std::printf("drilled %.0f, whole %.0f\n", drilled, document.tree().model().measure().volume);
}
