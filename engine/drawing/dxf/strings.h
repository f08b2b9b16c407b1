#pragma once

#include <string>
#include <string_view>

namespace kumiki::drawing::dxf {

/// A DXF string in UTF-8, with its \U+ escapes resolved. `code_page` is $DWGCODEPAGE in lower case.
/// Of Japanese and Chinese code pages, only the characters of drafting terms are known; the rest
/// become U+FFFD. Nothing but those terms and numbers is ever looked for in a string.
std::string decoded(std::string_view raw, std::string_view code_page);

/// A decoded TEXT or MTEXT string without its formatting codes.
std::string plain_text(std::string_view text);

}  // namespace kumiki::drawing::dxf
