#pragma once

#include <string>
#include <string_view>

/// A face of an operand is named by its primitive's id and its own name, as "lid:top".
namespace kumiki::field {

/// Whether `name` stands for a face. It may leave out the id, and the number of "side-2".
bool names_face(std::string_view name, std::string_view face);

/// Whether `name` stands for the edge between two faces: it names both, as "top/front", or either.
bool names_edge(std::string_view name, std::string_view one, std::string_view other);

/// The name of a face's copy on one side of a wall, as "lid:inner-top".
std::string on_side(const std::string& face, const std::string& side);

}  // namespace kumiki::field
