#pragma once

#include "drawing/pdf/page.h"
#include "drawing/sheet.h"

namespace kumiki::drawing::pdf {

/// The marks and arrowheads of a page's paths. Stroked paths are lines, slim filled triangles are
/// arrowheads, thin filled bars are lines too, and patterns are hatching. Other fills, outlined
/// text among them, are left out. Throws `bad-drawing` for more lines than a drawing may have.
Sheet painted(const Page& page);

}  // namespace kumiki::drawing::pdf
