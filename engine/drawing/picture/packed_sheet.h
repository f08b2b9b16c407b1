#pragma once

#include <string>
#include <string_view>

#include "drawing/sheet.h"

/// A sheet as bytes, which stand in for a picture or a PDF page so that it is traced only once.
/// They pass between calls into one build of the engine, and are never stored.
namespace kumiki::drawing {

/// The warnings of `sheet` do not name its file yet.
std::string packed(Sheet sheet);

bool is_packed_sheet(std::string_view bytes);

/// Throws `bad-drawing` if the bytes are cut off or altered.
Sheet unpacked_sheet(const std::string& name, std::string_view bytes);

}  // namespace kumiki::drawing
