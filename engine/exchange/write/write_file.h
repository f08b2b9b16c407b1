#pragma once

#include <string>
#include <vector>

#include "exchange/part.h"

namespace kumiki::exchange {

struct WriteRequest {
  std::string format;  ///< An extension. For "3mf", the result is the package's model part.
  std::string name{};  ///< Of the file, without its extension.
  bool text = false;
  bool faceted = false;
  bool whole_faces = false;
  bool first_angle = false;
  std::string time{};  ///< As in ISO 8601.
};

struct WrittenFile {
  std::string bytes;
  std::string materials;  ///< The MTL file of an OBJ file that has colours.
  std::vector<std::string> notes;
};

/// Throws `no-solid` if the part has nothing that the format can hold.
WrittenFile write_file(Part part, const WriteRequest& request);

}  // namespace kumiki::exchange
