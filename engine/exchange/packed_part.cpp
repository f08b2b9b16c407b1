#include "exchange/packed_part.h"

#include <cstring>
#include <type_traits>

namespace kumiki::exchange {
namespace {

/// Hands each run of plain bytes to `copy`, which reads or writes it. Sizes go before contents.
template <class Item, class Copy>
void transfer(Item& item, const Copy& copy) {
  if constexpr (std::is_trivially_copyable_v<Item>) {
    copy(&item, sizeof item);
  } else if constexpr (std::is_same_v<Item, brep::SkinBody>) {
    transfer(item.solid, copy);
    transfer(item.shells, copy);
  } else {
    std::size_t size = item.size();
    transfer(size, copy);
    item.resize(size);
    for (auto& member : item) transfer(member, copy);
  }
}

template <class Copy>
void transfer_part(Part& part, const Copy& copy) {
  brep::Skin& skin = part.skin;
  const auto each = [&](auto&... items) { (transfer(items, copy), ...); };
  each(part.name, part.body_names, skin.positions, skin.triangles, skin.twins, skin.surfaces,
       skin.bodies, skin.wires, skin.points, skin.split_edges, skin.split_vertices);
}

}  // namespace

std::string packed(Part part) {
  std::string bytes;
  transfer_part(part, [&](const void* data, std::size_t size) {
    bytes.append(static_cast<const char*>(data), size);
  });
  return bytes;
}

Part unpacked(std::string_view bytes) {
  Part part;
  transfer_part(part, [&](void* data, std::size_t size) {
    std::memcpy(data, bytes.data(), size);
    bytes.remove_prefix(size);
  });
  return part;
}

}  // namespace kumiki::exchange
