#pragma once

#include <vector>

#include "model/mesh_chunk.h"
#include "model/model.h"

namespace kumiki {

/// A part of a model that is drawn by itself, as in an exploded view.
struct ModelPiece {
  Volume cell;  ///< Unset for the result's sheets, wires and points.
  MeshChunk mesh;
};

/// Each cell that lies in a solid, with all its walls, and then the result's thin parts, if it has
/// any. Tidies the model.
std::vector<ModelPiece> pieces_of(Model& model);

}  // namespace kumiki
