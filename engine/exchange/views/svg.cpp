#include <cmath>

#include "exchange/text.h"
#include "exchange/views/sheet.h"

namespace kumiki::exchange::views {
namespace {

/// The height of a capital letter, as a share of the font's size.
constexpr double kCapitalHeight = 0.72;

std::string number(double value) { return decimal(std::round(value * 1e7) / 1e7); }

class SvgWriter {
 public:
  explicit SvgWriter(const Sheet& sheet)
      : scale_(sheet.scale),
        to_paper_(then(scaling({scale_, -scale_, 1}), translation({0, sheet.paper.y, 0}))) {}

  static std::string open_layer(const Pen& pen) {
    std::string dashes;
    for (const double dash : pen.dashes) dashes += fill("%%", {dashes.empty() ? "" : " ", dash});
    return fill(
        "<g id=\"%\" inkscape:groupmode=\"layer\" inkscape:label=\"%\" stroke-width=\"%\"%>\n",
        {pen.layer, pen.layer, pen.width,
         dashes.empty() ? " stroke-linecap=\"round\"" : fill(" stroke-dasharray=\"%\"", {dashes})});
  }

  [[nodiscard]] std::string pair(const Vec3& point) const {
    const Vec3 at = to_paper_.point(point);
    return fill("% %", {number(at.x), number(at.y)});
  }

  [[nodiscard]] std::string element(const Arc& arc) const {
    const Curve& curve = arc.curve;
    if (curve.kind == Curve::Kind::circle && arc.end - arc.start > brep::kTurn - 1e-9) {
      const Vec3 at = to_paper_.point(curve.origin);
      return fill("<circle cx=\"%\" cy=\"%\" r=\"%\"/>\n",
                  {number(at.x), number(at.y), number(length(curve.x) * scale_)});
    }
    std::string path = "M" + pair(arc.at_share(0));
    if (curve.kind == Curve::Kind::line) path += "L" + pair(arc.at_share(1));
    // The centre of an arc of nearly half a turn follows badly from its ends.
    const int arcs =
        curve.periodic() ? static_cast<int>(std::ceil((arc.end - arc.start) / 2.2)) : 0;
    for (int i = 1; i <= arcs; ++i) {
      path += fill("A% % % 0 % %",
                   {number(length(curve.x) * scale_), number(length(curve.y) * scale_),
                    number(std::atan2(-curve.x.y, curve.x.x) * 360 / brep::kTurn),
                    cross(curve.x, curve.y).z > 0 ? 0 : 1, pair(arc.at_share(1.0 * i / arcs))});
    }
    const std::vector<brep::Knot> knots = cut_to_length(arc).curve.knots;
    for (std::size_t i = 1; i < knots.size(); ++i) {
      const double third = (knots[i].place - knots[i - 1].place) / 3;
      path +=
          fill("C% % %", {pair(knots[i - 1].point + knots[i - 1].velocity * third),
                          pair(knots[i].point - knots[i].velocity * third), pair(knots[i].point)});
    }
    return fill("<path d=\"%\"/>\n", {path});
  }

  [[nodiscard]] std::string element(const Lettering& words) const {
    const Vec3 at = to_paper_.point(words.at);
    return fill("<text x=\"%\" y=\"%\"% font-size=\"%\" fill=\"black\" stroke=\"none\">%</text>\n",
                {number(at.x), number(at.y),
                 words.upright ? fill(" transform=\"rotate(-90 %)\"", {pair(words.at)}) : "",
                 number(words.height * scale_ / kCapitalHeight), xml_escaped(words.text)});
  }

 private:
  double scale_;
  Affine to_paper_;
};

}  // namespace

std::string svg_of(const Sheet& sheet) {
  const SvgWriter writer(sheet);
  const Vec3& paper = sheet.paper;
  std::string text =
      fill(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="%mm" height="%mm" viewBox="0 0 % %" fill="none" stroke="black" font-family="Helvetica, Arial, sans-serif" text-anchor="middle">
<title>%</title>
<rect width="%" height="%" fill="white" stroke="none"/>
)",
           {paper.x, paper.y, paper.x, paper.y, xml_escaped(sheet.title), paper.x, paper.y});
  for (const Layer& layer : sheet.layers) {
    text += SvgWriter::open_layer(layer.pen);
    for (const Arc& arc : layer.arcs) text += writer.element(arc);
    if (std::string_view(layer.pen.layer) == kFrameLayer) {
      for (const Lettering& words : sheet.title_block) text += writer.element(words);
    }
    text += "</g>\n";
  }
  text += SvgWriter::open_layer(dimension_pen());
  for (const Dimension& dimension : sheet.dimensions) {
    for (const Arc& line : dimension.lines) text += writer.element(line);
    for (const auto& [tip, left, right] : dimension.arrowheads) {
      text += fill("<path d=\"M%L%L%Z\" fill=\"black\" stroke=\"none\"/>\n",
                   {writer.pair(tip), writer.pair(left), writer.pair(right)});
    }
    text += writer.element(dimension.figure);
  }
  return text + "</g>\n</svg>\n";
}

}  // namespace kumiki::exchange::views
