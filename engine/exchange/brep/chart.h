#pragma once

#include <vector>

#include "exchange/brep/boundary.h"

/// A face's loops in the two parameters of its surface: the angle about the axis as x, and the
/// height, the latitude or the angle about the tube as y.
namespace kumiki::brep {

struct ChartedLoop {
  std::vector<Vec3> points;  ///< The angles go on past a whole turn.
  int turns = 0;             ///< How often it goes about the axis.
  int tube_turns = 0;
  double area = 0;  ///< Positive for an outer loop, and negative for a ring.
  bool meets_axis = false;

  [[nodiscard]] bool wraps() const { return turns != 0 || tube_turns != 0; }
  [[nodiscard]] bool encloses(const Vec3& point) const;
};

/// Whether a seam at this angle keeps clear of the loops that do not go about the axis.
bool is_clear(const std::vector<ChartedLoop>& loops, double angle);

/// Gives a sphere an axis whose poles keep clear of the face's edges, and any face a seam that
/// keeps clear of the face, or else of its rings. Returns its loops in those terms.
std::vector<ChartedLoop> chart_face(Boundary& boundary, const Skin& skin, Index id);

}  // namespace kumiki::brep
