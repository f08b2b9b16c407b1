#pragma once

#include "exchange/views/view.h"
#include "geometry/box_tree.h"

namespace kumiki::exchange::views {

/// Tells from the facets what is out of sight. It errs only within their sag of an outline.
class Occlusion {
 public:
  explicit Occlusion(const Scene& scene);

  /// Whether material lies in front of a point of a line on both sides of that line. `point` and
  /// the line's direction `along` are in the view's coordinates.
  [[nodiscard]] bool hides(const Vec3& point, const Vec3& along) const;

 private:
  struct Facet {
    std::array<Vec3, 3> corners;
    Vec3 normal;
    double margin = 0;  ///< A point of its own true surface may lie this far behind it.
  };

  [[nodiscard]] bool blocks(const Vec3& point, const Vec3& aside) const;

  double tolerance_;
  std::vector<Facet> facets_;
  BoxTree tree_;
};

}  // namespace kumiki::exchange::views
