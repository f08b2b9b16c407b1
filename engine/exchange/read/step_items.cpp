#include "exchange/read/step_items.h"

#include <algorithm>

#include "drawing/text.h"
#include "exchange/text.h"
#include "geometry/error.h"

namespace kumiki::exchange::step {
namespace {

/// How many instances are searched for a style's colour, or followed to a curve's basis.
constexpr int kMaxSteps = 100;

[[noreturn]] void refuse_curved(const Value& geometry) {
  const std::string_view type =
      geometry.word.empty() && geometry.items.size() > 1 ? geometry.items[1].word : geometry.word;
  throw Error("curved-step",
              fill("it has curved geometry (a %), and Kumiki reads only STEP files with flat faces "
                   "and straight edges; export it from the CAD program as STL or 3MF instead",
                   {drawing::quotation(type)}));
}

Paint named_paint(const std::string& name) {
  constexpr std::array kNames{"black", "blue",    "green",  "cyan",
                              "red",   "magenta", "yellow", "white"};
  for (unsigned i = 0; i < kNames.size(); ++i) {
    if (name == kNames[i]) return paint_of({1.0 * (i & 4U), 1.0 * (i & 2U), 1.0 * (i & 1U)});
  }
  return 0;
}

}  // namespace

ItemReader::ItemReader(const File& file, Soup& soup) : file_(file), soup_(soup) {
  for (const Value& reference : file.all_with("STYLED_ITEM")) {
    const Value styled = file[reference];
    int steps = kMaxSteps;
    if (styled.items.size() < 3 || styled.word.empty()) continue;
    if (const Paint paint = paint_in(styled.items[1], steps)) paints_[styled.items[2].word] = paint;
  }
}

Paint ItemReader::paint_in(const Value& style, int& steps) const {
  if (style.word.starts_with('#')) return --steps > 0 ? paint_in(file_[style], steps) : 0;
  if (style.word == "DRAUGHTING_PRE_DEFINED_COLOUR")
    return named_paint(text_of(file_.attribute(style, 0)));
  if (style.word == "COLOUR_RGB") {
    const auto at = [&](int i) { return file_.at(style).number(file_.attribute(style, i).word); };
    return exchange::paint_of({at(1), at(2), at(3)});
  }
  for (const Value& item : style.items) {
    if (const Paint paint = paint_in(item, steps)) return paint;
  }
  return 0;
}

Paint ItemReader::paint_of(const Value& reference, Paint otherwise) const {
  const auto found = paints_.find(reference.word);
  return found != paints_.end() ? found->second : otherwise;
}

Vec3 ItemReader::triple(const Value& instance) const {
  const auto at = [&](int axis) {
    return file_.at(instance).number(file_.attribute(file_.attribute(instance, 1), axis).word);
  };
  return {at(0), at(1), at(2)};
}

Affine ItemReader::placement(const Value& instance, double unit) const {
  if (instance.word != "AXIS2_PLACEMENT_3D")
    file_.at(instance).fail_expecting("a placement", instance.word);
  const auto direction = [&](int index, const Vec3& otherwise) {
    return file_.attribute(instance, index).word == "$" ? otherwise
                                                        : triple(file_.follow(instance, index));
  };
  const Vec3 z = normalized(direction(2, {0, 0, 1}));
  const Vec3 y =
      normalized(cross(z, direction(3, std::abs(z.x) < 1 ? Vec3{1, 0, 0} : Vec3{0, 1, 0})));
  if (y == Vec3{}) file_.at(instance).fail("the placement's directions are parallel");
  return {{cross(y, z), y, z}, triple(file_.follow(instance, 1)) * unit};
}

Index ItemReader::vertex(const Value& point) {
  if (const auto known = vertices_.find(point.word); known != vertices_.end()) return known->second;
  Value instance = file_[point];
  if (instance.word == "VERTEX_POINT") instance = file_.follow(instance, 1);
  const Vec3 position = triple(instance);
  for (int axis = 0; axis < 3; ++axis)
    soup_.precision.note(position[axis], instance.items[1].items[axis].word);
  return vertices_[point.word] = soup_.add_vertex(map_.point(position), stretch_of(map_));
}

/// Empty for a line without ends.
Polygon ItemReader::curve_corners(Value curve) {
  for (int steps = 0; steps < kMaxSteps; ++steps) {
    if (curve.word != "SURFACE_CURVE" && curve.word != "SEAM_CURVE" &&
        curve.word != "TRIMMED_CURVE")
      break;
    curve = file_.follow(curve, 1);
  }
  if (curve.word == "LINE") return {};
  const bool straight_spline =
      curve.word.starts_with("B_SPLINE_CURVE") && file_.attribute(curve, 1).word == "1";
  if (curve.word != "POLYLINE" && !straight_spline) refuse_curved(curve);
  Polygon corners;
  for (const Value& point : file_.attribute(curve, straight_spline ? 2 : 1).items)
    corners.push_back(vertex(point));
  return corners;
}

Polygon ItemReader::edge_corners(const Value& edge) {
  Polygon corners = curve_corners(file_.follow(edge, 3));
  if (file_.attribute(edge, 4).word == ".F.") std::reverse(corners.begin(), corners.end());
  corners.resize(std::max<std::size_t>(corners.size(), 2));
  corners.front() = vertex(edge.items[1]);
  corners.back() = vertex(edge.items[2]);
  return corners;
}

Polygon ItemReader::loop_corners(const Value& loop) {
  Polygon corners;
  for (const Value& item : file_.attribute(loop, 1).items) {
    if (loop.word == "POLY_LOOP") {
      corners.push_back(vertex(item));
      continue;
    }
    const Value oriented = file_[item];
    Polygon side = edge_corners(file_.follow(oriented, 3));
    if (file_.attribute(oriented, 4).word == ".F.") std::reverse(side.begin(), side.end());
    corners.insert(corners.end(), side.begin(), side.end() - 1);
  }
  return corners;
}

void ItemReader::add_face(const Value& reference, bool reversed, Paint paint) {
  Value face = file_[reference];
  if (face.word == "ORIENTED_FACE") {
    reversed = reversed != (file_.attribute(face, 3).word == ".F.");
    face = file_.follow(face, 2);
  }
  if (face.word != "FACE" && file_.follow(face, 2).word != "PLANE")
    refuse_curved(file_.follow(face, 2));
  std::vector<Polygon> loops;
  for (const Value& item : file_.attribute(face, 1).items) {
    const Value bound = file_[item];
    Polygon loop = loop_corners(file_.follow(bound, 1));
    if (reversed != (file_.attribute(bound, 2).word == ".F."))
      std::reverse(loop.begin(), loop.end());
    if (!loop.empty()) loops.push_back(std::move(loop));
  }
  soup_.add_face_with_rings(std::move(loops), paint_of(reference, paint));
}

void ItemReader::add_shell(const Value& reference, Paint paint) {
  Value shell = file_[reference];
  bool reversed = false;
  if (shell.word.starts_with("ORIENTED_")) {
    reversed = file_.attribute(shell, 3).word == ".F.";
    shell = file_.follow(shell, 2);
  }
  for (const Value& face : file_.attribute(shell, 1).items)
    add_face(face, reversed, paint_of(reference, paint));
}

void ItemReader::add_curve(const Value& reference, Paint paint) {
  const Value curve = file_[reference];
  if (curve.word == "CARTESIAN_POINT") return soup_.add_points({vertex(reference)}, paint);
  if (curve.word == "AXIS2_PLACEMENT_3D") return;
  Polygon corners = curve_corners(curve);
  if (corners.empty() && curve.word == "TRIMMED_CURVE") {
    for (const int end : {2, 3}) {
      for (const Value& trim : file_.attribute(curve, end).items) {
        if (trim.word.starts_with('#')) corners.push_back(vertex(trim));
      }
    }
  }
  if (corners.size() < 2) return soup_.note("Its lines without end points were left out.");
  soup_.add_line(std::move(corners), paint);
}

void ItemReader::add(const Value& reference, const Affine& map, const std::string& name) {
  const Value item = file_[reference];
  const Paint paint = paint_of(reference, 0);
  const Value* named = item.word.empty() ? item.part("REPRESENTATION_ITEM") : &item;
  const std::string own = named != nullptr && !named->items.empty() ? text_of(named->items[0]) : "";
  const auto begin = [&](bool may_be_open) {
    soup_.add_object(own.empty() || own == "NONE" ? name : own, may_be_open);
    vertices_ = {};
    map_ = map;
  };
  // In a complex instance each type lists only its own attributes.
  const Value* solid = item.part("MANIFOLD_SOLID_BREP");
  const Value* hollow = item.part("BREP_WITH_VOIDS");
  if (solid != nullptr || hollow != nullptr || item.word == "FACETED_BREP") {
    begin(false);
    const bool complex = item.word.empty() && solid != nullptr;
    add_shell(complex ? file_.attribute(*solid, 0) : file_.attribute(item, 1), paint);
    if (hollow == nullptr) return;
    for (const Value& cavity : file_.attribute(*hollow, complex ? 0 : 2).items)
      add_shell(cavity, paint);
  } else if (item.word == "SHELL_BASED_SURFACE_MODEL") {
    begin(true);
    for (const Value& shell : file_.attribute(item, 1).items) add_shell(shell, paint);
  } else if (item.word == "GEOMETRIC_CURVE_SET" || item.word == "GEOMETRIC_SET") {
    begin(true);
    for (const Value& curve : file_.attribute(item, 1).items) add_curve(curve, paint);
  } else if (drawing::contains_any(item.word, {"SOLID", "TESSELLATED", "TRIANGULATED", "_MODEL"})) {
    soup_.note(fill("Its % items were left out.", {drawing::quotation(item.word)}));
  }
}

}  // namespace kumiki::exchange::step
