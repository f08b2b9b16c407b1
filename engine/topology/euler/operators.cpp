#include "topology/euler/operators.h"

#include <algorithm>
#include <array>
#include <string>

#include "geometry/error.h"

namespace kumiki::euler {
namespace {

/// v, e, f, r, V, Vh, Vc, C, Ch, Cc.
using Terms = std::array<int, 10>;

struct Row {
  Terms change;
  const char* name;
  const char* inverse;
};

/// In the order of `Operator`.
constexpr std::array<Row, 16> kRows{{
    {{1, 0, 0, 0, 0, 0, 0, 1, 0, 0}, "makeVertexComplex", "killVertexComplex"},
    {{1, 1, 0, 0, 0, 0, 0, 0, 0, 0}, "makeEdgeVertex", "killEdgeVertex"},
    {{0, 1, 0, 0, 0, 0, 0, 0, 1, 0}, "makeEdgeComplexHole", "killEdgeComplexHole"},
    {{0, 0, 1, 0, 0, 0, 0, 0, -1, 0}, "makeFaceKillComplexHole", "killFaceMakeComplexHole"},
    {{0, 0, 1, 0, 0, 0, 0, 0, 0, 1}, "makeFaceComplexCavity", "killFaceComplexCavity"},
    {{1, 0, 0, 1, 0, 0, 0, 0, 0, 0}, "makeVertexRing", "killVertexRing"},
    {{0, 0, 0, 0, 1, 0, 0, 0, 0, -1}, "makeVolumeKillComplexCavity", "killVolumeMakeComplexCavity"},
    {{1, 0, 0, 0, 0, 0, 1, 0, 0, 0}, "makeVertexVolumeCavity", "killVertexVolumeCavity"},
    {{0, 1, 0, 0, 0, 1, 0, 0, 0, 0}, "makeEdgeVolumeHole", "killEdgeVolumeHole"},
    {{0, 1, 0, 0, 0, 0, 0, -1, 0, 0}, "makeEdgeKillComplex", "killEdgeMakeComplex"},
    {{0, 1, 0, -1, 0, 0, 0, 0, 0, 0}, "makeEdgeKillRing", "killEdgeMakeRing"},
    {{0, 1, 0, 0, 0, 0, -1, 0, 0, 0}, "makeEdgeKillVolumeCavity", "killEdgeMakeVolumeCavity"},
    {{0, 0, 1, 0, 0, -1, 0, 0, 0, 0}, "makeFaceKillVolumeHole", "killFaceMakeVolumeHole"},
    {{1, 1, 0, 0, 0, 0, 0, 0, 0, 0}, "splitEdge", "mergeEdges"},
    {{0, 1, 1, 0, 0, 0, 0, 0, 0, 0}, "splitFace", "mergeFaces"},
    {{0, 0, 1, 0, 1, 0, 0, 0, 0, 0}, "splitVolume", "mergeVolumes"},
}};

Terms terms_of(const Counts& c) {
  return {c.vertices,     c.edges,    c.faces,    c.rings,    c.volumes,
          c.volume_holes, c.cavities, c.betti[0], c.betti[1], c.betti[2]};
}

Terms difference(const Counts& from, const Counts& to) {
  Terms change = terms_of(to);
  const Terms start = terms_of(from);
  for (std::size_t i = 0; i < change.size(); ++i) change[i] -= start[i];
  return change;
}

std::string in_words(const Terms& change) {
  constexpr std::array kWords{"vertices",      "edges",           "faces",           "rings",
                              "volumes",       "volume holes",    "volume cavities", "complexes",
                              "complex holes", "complex cavities"};
  std::string text;
  for (std::size_t i = 0; i < change.size(); ++i) {
    if (change[i] == 0) continue;
    text += (text.empty() ? "" : ", ") + std::string(kWords[i]) + (change[i] > 0 ? " +" : " ") +
            std::to_string(change[i]);
  }
  return text;
}

std::string fitting_operator(const Terms& made, bool inverse) {
  // From the end, since what was asked to make only a vertex and gained an edge has split one.
  const auto row = std::find_if(kRows.rbegin(), kRows.rend(),
                                [&](const Row& other) { return other.change == made; });
  if (row != kRows.rend()) return inverse ? row->inverse : row->name;
  return std::string("the compound ") + (inverse ? "kill" : "make") +
         (made[2] != 0 ? "Face" : "Volume");
}

}  // namespace

Operator operator_named(std::string_view name) {
  std::size_t at = 0;
  while (at < kRows.size() && name != kRows[at].name && name != kRows[at].inverse) ++at;
  return static_cast<Operator>(at);
}

void require_row(Operator wanted, bool inverse, const Counts& before, const Counts& after) {
  if (wanted == Operator::compound) return;
  const Terms made = inverse ? difference(after, before) : difference(before, after);
  if (made == kRows[static_cast<std::size_t>(wanted)].change) return;
  throw Error("wrong-operator", "here the change would be " + in_words(difference(before, after)) +
                                    "; use " + fitting_operator(made, inverse));
}

}  // namespace kumiki::euler
