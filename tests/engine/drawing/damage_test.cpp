#include "damage.h"

#include "drawing/bracket.h"

namespace kumiki::drawing {
namespace {

/// The bracket's views, and beside them one of each kind of entity.
std::string every_entity() {
  const std::string header =
      section("HEADER", groups(9, "$ACADVER", 1, "AC1015", 9, "$INSUNITS", 70, 4, 9, "$DWGCODEPAGE",
                               3, "ANSI_932", 9, "$DIMLFAC", 40, 1, 9, "$LTSCALE", 40, 2));
  const std::string tables =
      section("TABLES", groups(0, "LTYPE", 2, "L1", 49, 3, 49, -1, 0, "LAYER", 2, "A", 6, "L1", 62,
                               7, 70, 0, 0, "DIMSTYLE", 2, "S", 144, 1));
  const std::string blocks = section(
      "BLOCKS",
      block("inner", entities({arc({3, 1}, 1, 0, 2)}) + text_at({1, 1}, "%%c\\U+865A 12"), {1, 1}) +
          block("outer", groups(0, "INSERT", 2, "inner", 10, 10, 20, 0, 41, -2, 42, 2, 50, 30)));
  const std::string curves =
      groups(0, "LWPOLYLINE", 8, "A", 70, 1, 10, 0, 20, 0, 42, 1, 10, 10, 20, 0, 230, -1) +
      groups(0, "POLYLINE", 70, 1, 0, "VERTEX", 10, 10, 20, 20, 42, -1, 0, "VERTEX", 10, 0, 20, 20,
             0, "SEQEND") +
      groups(0, "ELLIPSE", 10, 30, 20, 2, 11, 0, 21, 6, 40, 0.5, 41, 0, 42, 3) +
      groups(0, "SPLINE", 71, 2, 40, 0, 40, 0, 40, 0, 40, 1, 40, 1, 40, 1, 41, 1, 41, 0.7, 41, 1,
             10, 48, 20, 0, 10, 48, 20, 8, 10, 40, 20, 8) +
      groups(0, "SPLINE", 11, 50, 21, 0, 11, 55, 21, 3, 11, 60, 21, -1, 11, 62, 21, 4) +
      groups(0, "CIRCLE", 10, 0, 20, 40, 30, 7, 40, 3, 210, 1, 220, 0.5, 230, 0.5);
  const std::string notes =
      groups(0, "INSERT", 2, "outer", 10, 20, 20, 50, 70, 2, 71, 2, 44, 5, 45, 7) +
      groups(0, "MTEXT", 10, 5, 20, 70, 40, 3, 71, 1, 1, "{\\H2x;SCALE\\P1:1}\\S1^2;") +
      groups(0, "DIMENSION", 3, "S", 70, 32, 10, 160, 20, 90, 11, 130, 21, 92, 13, 100, 23, 100, 14,
             160, 24, 100, 42, 60, 1, "<>") +
      groups(0, "SOLID", 10, 0, 20, 80, 11, 3, 21, 80.5, 12, 3, 22, 79.5) +
      groups(0, "LEADER", 10, 0, 20, 60, 10, 9, 20, 66) +
      groups(0, "HATCH", 10, 0, 20, 0, 91, 2, 92, 2, 72, 1, 73, 1, 93, 3, 10, 61, 20, 31, 42, 0.2,
             10, 79, 20, 31, 10, 79, 20, 49, 92, 0, 93, 2, 72, 2, 10, 75, 20, 35, 40, 2, 50, 0, 51,
             180, 73, 1, 72, 1, 10, 73, 20, 35, 11, 77, 21, 35, 75, 0, 52, 45, 41, 1);
  return dxf_file(entities(third_angle_sheet()) + curves + notes, header + tables + blocks);
}

constexpr const char* kEveryElement = R"svg(<?xml version='1.0'?>
<!DOCTYPE svg [<!ENTITY pen 'stroke:#000;stroke-width:.5'>]>
<svg width='297mm' height='210mm' viewBox='0 0 297 210' preserveAspectRatio='xMinYMax slice'>
<style><![CDATA[ /* pens */ g.a > line, .h { stroke-dasharray: 2,1 } @media print { #x { opacity: 0 } } ]]></style>
<defs><line id='l' x2='10'/><symbol id='s' viewBox='0 0 1 1'><circle r='1'/></symbol>
<clipPath id='c'><rect width='250' height='200'/></clipPath><pattern id='p'/></defs>
<g style='&pen;' fill='none' transform='translate(100 50) scale(1,1)' clip-path='url(#c)'>
<rect width='60' height='40'/><circle cx='42' cy='26' r='6'/>
<polygon points='0,60 60,60 60,70 0,70'/>
<use href='#l' class='h' transform='matrix(0 1 1 0 36 60)'/>
<path class='h' d='M48 60v10m52-10v10M108 60V70'/><polyline points='88 60 128 60 128 70 88 70 88 60'/>
</g>
<g stroke='rgb(0,0,255)' stroke-width='0.2pt' transform='rotate(5 10 10) skewX(3)'>
<path d='M5 20A5 4 30 0 1 0 25C1 30 5 30 9 28S12 20 14 20Q18 22 20 28T25 30z' marker-end='url(#m)'/>
<ellipse cx='20' cy='60' rx='8' ry='3'/><rect x='5' y='70' width='20' height='10' rx='3' fill='url(#p)'/>
<use href='#s' y='90' width='8' height='8'/><path d='M50 62l2 .4v-.8z' fill='blue' stroke='none'/>
<text x='9' y='120' font-size='3' text-anchor='middle'>&#216;60<tspan x='9' y='125'>1:1</tspan></text>
</g></svg>)svg";

TEST(Damage, ADxfFileIsReadOrRefused) {
  expect_taken_or_refused(every_entity(), 300, [](const auto& text) { read_text(text); });
}

TEST(Damage, AnSvgFileIsReadOrRefused) {
  expect_taken_or_refused(kEveryElement, 300, [](const auto& text) { read_text(text); });
}

}  // namespace
}  // namespace kumiki::drawing
