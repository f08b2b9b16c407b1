#include "drawing/read_sheet.h"

#include "drawing/dxf/read_dxf.h"
#include "drawing/dxf/records.h"
#include "drawing/picture/packed_sheet.h"
#include "drawing/svg/read_svg.h"
#include "drawing/text.h"
#include "geometry/error.h"

namespace kumiki::drawing {
namespace {

[[noreturn]] void refuse(const DrawingFile& file, const std::string& what) {
  throw Error("unsupported-format", file.name + ": " + what);
}

/// GIF, TIFF, BMP, WebP, HEIC or AVIF. PNG and JPEG files arrive traced, as packed sheets.
bool is_other_picture(std::string_view bytes) {
  using namespace std::string_view_literals;
  const auto has = [&](std::size_t at, std::string_view mark) {
    return bytes.size() > at && bytes.substr(at).starts_with(mark);
  };
  return has(0, "GIF8") || has(0, "II*\0"sv) || has(0, "MM\0*"sv) ||
         (has(0, "BM") && has(6, "\0\0\0\0"sv)) || has(8, "WEBP") || has(4, "ftyphei") ||
         has(4, "ftypmif") || has(4, "ftypavi");
}

void refuse_known_binary(const DrawingFile& file) {
  const std::string_view bytes = file.bytes;
  if (bytes.starts_with("AC1") || bytes.starts_with("AC2.")) {
    refuse(file, "this is a DWG file; save it as DXF in your CAD program");
  }
  if (is_other_picture(bytes)) {
    refuse(file, "this is a picture in a format that is not read; save it as PNG or JPEG");
  }
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\x1F\x8B")) {
    refuse(file, "this is a compressed file; unpack it first");
  }
}

bool starts_like_dxf(std::string_view text) {
  const std::string_view first = trimmed(text.substr(0, text.find_first_of("\r\n")));
  return parse_number(first) == 0.0 || first == "999";
}

}  // namespace

Sheet read_any_sheet(const DrawingFile& file) {
  if (is_packed_sheet(file.bytes)) return unpacked_sheet(file.name, file.bytes);
  if (dxf::is_binary(file.bytes)) return dxf::read_dxf(file.name, file.bytes);
  refuse_known_binary(file);
  const std::string text = narrowed(file.bytes);
  const std::string_view content = trimmed(text);
  if (content.empty()) throw Error("empty-drawing", file.name + ": the file is empty");
  if (starts_like_dxf(content)) return dxf::read_dxf(file.name, text);
  if (content.starts_with("version https://git-lfs")) {
    refuse(file, "this is a Git LFS pointer, not the drawing; fetch the file with git lfs pull");
  }
  if (content.starts_with('<')) {
    const std::string head = lowered(content.substr(0, 4096));
    if (contains_any(head.substr(0, head.find("<svg")), {"<!doctype html", "<html", "<body"})) {
      refuse(file,
             "this is an HTML page, not a drawing; download the file itself and not the "
             "page that shows it");
    }
    if (contains_any(content, {"<svg", ":svg"})) return svg::read_svg(file.name, text);
  }
  refuse(file, "this is not a DXF, SVG, PDF, PNG or JPEG file; it begins with " +
                   quotation(content.substr(0, content.find_first_of("\r\n"))));
}

Sheet read_sheet(const DrawingFile& file) {
  Sheet sheet = read_any_sheet(file);
  if (sheet.marks.empty()) {
    std::string message = file.name + ": the sheet is empty; it shows no lines, arcs or curves";
    for (const std::string& warning : sheet.warnings) {
      message += "; " + warning.substr(file.name.size() + 2);
    }
    throw Error("empty-drawing", message);
  }
  return sheet;
}

}  // namespace kumiki::drawing
