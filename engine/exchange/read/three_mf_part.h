#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "exchange/read/soup.h"

/// One model part of a 3MF package, as it stands.
namespace kumiki::exchange::three_mf {

/// A component or a build item.
struct Use {
  std::string object;
  std::string part;  ///< Empty for the same part.
  Affine transform;
};

struct Object {
  std::string name;
  std::string type;
  std::vector<Vec3> vertices;
  std::vector<std::pair<Triangle, Paint>> triangles;
  std::vector<Use> components;
};

struct ModelPart {
  std::string title;
  double unit = 1;
  std::map<std::string, Object> objects;
  std::vector<Use> items;
};

/// Adds its notes and its precision to `soup`.
ModelPart read_model_part(std::string_view bytes, Soup& soup);

/// A path in a package, as `read_3mf` takes it.
std::string part_name(std::string_view path);

}  // namespace kumiki::exchange::three_mf
