#pragma once

#include "drawing/pdf/page.h"
#include "drawing/picture/trace.h"

namespace kumiki::drawing::pdf {

/// The lines and texts of a page, in points. A page that is only a picture is traced, and its
/// sheet is in pixels; no other has a backdrop.
/// Throws `empty-drawing`, `bad-drawing`, and the errors of `picture::trace`.
picture::Traced read_page(const Page& page, const picture::Progress& progress = {});

}  // namespace kumiki::drawing::pdf
