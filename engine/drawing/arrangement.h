#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "drawing/survey.h"
#include "geometry/vec3.h"

namespace kumiki::drawing {

/// The directions in the model that run to the right and upward in a view as it is drawn.
struct Pose {
  Vec3 right;
  Vec3 up;

  /// The direction from the part to the eye.
  [[nodiscard]] Vec3 eye() const { return cross(right, up); }
};

/// The pose of a view that is drawn the usual way up.
Pose upright_pose(ViewName name);
ViewName name_of(const Pose& pose);

/// Whether views of these sizes, as they are drawn, agree on the axes that they share.
bool views_fit(const Pose& a, Vec2 size_a, const Pose& b, Vec2 size_b);

struct PosedView {
  std::size_t file = 0;
  std::size_t cluster = 0;
  Pose pose;
};

/// One way to take some clusters for views.
struct Arrangement {
  Projection projection = Projection::kThird;
  std::vector<PosedView> views;
  /// The views stand as one standard or the other would have them.
  bool standard = true;
  std::string warning;
};

/// The ways to fold a sheet's layout around the part, in the `only` angle or else in both. The
/// angle that the title block states comes first, or else the one that puts the plan in its usual
/// place.
std::vector<Arrangement> fold(const Survey& survey, const Layout& layout,
                              std::optional<Projection> only);

/// The ways to take one view from each sheet, in the order of `ViewName`. `scales` holds each
/// sheet's millimetres per unit. Throws the `bad-drawing` error where no views fit together.
std::vector<Arrangement> gather(const std::vector<Survey>& surveys,
                                const std::vector<double>& scales);

}  // namespace kumiki::drawing
