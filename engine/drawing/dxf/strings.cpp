#include "drawing/dxf/strings.h"

#include <algorithm>
#include <cstdlib>

#include "drawing/text.h"

namespace kumiki::drawing::dxf {
namespace {

constexpr std::u32string_view kShiftJisCharacters =
    U"かくれ隠破線中心鎖寸法ハッチ図枠表題補助文字尺度縮第一三角断面φ";
constexpr std::u16string_view kShiftJisCodes =
    u"\x82A9\x82AD\x82EA\x8942\x946A\x90FC\x9286\x9053\x8DBD\x90A1\x9640\x836E\x8362\x8360\x907D"
    u"\x9867\x955C\x91E8\x95E2\x8F95\x95B6\x8E9A\x8EDA\x9378\x8F6B\x91E6\x88EA\x8E4F\x8A70\x9266"
    u"\x96CA\x83D3";
constexpr std::u32string_view kGbkCharacters =
    U"虚线隐藏中心点划画尺寸标注剖面图框题辅助文字比例第一三角φΦ";
constexpr std::u16string_view kGbkCodes =
    u"\xD0E9\xCFDF\xD2FE\xB2D8\xD6D0\xD0C4\xB5E3\xBBAE\xBBAD\xB3DF\xB4E7\xB1EA\xD7A2\xC6CA\xC3E6"
    u"\xCDBC\xBFF2\xCCE2\xB8A8\xD6FA\xCEC4\xD7D6\xB1C8\xC0FD\xB5DA\xD2BB\xC8FD\xBDC7\xA6D5\xA6B5";

constexpr char32_t kUnknown = 0xFFFD;

char32_t from_double_byte(unsigned code, bool japanese) {
  const std::size_t at = (japanese ? kShiftJisCodes : kGbkCodes).find(static_cast<char16_t>(code));
  if (at == std::u16string_view::npos) return kUnknown;
  return (japanese ? kShiftJisCharacters : kGbkCharacters)[at];
}

std::string from_code_page(std::string_view raw, std::string_view code_page) {
  const bool japanese = code_page.ends_with("932");
  const bool double_byte = japanese || code_page.ends_with("936");
  const bool cyrillic = code_page.ends_with("1251");
  std::string text;
  for (std::size_t at = 0; at < raw.size(); ++at) {
    const unsigned byte = static_cast<unsigned char>(raw[at]);
    const bool half_width = japanese && byte >= 0xA1 && byte <= 0xDF;
    if (double_byte && byte > 0x80 && !half_width && at + 1 < raw.size()) {
      const unsigned trail = static_cast<unsigned char>(raw[++at]);
      append_utf8(text, from_double_byte(byte << 8U | trail, japanese));
    } else {
      append_utf8(text, cyrillic && byte >= 0xC0 ? U'А' + (byte - 0xC0) : byte);
    }
  }
  return text;
}

/// Handles the MTEXT code after a backslash, and returns the index of its last character.
std::size_t take_format_code(std::string_view text, std::size_t at, std::string& plain) {
  const char code = text[at];
  if (std::string_view("ACcFfHQTWpS").find(code) != std::string_view::npos) {
    const std::size_t end = std::min(text.find(';', at), text.size());
    if (code == 'S') plain.append(" ").append(text.substr(at + 1, end - at - 1));
    return end;
  }
  if (code == 'P' || code == '~' || code == 'X') plain += ' ';
  if (code == '\\' || code == '{' || code == '}') plain += code;
  return at;
}

}  // namespace

std::string decoded(std::string_view raw, std::string_view code_page) {
  const std::string text = is_utf8(raw) ? std::string(raw) : from_code_page(raw, code_page);
  constexpr std::size_t kEscapeSize = 7;
  std::string resolved;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\\' && lowered(text.substr(at + 1, 2)) == "u+" &&
        at + kEscapeSize <= text.size()) {
      const std::string digits = text.substr(at + 3, 4);
      append_utf8(resolved, static_cast<char32_t>(std::strtoul(digits.c_str(), nullptr, 16)));
      at += kEscapeSize - 1;
    } else {
      resolved += text[at];
    }
  }
  return resolved;
}

std::string plain_text(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\\' && at + 1 < text.size()) {
      at = take_format_code(text, at + 1, plain);
    } else if (text.substr(at, 2) == "%%" && at + 2 < text.size()) {
      const std::string code = lowered(text.substr(at + 2, 1));
      plain += code == "c" ? "Ø" : code == "d" ? "°" : code == "p" ? "±" : "";
      at += 2;
    } else if (text[at] != '{' && text[at] != '}') {
      plain += text[at];
    }
  }
  return std::string(trimmed(plain));
}

}  // namespace kumiki::drawing::dxf
