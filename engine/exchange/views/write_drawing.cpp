#include "exchange/views/write_drawing.h"

#include <algorithm>

#include "exchange/text.h"
#include "exchange/views/sheet.h"
#include "geometry/error.h"

namespace kumiki::exchange {
namespace {

/// With more shallow creases than this, a part is taken for a mesh of curved surfaces.
constexpr std::ptrdiff_t kMostShallowCreases = 200;

bool is_smooth_mesh(const brep::Boundary& boundary) {
  const auto is_shallow = [&](const brep::BoundaryEdge& edge) {
    if (edge.right == kNone) return false;
    const brep::BoundaryFace& a = boundary.faces[edge.left];
    const brep::BoundaryFace& b = boundary.faces[edge.right];
    return a.tag == 0 && b.tag == 0 && dot(a.surface.axis, b.surface.axis) > 0.98;
  };
  return std::count_if(boundary.edges.begin(), boundary.edges.end(), is_shallow) >
         kMostShallowCreases;
}

}  // namespace

std::string write_drawing(const Part& part, const brep::Boundary& boundary,
                          const DrawingOptions& options, std::vector<std::string>& notes) {
  const brep::Skin& skin = part.skin;
  if (skin.triangles.empty() && skin.wires.empty()) {
    throw Error("no-solid", "the result has only points, so there is nothing to draw");
  }
  const bool smooth_mesh = is_smooth_mesh(boundary);
  if (smooth_mesh)
    notes.emplace_back("It is a dense mesh, so creases of less than 20° are not drawn.");
  if (boundary.free_form > 0) {
    notes.push_back(fill("% drawn from facets, without true arcs.",
                         {counted(boundary.free_form, "free-form face")}));
  }
  if (!skin.points.empty())
    notes.push_back(fill("% left out.", {counted(skin.points.size(), "point")}));
  const views::Sheet sheet =
      views::make_sheet(skin, boundary, part.name, options.first_angle, smooth_mesh);
  return options.dxf ? dxf_of(sheet) : svg_of(sheet);
}

}  // namespace kumiki::exchange
