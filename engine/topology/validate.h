#pragma once

#include <string>

#include "topology/complex.h"

namespace kumiki {

/// The first broken invariant of links, loops, radial cycles, shells or trees; empty if none is.
std::string structure_fault(const Complex& complex);

/// The first two elements that overlap in space, or shell that lies in another volume than it
/// says; empty if there is none. Precondition: the structure is sound.
std::string embedding_fault(const Complex& complex);

/// Checks every invariant, exactly. It takes about as long as building the complex did.
inline std::string validate(const Complex& complex) {
  const std::string fault = structure_fault(complex);
  return fault.empty() ? embedding_fault(complex) : fault;
}

}  // namespace kumiki
