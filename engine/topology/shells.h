#pragma once

#include <vector>

#include "topology/complex.h"

namespace kumiki {

/// Puts the sides of the loose faces into shells, and splits the volumes that they cut.
/// The parts inherit the cover.
void update_shells(Complex& complex);

/// Frees faces, and joins the volumes that they parted. Precondition: those have equal covers.
void kill_faces(Complex& complex, const std::vector<Face>& faces);

}  // namespace kumiki
