#pragma once

#include <string>
#include <vector>

#include "document/exchange/part_of.h"

namespace kumiki {

struct ExportRequest {
  std::string format;  ///< An extension. For "3mf", the result is the package's model part.
  std::string name;    ///< Of the file, without its extension.
  Paints paints;
  bool text = false;
  bool faceted = false;
  bool whole_faces = false;
  bool first_angle = false;
  std::string time;  ///< As in ISO 8601.
};

struct ExportedFile {
  std::string bytes;
  std::string materials;  ///< The MTL file of an OBJ file that has colours.
  std::vector<std::string> notes;
};

/// Throws `no-solid` if the result has nothing that the format can hold.
ExportedFile export_file(Document& document, const ExportRequest& request);

/// As `exchange::format_report`, for the result.
std::string format_report(Model& model);

}  // namespace kumiki
