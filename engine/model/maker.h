#pragma once

#include <algorithm>
#include <tuple>

#include "model/expression.h"
#include "model/merged_model.h"
#include "topology/adjacency.h"

namespace kumiki {

/// The source that a face of the result is credited to: a present primitive with an effect that
/// holds the material behind the face, or else one that cut it; of several, the last.
/// `facing` is as the function of that name gives it.
inline const Source& maker_of(const MergedModel& model, const Expression& expression, Face face,
                              int facing) {
  const Complex& complex = model.complex();
  const std::vector<Primitive>& cover = complex[volume_of(complex, {face, facing < 0})].cover;
  const auto claim = [&](const Source& source) {
    const std::uint32_t rank = expression.rank(source.primitive);
    const bool holds = std::find(cover.begin(), cover.end(), source.primitive) != cover.end();
    return std::tuple(rank != 0, holds, rank);
  };
  const Sources& sources = complex[face].sources;
  return *std::max_element(sources.begin(), sources.end(),
                           [&](const Source& a, const Source& b) { return claim(a) < claim(b); });
}

}  // namespace kumiki
