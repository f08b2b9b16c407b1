#pragma once

#include <cstdint>
#include <string_view>

#include "topology/counts.h"

/// The Euler operators as changes of the counts (Masuda, table 3.2).
namespace kumiki::euler {

/// Each also stands for its inverse.
enum class Operator : std::uint8_t {
  make_vertex_complex,              ///< mvC
  make_edge_vertex,                 ///< mev
  make_edge_complex_hole,           ///< meCh
  make_face_kill_complex_hole,      ///< mfkCh
  make_face_complex_cavity,         ///< mfCc
  make_vertex_ring,                 ///< mvr
  make_volume_kill_complex_cavity,  ///< mVkCc
  make_vertex_volume_cavity,        ///< mvVc
  make_edge_volume_hole,            ///< meVh
  make_edge_kill_complex,           ///< mekC
  make_edge_kill_ring,              ///< mekr
  make_edge_kill_volume_cavity,     ///< mekVc
  make_face_kill_volume_hole,       ///< mfkVh
  split_edge,                       ///< spl_e
  split_face,                       ///< spl_f
  split_volume,                     ///< spl_V
  compound,                         ///< Any sum of the others.
};

/// The operator, by the name that it or its inverse has in the API. `compound` if there is none.
Operator operator_named(std::string_view name);

/// Throws `wrong-operator`, naming the one that fits, unless the counts changed by the row of
/// `wanted`, or of its inverse.
void require_row(Operator wanted, bool inverse, const Counts& before, const Counts& after);

}  // namespace kumiki::euler
