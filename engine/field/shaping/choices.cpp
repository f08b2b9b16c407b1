#include "field/shaping/choices.h"

#include <algorithm>

#include "field/shaping/creases.h"

namespace kumiki::field {

Choices choices_of(const Skin& skin) {
  Choices choices;
  for (const Skin::Triangle& triangle : skin.triangles) {
    std::vector<Vec3>& corners = choices.faces[skin.patch_of(triangle).name];
    for (const Vec3& corner : skin.corners_of(triangle)) corners.push_back(corner);
  }
  for (const Crease& crease : creases_of(skin)) {
    const auto [one, other] = std::minmax(crease.banks[0].patch->name, crease.banks[1].patch->name);
    std::vector<Vec3>& ends = choices.edges[std::string(one).append("/").append(other)];
    for (const std::uint32_t end : crease.ends) ends.push_back(skin.positions[end]);
  }
  return choices;
}

}  // namespace kumiki::field
