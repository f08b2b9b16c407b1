#pragma once

#include "model/door/exact_shape.h"
#include "topology/complex.h"

namespace kumiki {

struct EmbedRule {
  bool even_odd = false;
  bool mirrored = false;  ///< Whether the placement has turned the facets inside out.
};

/// Embeds the corners, then the edges, then the polygons, and names the primitive in the sources
/// of their elements. The shape meets itself as it meets the rest, so it may cross itself.
/// New faces are left loose.
void embed_shape(Complex& complex, Primitive primitive, const ExactShape& shape,
                 const EmbedRule& rule);

}  // namespace kumiki
