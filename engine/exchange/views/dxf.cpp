#include <algorithm>
#include <cmath>
#include <utility>

#include "exchange/text.h"
#include "exchange/views/sheet.h"

namespace kumiki::exchange::views {
namespace {

/// The handles that others refer to. The rest are counted on from `kFirstFree`.
enum Handle : std::uint32_t {
  kRootDictionary = 1,
  kGroups,
  kPlotStyles,
  kNormalPlotStyle,
  kModelSpace,
  kPaperSpace,
  kTextStyle,
  kFirstDimensionBlock = 0x10,
  kFirstFree = 0x20,
};

std::string handle_text(std::uint32_t handle) {
  const std::string digits = hexadecimal(handle, 8);
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

/// So that nothing in it is read as a code: "%%d", "^J" and "\U+" all mean something.
std::string dxf_string(const std::string& text) {
  std::string escaped;
  for (const char32_t c : characters(text).substr(0, 200)) {
    if (c == '%' && text.find("%%") != std::string::npos) {
      escaped += "%%%";
    } else if (c == '^') {
      escaped += "^ ";
    } else if (c == '\\' || c > '~') {
      escaped += c > 0xFFFF ? "?" : "\\U+" + hexadecimal(c, 4);
    } else {
      escaped += static_cast<char>(c);
    }
  }
  return escaped;
}

const char* linetype_of(const Pen& pen) {
  return pen.dashes.empty() ? "Continuous" : pen.dashes.size() == 2 ? "HIDDEN" : "CENTER";
}

class DxfWriter {
 public:
  explicit DxfWriter(const Sheet& sheet) : sheet_(sheet), extent_(sheet.paper / sheet.scale) {}

  std::string write() && {
    put("0 SECTION 2 CLASSES 0 ENDSEC 0 SECTION 2 TABLES");
    add_tables();
    put("0 ENDSEC 0 SECTION 2 BLOCKS");
    add_blocks();
    put("0 ENDSEC 0 SECTION 2 ENTITIES");
    add_entities();
    put("0 ENDSEC 0 SECTION 2 OBJECTS");
    put("0 DICTIONARY 5 1 330 0 100 AcDbDictionary 281 1 3 ACAD_GROUP 350 2 3 ACAD_PLOTSTYLENAME "
        "350 3 "
        "0 DICTIONARY 5 2 330 1 100 AcDbDictionary 281 1 "
        "0 ACDBDICTIONARYWDFLT 5 3 330 1 100 AcDbDictionary 281 1 3 Normal 350 4 "
        "100 AcDbDictionaryWithDefault 340 4 0 ACDBPLACEHOLDER 5 4 330 3 0 ENDSEC 0 EOF");
    const std::string body = std::exchange(text_, {});
    put("0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252 9 $HANDSEED 5 % "
        "9 $INSUNITS 70 4 9 $MEASUREMENT 70 1 9 $LTSCALE 40 % 9 $LWDISPLAY 290 1 "
        "9 $EXTMIN 10 0 20 0 30 0 9 $EXTMAX 10 % 20 % 30 0 0 ENDSEC",
        {next_handle(), 1 / sheet_.scale, extent_.x, extent_.y});
    return text_ + body;
  }

 private:
  /// Each word of `pattern` becomes a line.
  void put(std::string pattern, std::initializer_list<Word> words = {}) {
    std::replace(pattern.begin(), pattern.end(), ' ', '\n');
    text_.append(fill(pattern, words)).append("\n");
  }

  void put_point(int code, const Vec3& point) {
    put("% % % % % 0", {code, point.x, code + 10, point.y, code + 20});
  }

  std::string next_handle() { return handle_text(next_++); }

  void begin_table(const char* name, std::size_t count) {
    owner_ = next_handle();
    put("0 TABLE 2 % 5 % 330 0 100 AcDbSymbolTable 70 %", {name, owner_, count});
  }

  void record(const char* type, const char* subclass, const std::string& name,
              std::uint32_t handle = 0) {
    put("0 % % % 330 % 100 AcDbSymbolTableRecord 100 AcDb%TableRecord 2 % 70 0",
        {type, std::string_view(type) == "DIMSTYLE" ? 105 : 5,
         handle != 0 ? handle_text(handle) : next_handle(), owner_, subclass, name});
  }

  void add_linetypes_and_layers() {
    std::vector<Pen> pens{{"0", 0.25, {}}, dimension_pen()};
    for (const Layer& layer : sheet_.layers) pens.push_back(layer.pen);
    begin_table("LTYPE", 5);
    for (const char* name : {"ByBlock", "ByLayer", "Continuous"}) {
      record("LTYPE", "Linetype", name);
      put("3  72 65 73 0 40 0");
    }
    for (const Pen& pen : pens) {
      if (pen.dashes.empty()) continue;
      double period = 0;
      for (const double dash : pen.dashes) period += dash;
      record("LTYPE", "Linetype", linetype_of(pen));
      put("3 % 72 65 73 % 40 %", {pen.layer, pen.dashes.size(), period});
      for (std::size_t i = 0; i < pen.dashes.size(); ++i)
        put("49 % 74 0", {i % 2 == 0 ? pen.dashes[i] : -pen.dashes[i]});
    }
    put("0 ENDTAB");
    begin_table("LAYER", pens.size());
    for (const Pen& pen : pens) {
      record("LAYER", "Layer", pen.layer);
      put("62 7 6 % 370 % 390 4", {linetype_of(pen), std::lround(100 * pen.width)});
    }
    put("0 ENDTAB");
  }

  void add_tables() {
    begin_table("VPORT", 1);
    record("VPORT", "Viewport", "*Active");
    put("10 0 20 0 11 1 21 1 12 % 22 % 16 0 26 0 36 1 17 0 27 0 37 0 40 % 41 1.5 42 50 0 ENDTAB",
        {extent_.x / 2, extent_.y / 2, extent_.y});
    add_linetypes_and_layers();
    begin_table("STYLE", 1);
    record("STYLE", "TextStyle", "Standard", kTextStyle);
    put("40 0 41 1 50 0 71 0 42 2.5 3 arial.ttf 4  0 ENDTAB");
    for (const char* name : {"VIEW", "UCS"}) {
      begin_table(name, 0);
      put("0 ENDTAB");
    }
    begin_table("APPID", 1);
    record("APPID", "RegApp", "ACAD");
    put("0 ENDTAB");
    begin_table("DIMSTYLE", 1);
    put("100 AcDbDimStyleTable");
    record("DIMSTYLE", "DimStyle", "Standard");
    put("40 % 41 % 42 1 44 2 140 % 147 1 73 0 74 0 77 1 78 8 271 3 278 46 340 7 0 ENDTAB",
        {1 / sheet_.scale, kArrowLength, kFigureHeight});
    begin_table("BLOCK_RECORD", blocks().size());
    for (const auto& [name, handle] : blocks()) record("BLOCK_RECORD", "Block", name, handle);
    put("0 ENDTAB");
  }

  [[nodiscard]] std::vector<std::pair<std::string, std::uint32_t>> blocks() const {
    std::vector<std::pair<std::string, std::uint32_t>> all{{"*Model_Space", kModelSpace},
                                                           {"*Paper_Space", kPaperSpace}};
    for (std::uint32_t i = 0; i < sheet_.dimensions.size(); ++i)
      all.emplace_back(fill("*D%", {i + 1}), kFirstDimensionBlock + i);
    return all;
  }

  void entity(const char* type, const char* layer, const char* subclass) {
    put("0 % 5 % 330 % 100 AcDbEntity 8 % 100 AcDb%",
        {type, next_handle(), owner_, layer, subclass});
  }

  void add_blocks() {
    for (const auto& [name, handle] : blocks()) {
      const bool anonymous = handle >= kFirstDimensionBlock;
      owner_ = handle_text(handle);
      entity("BLOCK", "0", "BlockBegin");
      put("2 % 70 % 10 0 20 0 30 0 3 % 1 ", {name, anonymous ? 1 : 0, name});
      if (anonymous) add_picture_of(sheet_.dimensions[handle - kFirstDimensionBlock]);
      entity("ENDBLK", "0", "BlockEnd");
    }
  }

  void add_picture_of(const Dimension& dimension) {
    const char* layer = dimension_pen().layer;
    for (const Arc& line : dimension.lines) add_arc(line, layer);
    for (const std::array<Vec3, 3>& corners : dimension.arrowheads) {
      entity("SOLID", layer, "Trace");
      for (int i = 0; i < 4; ++i) put_point(10 + i, corners[std::min(i, 2)]);
    }
    add_text(dimension.figure, layer);
  }

  void add_entities() {
    owner_ = handle_text(kModelSpace);
    for (const Layer& layer : sheet_.layers) {
      for (const Arc& arc : layer.arcs) add_arc(arc, layer.pen.layer);
    }
    for (const Lettering& words : sheet_.title_block) add_text(words, kFrameLayer);
    for (std::size_t i = 0; i < sheet_.dimensions.size(); ++i) {
      const Dimension& dimension = sheet_.dimensions[i];
      const Lettering& figure = dimension.figure;
      entity("DIMENSION", dimension_pen().layer, "Dimension");
      put("2 *D%", {i + 1});
      put_point(10, dimension.tips[1]);
      put_point(11,
                figure.at + (figure.upright ? -unit_axis(0) : unit_axis(1)) * (figure.height / 2));
      put("70 32 71 5 3 Standard 100 AcDbAlignedDimension");
      put_point(13, dimension.measured[0]);
      put_point(14, dimension.measured[1]);
      put("50 % 100 AcDbRotatedDimension", {figure.upright ? 90 : 0});
    }
  }

  void add_text(const Lettering& words, const char* layer) {
    entity("TEXT", layer, "Text");
    put_point(10, words.at);
    put("40 % 1 % 50 % 72 1", {words.height, dxf_string(words.text), words.upright ? 90 : 0});
    put_point(11, words.at);
    put("100 AcDbText");
  }

  /// Precondition: a conic runs anticlockwise, and a circle starts on +X.
  void add_arc(const Arc& arc, const char* layer) {
    const Curve& curve = arc.curve;
    const bool whole = arc.end - arc.start > brep::kTurn - 1e-9;
    const auto angle = [](double place) {
      return place - brep::kTurn * std::floor(place / brep::kTurn + 1e-12);
    };
    if (curve.kind == Curve::Kind::line) {
      entity("LINE", layer, "Line");
      put_point(10, arc.at_share(0));
      put_point(11, arc.at_share(1));
    } else if (curve.kind == Curve::Kind::circle) {
      entity(whole ? "CIRCLE" : "ARC", layer, "Circle");
      put_point(10, curve.origin);
      put("40 %", {length(curve.x)});
      if (!whole)
        put("100 AcDbArc 50 % 51 %",
            {angle(arc.start) * 360 / brep::kTurn, angle(arc.end) * 360 / brep::kTurn});
    } else if (curve.kind == Curve::Kind::ellipse) {
      entity("ELLIPSE", layer, "Ellipse");
      put_point(10, curve.origin);
      put_point(11, curve.x);
      put("40 % 41 % 42 %", {length(curve.y) / length(curve.x), angle(arc.start),
                             whole ? brep::kTurn : angle(arc.end)});
    } else {
      add_spline(cut_to_length(arc).curve, layer);
    }
  }

  void add_spline(const Curve& curve, const char* layer) {
    const std::vector<Vec3> points = control_points(curve);
    entity("SPLINE", layer, "Spline");
    put("210 0 220 0 230 1 70 8 71 3 72 % 73 % 74 0", {points.size() + 4, points.size()});
    for (std::size_t i = 0; i < points.size() + 4; ++i) {
      put("40 %", {curve.knots[std::clamp<std::size_t>(i, 3, points.size()) - 3].place});
    }
    for (const Vec3& point : points) put_point(10, point);
  }

  const Sheet& sheet_;
  Vec3 extent_;
  std::string text_;
  std::string owner_;
  std::uint32_t next_ = kFirstFree;
};

}  // namespace

std::string dxf_of(const Sheet& sheet) { return DxfWriter(sheet).write(); }

}  // namespace kumiki::exchange::views
