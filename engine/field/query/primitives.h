#pragma once

#include "field/query/shape.h"
#include "model/shapes/outline.h"

/// Shapes whose distances are exact, to their true surfaces.
namespace kumiki::field {

/// Solids with flat faces, sheets, wires and points, as they are. In two dimensions, only the last
/// two.
ShapePtr faceted_shape(Skin skin, int dimension = 3);

ShapePtr half_space(const HalfSpace& plane, int dimension);

/// In two dimensions.
ShapePtr profile_shape(const Profile& profile);

/// As the model file's `extrude` and `revolve`, which the other round primitives are cases of.
ShapePtr extruded_shape(const Profile& profile, double height);
ShapePtr revolved_shape(const Profile& profile, double degrees);

/// An uneven scale leaves only lower bounds. Precondition: it has three dimensions.
ShapePtr placed(ShapePtr shape, const Affine& placement);

/// The boundary of one primitive.
Skin skin_of(const Polyhedron& shape, const Affine& placement = {});

}  // namespace kumiki::field
