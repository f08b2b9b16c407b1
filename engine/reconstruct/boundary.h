#pragma once

#include <vector>

#include "reconstruct/cells.h"
#include "reconstruct/circuit.h"

namespace kumiki::reconstruct {

/// Two wings of an edge that make a line in some view when both bound the solid.
struct Joint {
  enum class Kind {
    crease,   ///< The true surfaces meet at an angle.
    tangent,  ///< Two true surfaces run into each other smoothly.
    facets,   ///< Both are facets of one curved surface.
  };

  Kind kind = Kind::crease;
  const Wing* first = nullptr;
  const Wing* second = nullptr;
  Literal present;
};

/// Whether an edge makes a line in a view.
struct Showing {
  Literal must;  ///< It is a crease or a silhouette.
  Literal may;   ///< That, or a tangent edge or a seam, which some draw and some do not.
};

/// The boundary of a solid as a function of which cells are material (Masuda 6.7.2).
class Boundary {
 public:
  /// `material` holds a literal for each volume, by index.
  Boundary(const Cells& cells, std::vector<Literal> material, Circuit& circuit);

  [[nodiscard]] const Cells& cells() const { return cells_; }
  [[nodiscard]] Circuit& circuit() const { return circuit_; }
  [[nodiscard]] Literal material(Volume cell) const { return material_[cell.index]; }
  [[nodiscard]] const std::vector<Joint>& joints(std::size_t edge) const { return joints_[edge]; }

  [[nodiscard]] Literal parts(Volume a, Volume b) const {
    return circuit_.differ(material(a), material(b));
  }
  [[nodiscard]] Showing showing(std::size_t edge, int sight) const;
  /// More than two faces of the solid meet at the edge.
  [[nodiscard]] Literal non_manifold(std::size_t edge) const;
  /// The joint is present, with air in its smaller angle.
  [[nodiscard]] Literal concave(const Joint& joint) const;

 private:
  const Cells& cells_;
  std::vector<Literal> material_;
  Circuit& circuit_;
  std::vector<std::vector<Joint>> joints_;
};

/// A facet whose normal has a smaller component along the line of sight is seen edge-on.
constexpr double kEdgeOn = 1e-6;

}  // namespace kumiki::reconstruct
