#pragma once

#include <string>

#include "exchange/part.h"

/// The writers of mesh formats. Each returns the bytes of a file.
/// Precondition of the indexed ones: the skin has no multiple edges.
namespace kumiki::exchange {

/// In millimetres. The binary form leaves out triangles that collapse in single precision.
std::string write_stl(const Part& part, bool text);

/// In millimetres, with an object for each body. `materials` is the name of the file that holds
/// `write_mtl`. For `for_fans`, see `polygons_of`.
std::string write_obj(const Part& part, const std::string& materials, bool for_fans);

/// Empty if no face has a colour.
std::string write_mtl(const Part& part);

/// The model part of a 3MF package.
std::string write_3mf_model(const Part& part);

/// Binary glTF 2.0, in metres with Y up, and with the normals of the true surfaces.
std::string write_glb(const Part& part);

/// VRML97. The coordinates are the model's, within a transform to metres with Y up.
std::string write_vrml(const Part& part, bool for_fans);

}  // namespace kumiki::exchange
