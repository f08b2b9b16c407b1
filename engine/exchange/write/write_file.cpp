#include "exchange/write/write_file.h"

#include <algorithm>

#include "exchange/brep/recover.h"
#include "exchange/step/write_step.h"
#include "exchange/text.h"
#include "exchange/topology/domains.h"
#include "exchange/views/write_drawing.h"
#include "exchange/write/meshes.h"
#include "geometry/error.h"

namespace kumiki::exchange {
namespace {

/// A surface whose facets lie this share of their width from it has six sides or fewer.
constexpr double kPolygonSag = 0.12;

Format format_named(const WriteRequest& request) {
  for (const auto& [name, format] :
       {std::pair{"stl", Format::stl},
        {"obj", Format::obj},
        {"3mf", Format::three_mf},
        {"glb", Format::glb},
        {"wrl", Format::vrml},
        {"step", request.faceted ? Format::faceted_step : Format::step}}) {
    if (request.format == name) return format;
  }
  throw Error("unsupported-format", "this format cannot be written");
}

brep::Boundary true_boundary(const brep::Skin& skin, brep::Seams seams, WrittenFile& file) {
  brep::Boundary boundary = recover_boundary(skin, seams);
  if (boundary.unfitted > 0) {
    file.notes.push_back(fill(
        "% written as facets, since the true surfaces do not meet there as the facets do; more "
        "segments may help.",
        {counted(boundary.unfitted, "curved face")}));
  }
  const auto is_polygon = [](const brep::BoundaryFace& face) {
    return face.surface.curved() && !face.triangles.empty() && face.sag > kPolygonSag * face.reach;
  };
  if (std::any_of(boundary.faces.begin(), boundary.faces.end(), is_polygon)) {
    file.notes.emplace_back(
        "A round shape of six segments or fewer came out round; to keep a polygon, extrude it.");
  }
  return boundary;
}

}  // namespace

WrittenFile write_file(Part part, const WriteRequest& request) {
  const bool needs_faces = request.format == "stl" || request.format == "3mf";
  if (part.skin.positions.empty() || (needs_faces && part.skin.triangles.empty())) {
    throw Error("no-solid", "the result has no faces, so there is nothing to write");
  }
  WrittenFile file;
  if (request.format == "svg" || request.format == "dxf") {
    const brep::Boundary boundary = true_boundary(part.skin, brep::Seams::none, file);
    file.bytes =
        write_drawing(part, boundary, {request.format == "dxf", request.first_angle}, file.notes);
    return file;
  }
  const Format format = format_named(request);
  for (const Lack& lack : lacks_of(format, take_census(part.skin)))
    file.notes.push_back(lack.message);
  if (format == Format::step) {
    file.bytes =
        write_step(part, true_boundary(part.skin, brep::Seams::cut, file), false, request.time);
  }
  if (format == Format::faceted_step) {
    file.bytes = write_step(part, faceted_boundary(part.skin), true, request.time);
  }
  if (format == Format::stl) file.bytes = write_stl(part, request.text);
  halve_multiple_edges(part.skin);
  if (format == Format::three_mf) file.bytes = write_3mf_model(part);
  if (format == Format::glb) file.bytes = write_glb(part);
  if (format == Format::vrml) file.bytes = write_vrml(part, !request.whole_faces);
  if (format == Format::obj) {
    const std::string materials = (request.name.empty() ? "part" : request.name) + ".mtl";
    file.bytes = write_obj(part, materials, !request.whole_faces);
    file.materials = write_mtl(part);
  }
  return file;
}

}  // namespace kumiki::exchange
