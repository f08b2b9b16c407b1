#include "drawing/dxf/shapes.h"

#include "drawing/fit.h"
#include "drawing/spline.h"

namespace kumiki::drawing::dxf {
namespace {

constexpr double kRadiansPerDegree = kPi / 180;

Vec2 flat(const Vec3& point) { return {point.x, point.y}; }

Vec3 extrusion(const Record& entity) {
  const Vec3 normal{entity.number(210), entity.number(220), entity.number(230, 1)};
  return length(normal) > 0 ? normalized(normal) : Vec3{0, 0, 1};
}

void require(const Record& entity, std::initializer_list<int> codes) {
  for (const int code : codes) {
    if (entity.find(code) == nullptr) {
      throw Fault{entity.place, "this " + entity.type + " lacks its group " + std::to_string(code)};
    }
  }
}

/// Equal angles mean a full turn.
double sweep_between(double start, double end) {
  const double sweep = wrapped(end - start);
  return sweep < 1e-7 ? kFullTurn : sweep;
}

std::vector<Stroke> arc_strokes(const Record& entity) {
  require(entity, {10, 20, 40});
  const double radius = std::abs(entity.number(40));
  if (entity.type == "circle") return {circle(entity.point(10), radius)};
  const double start = entity.number(50) * kRadiansPerDegree;
  const double end = entity.number(51, 360) * kRadiansPerDegree;
  if (std::abs(end - start) < 1e-7) return {};
  return {arc(entity.point(10), radius, start, sweep_between(start, end))};
}

Stroke ellipse_stroke(const Record& entity, const Affine& frame) {
  require(entity, {10, 20, 11, 21, 40});
  const Vec3 major = entity.point3(11);
  const Vec3 minor = cross(extrusion(entity), major) * entity.number(40);
  const double start = entity.number(41);
  return ellipse(flat(frame.point(entity.point3(10))), flat(frame.direction(major)),
                 flat(frame.direction(minor)), start,
                 sweep_between(start, entity.number(42, kFullTurn)));
}

std::vector<Stroke> light_polyline(const Record& entity) {
  std::vector<Corner> corners;
  for (const Group& group : entity.groups) {
    if (group.code == 10) corners.push_back({{number_of(group), 0}, 0});
    if (group.code == 20 && !corners.empty()) corners.back().at.y = number_of(group);
    if (group.code == 42 && !corners.empty()) corners.back().bulge = number_of(group);
  }
  return polyline_strokes(corners, entity.flag(70, 1));
}

std::vector<Stroke> heavy_polyline(const Record& entity, std::span<const Record> vertices,
                                   const Affine& frame) {
  constexpr unsigned kMesh = 16 | 64;
  constexpr unsigned kSplineFrame = 16;
  if (entity.flag(70, kMesh)) return {};
  std::vector<Corner> corners;
  for (const Record& vertex : vertices) {
    if (vertex.flag(70, kSplineFrame)) continue;
    corners.push_back({flat(frame.point(vertex.point3(10))), vertex.number(42)});
  }
  return polyline_strokes(corners, entity.flag(70, 1));
}

std::vector<Vec2> placed_points(const Record& entity, int code, const Affine& frame) {
  std::vector<Vec2> points = entity.points(code);
  const std::vector<double> heights = entity.numbers(code + 20);
  for (std::size_t i = 0; i < points.size(); ++i) {
    points[i] = flat(frame.point({points[i].x, points[i].y, i < heights.size() ? heights[i] : 0}));
  }
  return points;
}

std::vector<Stroke> spline_strokes(const Record& entity, const Affine& frame) {
  const Spline spline{entity.integer(71, 3), placed_points(entity, 10, frame), entity.numbers(40),
                      entity.numbers(41)};
  if (const auto curves = flattened(spline)) return *curves;
  std::vector<Vec2> through = placed_points(entity, 11, frame);
  if (through.size() < 2) {
    throw Fault{entity.place, "this spline's degree, knots and control points do not agree"};
  }
  if (entity.flag(70, 1)) through.push_back(through.front());
  const Stroke plain = simplest(curve(through), 0);
  return {plain.shape == Shape::kArc && through.size() > 6 ? plain : interpolated(through)};
}

std::vector<Stroke> placed(std::vector<Stroke> strokes, const Record& entity, const Affine& frame,
                           int elevation_code) {
  const Map2 map =
      seen_from_above(then(object_frame(entity), frame), entity.number(elevation_code));
  for (Stroke& stroke : strokes) stroke = mapped(stroke, map);
  return strokes;
}

}  // namespace

std::vector<Stroke> polyline_strokes(const std::vector<Corner>& corners, bool closed) {
  std::vector<Stroke> strokes;
  for (std::size_t i = 0; i + (closed ? 0 : 1) < corners.size(); ++i) {
    strokes.push_back(
        bulged(corners[i].at, corners[(i + 1) % corners.size()].at, corners[i].bulge));
  }
  return strokes;
}

Affine object_frame(const Record& entity) {
  constexpr double kNearPole = 1.0 / 64;
  const Vec3 z = extrusion(entity);
  const bool polar = std::abs(z.x) < kNearPole && std::abs(z.y) < kNearPole;
  const Vec3 x = normalized(cross(unit_axis(polar ? 1 : 2), z));
  return {{x, cross(z, x), z}, {}};
}

Map2 seen_from_above(const Affine& frame, double elevation) {
  return {flat(frame.columns[0]), flat(frame.columns[1]), flat(frame.point({0, 0, elevation}))};
}

std::vector<Stroke> strokes_of(const Record& entity, std::span<const Record> vertices,
                               const Affine& frame) {
  const std::string& type = entity.type;
  if (type == "line") {
    require(entity, {10, 20, 11, 21});
    return {segment(flat(frame.point(entity.point3(10))), flat(frame.point(entity.point3(11))))};
  }
  if (type == "arc" || type == "circle") return placed(arc_strokes(entity), entity, frame, 30);
  if (type == "lwpolyline") return placed(light_polyline(entity), entity, frame, 38);
  if (type == "ellipse") return {ellipse_stroke(entity, frame)};
  if (type == "spline") return spline_strokes(entity, frame);
  if (type != "polyline") return {};
  constexpr unsigned kInSpace = 8;
  if (entity.flag(70, kInSpace)) return heavy_polyline(entity, vertices, frame);
  return placed(heavy_polyline(entity, vertices, {}), entity, frame, 30);
}

}  // namespace kumiki::drawing::dxf
