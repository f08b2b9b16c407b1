#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>

#include "drawing/dxf/records.h"
#include "drawing/reading.h"

namespace kumiki::drawing::dxf {

struct Layer {
  std::optional<Role> role;  ///< What its name says.
  std::string linetype;
  bool frozen = false;
  bool off = false;
};

struct Block {
  Vec3 base;
  std::span<const Record> entities;
};

/// The sections of a DXF file. It points into the records. All names are in lower case.
struct Document {
  std::string code_page;
  int units = 0;  ///< $INSUNITS
  bool imperial = false;
  double length_factor = 1;  ///< $DIMLFAC
  std::map<std::string, Layer> layers;
  std::map<std::string, Role> linetypes;
  /// The DIMLFAC of each dimension style.
  std::map<std::string, double> length_factors;
  std::map<std::string, Block> blocks;
  std::span<const Record> entities;
  /// The file has its EOF mark.
  bool complete = false;
};

/// Throws `Fault` where the file ends before its entities do.
Document read_document(const std::vector<Record>& records);

}  // namespace kumiki::drawing::dxf
