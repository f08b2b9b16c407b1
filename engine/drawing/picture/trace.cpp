#include "drawing/picture/trace.h"

#include <string>
#include <utility>

#include "drawing/picture/broken_lines.h"
#include "drawing/picture/fairing.h"
#include "drawing/picture/leftovers.h"
#include "drawing/picture/lettering.h"
#include "drawing/picture/resolution.h"
#include "drawing/picture/solid_lines.h"
#include "drawing/text.h"
#include "geometry/error.h"

namespace kumiki::drawing::picture {
namespace {

constexpr double kFewestPixels = 400;
constexpr double kLowestResolution = 70;
/// A picture whose lines are wider than this, in pixels, is shrunk first.
constexpr double kWidestLines = 4.5;
constexpr std::size_t kMostPieces = 40000;
constexpr double kBackdropSide = 2400;

void require_fine_enough(const Bitmap& grey, std::optional<double> pixel) {
  const std::string advice = "; scan or export the drawing at 150 dpi or more";
  if (std::max(grey.width, grey.height) < kFewestPixels || std::min(grey.width, grey.height) < 60) {
    throw Error("too-coarse", "the picture is too coarse to trace, with " + figure(grey.width) +
                                  " × " + figure(grey.height) + " pixels" + advice);
  }
  if (pixel && kMillimetresPerInch / *pixel < kLowestResolution) {
    throw Error("too-coarse", "the picture is too coarse to trace, at " +
                                  figure(std::round(kMillimetresPerInch / *pixel)) + " dpi" +
                                  advice);
  }
}

Sheet sheet_of(const std::vector<Line>& lines, std::vector<Arrow> arrows,
               const std::vector<Trail>& trails, const Gauge& gauge) {
  Sheet sheet;
  for (const Line& line : lines) {
    if (line.length() < (is_edge(line.role) ? 1 : 2 * gauge.thick)) continue;
    add_mark(sheet, line.stroke(), line.role,
             gauge.is_thick(line.span.width) ? kThickPen : kThinPen);
  }
  sheet.arrows = std::move(arrows);
  for (const Stroke& rest : leftovers(trails, sheet, gauge))
    add_mark(sheet, rest, Role::kVisible, kThickPen);
  sheet.on_paper = sheet.y_down = true;
  return sheet;
}

/// Gives a sheet that was traced from a shrunk picture the coordinates of the whole one.
void enlarge(Sheet& sheet, double grain) {
  for (Mark& mark : sheet.marks) mark.stroke = mapped(mark.stroke, scale_by(grain, grain));
  for (Arrow& arrow : sheet.arrows)
    arrow = {arrow.tip * grain, arrow.direction, arrow.size * grain};
  sheet.longest_lone_dash *= grain;
  sheet.grain = grain;
}

Backdrop backdrop_of(const Bitmap& grey, const Map2& straighten) {
  const Map2 to_file = then(straighten, scale_by(1, -1));
  const Rect box = bounds(grey, to_file);
  const double factor = std::ceil(max_side(box) / kBackdropSide);
  const Vec2 size = box.size() / factor;
  Bitmap shown(static_cast<int>(size.x), static_cast<int>(size.y), 255);
  const Map2 restore = scale_by(factor, factor);
  paste(shown, shrunk(grey, static_cast<int>(factor)),
        then(then(restore, to_file), then(shift_by(-box.low), inverse(restore))));
  const Rect covered{box.low, box.low + shown.size() * factor};
  return {std::move(shown), covered};
}

}  // namespace

Traced trace(const Bitmap& grey, std::optional<double> resolution, const Progress& progress) {
  const auto begin = [&](const char* stage, double share) {
    if (progress) progress(stage, share);
  };
  const std::optional<double> pixel = pixel_size(grey.size(), resolution);
  require_fine_enough(grey, pixel);

  begin("straightening the picture", 0.3);
  Ink ink{ink_amounts(grey), {}};
  const double grain =
      std::clamp(std::floor(rough_width(ink.amounts) / kWidestLines + 0.4), 1.0, 8.0);
  if (grain > 1) ink.amounts = shrunk(ink.amounts, static_cast<int>(grain));
  const Gauge gauge =
      take_gauge(find_trails(ink.amounts), ink.amounts.size(), is_stepped(ink.amounts));
  ink.to_pixels = inverse(gauge.straighten);

  begin("tracing the lines", 0.55);
  erase_lettering(ink, gauge);
  const std::vector<Trail> trails = find_trails(ink.amounts);
  const Pieces found = cut_into_pieces(trails, ink, gauge);
  if (found.pieces.size() > kMostPieces) {
    throw Error("too-large",
                "the picture has too many lines or specks; crop it to one part's views");
  }

  begin("fitting lines and arcs", 0.75);
  std::vector<Track> tracks = find_tracks(found.pieces, gauge);
  make_concentric(tracks, gauge);
  drop_crumbs(tracks, ink, gauge);
  join_bows(tracks, ink, gauge);
  const Dashing dashing = find_dashing(tracks, ink, gauge);
  const auto find_lines = [&] {
    std::vector<Line> lines = solid_lines(tracks, found.arrows, ink, gauge, dashing);
    add_broken_lines(lines, tracks, found.arrows, ink, gauge, dashing);
    return lines;
  };
  make_tangent(tracks, find_lines(), gauge);

  Traced traced;
  traced.sheet = sheet_of(find_lines(), found.arrows, trails, gauge);
  traced.sheet.longest_lone_dash = dashing.thick ? dashing.dash + 2 * gauge.thick : 0;
  enlarge(traced.sheet, grain);
  traced.sheet.needs_length = !pixel;
  // Edges are commonly drawn half a millimetre wide.
  traced.sheet.unit = pixel.value_or(0.5 / (gauge.thick * grain));
  traced.straighten =
      then(then(scale_by(1 / grain, 1 / grain), gauge.straighten), scale_by(grain, grain));
  traced.backdrop = backdrop_of(grey, traced.straighten);
  return traced;
}

Traced trace(Stored stored, const Progress& progress) {
  const double aspect = stored.resolution.x / stored.resolution.y;
  // A fax has twice as many pixels to the inch across as down. No true ratio is much greater.
  const bool stated = stored.resolution.x > 0 && aspect > 0.4 && aspect < 2.5;
  return trace(upright(std::move(stored.grey), stored.orientation, stated ? aspect : 1),
               stated ? std::optional(stored.resolution.x) : std::nullopt, progress);
}

}  // namespace kumiki::drawing::picture
