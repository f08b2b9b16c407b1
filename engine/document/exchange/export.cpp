#include "document/exchange/export.h"

#include "exchange/topology/domains.h"
#include "exchange/write/meshes.h"
#include "geometry/error.h"

namespace kumiki {
namespace {

using exchange::Format;

Format format_of(const ExportRequest& request) {
  for (const auto& [name, format] : {std::pair{"stl", Format::stl},
                                     {"obj", Format::obj},
                                     {"3mf", Format::three_mf},
                                     {"glb", Format::glb},
                                     {"wrl", Format::vrml}}) {
    if (request.format == name) return format;
  }
  throw Error("unsupported-format", "this format cannot be written");
}

}  // namespace

ExportedFile export_file(Document& document, const ExportRequest& request) {
  const Format format = format_of(request);
  exchange::Part part = part_of(document, request.paints, request.name);
  if (part.skin.positions.empty() ||
      (part.skin.triangles.empty() && (format == Format::stl || format == Format::three_mf))) {
    throw Error("no-solid", "the result has no faces, so there is nothing to write");
  }
  ExportedFile file;
  for (const exchange::Lack& lack : lacks_of(format, exchange::take_census(part.skin)))
    file.notes.push_back(lack.message);
  if (format != Format::stl) halve_multiple_edges(part.skin);
  if (format == Format::stl) file.bytes = write_stl(part, request.text);
  if (format == Format::three_mf) file.bytes = write_3mf_model(part);
  if (format == Format::glb) file.bytes = write_glb(part);
  if (format == Format::vrml) file.bytes = write_vrml(part, !request.whole_faces);
  if (format == Format::obj) {
    file.bytes = write_obj(part, (request.name.empty() ? "part" : request.name) + ".mtl",
                           !request.whole_faces);
    file.materials = write_mtl(part);
  }
  return file;
}

std::string format_report(Model& model) {
  const exchange::Census census = exchange::take_census(brep::make_skin(model));
  return format_report(census, census.graph);
}

}  // namespace kumiki
