#pragma once

#include <string>
#include <vector>

#include "drawing/arrangement.h"
#include "drawing/reading.h"

namespace kumiki::drawing {

/// Throws `empty-drawing` where a sheet shows no part, and `one-view` where it should hold all the
/// views but no two line up.
void require_views(const Survey& survey, bool whole_drawing);

/// What the user should know of an arrangement: sections, views left unused, an unusual layout.
std::vector<std::string> remarks_on(const Arrangement& arrangement, const std::vector<View>& views,
                                    const std::vector<Survey>& surveys);

}  // namespace kumiki::drawing
