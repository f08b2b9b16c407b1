#include "sketch/solid/left_over.h"

namespace kumiki::sketch {

Tracing left_over(const Tracing& tracing, const Circuit& circuit, const std::vector<Vec3>& corners,
                  const Skin& skin) {
  std::vector<Dot> dots = tracing.dots;
  std::vector<bool> laid(dots.size());
  for (int i = 0; i < static_cast<int>(dots.size()); ++i) {
    for (std::size_t k = 0; k < corners.size(); ++k) {
      if (circuit.stops[k] != Stop{i, tracing.dots[i].vertex}) continue;
      dots[i] = {corners[k], skin.vertex_at(corners[k]), dots[i].eye};
      laid[i] = true;
    }
  }
  Tracing rest;
  std::vector<int> kept(dots.size(), -1);
  for (auto line : tracing.lines) {
    if (laid[line[0]] && laid[line[1]]) continue;
    for (int& dot : line) {
      if (kept[dot] < 0) {
        kept[dot] = static_cast<int>(rest.dots.size());
        rest.dots.push_back({dots[dot].at, dots[dot].vertex, dots[dot].eye});
      }
      dot = kept[dot];
    }
    rest.lines.push_back(line);
  }
  return rest;
}

}  // namespace kumiki::sketch
