#include "exchange/read/soup.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "drawing/text.h"
#include "exchange/text.h"
#include "geometry/delaunay.h"
#include "geometry/error.h"
#include "geometry/tolerance.h"

namespace kumiki::exchange {
namespace {

/// No file is rounded more coarsely than this share of its part's size.
constexpr double kCoarsestRounding = 2e-5;

constexpr std::size_t kMaxPlacements = 1'000'000;
constexpr std::size_t kMaxNotes = 20;
constexpr std::size_t kMaxNameLength = 1000;

[[noreturn]] void refuse_count(std::size_t limit, const char* what) {
  throw Error("limit-exceeded", fill("it has more than % %; simplify it first", {limit, what}));
}

/// Covers a face whose largest loop is the outer one.
std::vector<Triangle> cover(const std::vector<Vec3>& vertices, std::vector<Polygon> loops) {
  Vec3 normal;
  for (const Polygon& loop : loops) {
    const Vec3 area = area_vector(vertices, loop);
    if (length(area) > length(normal)) normal = area;
  }
  const int axis = dominant_axis(normal);
  const Projection along = Projection::along(axis);
  const Projection view = normal[axis] > 0 ? along : Projection{along.v, along.u};
  Region region;
  Polygon corners;
  std::map<std::pair<double, double>, Index> places;
  const auto place_of = [&](Index vertex) {
    const Vec3& at = vertices[vertex];
    const auto [entry, added] = places.try_emplace({at[view.u], at[view.v]}, corners.size());
    if (added) {
      corners.push_back(vertex);
      region.points.push_back(Point::on_grid(at));
    }
    return entry->second;
  };
  for (Polygon& loop : loops) {
    const Vec3 area = area_vector(vertices, loop);
    if (area != normal && dot(area, normal) > 0) std::reverse(loop.begin(), loop.end());
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const Segment side{place_of(loop[i]), place_of(loop[(i + 1) % loop.size()])};
      if (side[0] != side[1]) region.segments.push_back(side);
    }
  }
  std::vector<Triangle> triangles = triangulate(region, view);
  flip_to_delaunay(region, view, triangles);
  for (Triangle& triangle : triangles) {
    for (Index& corner : triangle) corner = corners[corner];
  }
  return triangles;
}

}  // namespace

void Precision::note(double value, std::string_view spelling) {
  if (value == 0) return;
  const std::string_view mantissa = spelling.substr(0, spelling.find_first_of("eE"));
  int count = 0;
  int significant = 0;
  for (const char c : mantissa) {
    if (!drawing::is_digit(c) || (c == '0' && count == 0)) continue;
    ++count;
    if (c != '0') significant = count;
  }
  const double size = std::abs(value);
  digits = std::max(digits, significant);
  decimals = std::max(decimals, significant - 1 - static_cast<int>(std::floor(std::log10(size))));
  floats = floats && size < 1e30 && static_cast<float>(value) == value;
  largest = std::max(largest, size);
}

double Precision::error(double size) const {
  const double limit = kCoarsestRounding * size;
  const double last_digit = std::floor(std::log10(largest)) + 1 - digits;
  const double printed = digits > 0 ? std::pow(10, std::max<double>(-decimals, last_digit)) / 2 : 0;
  // Even long numbers may have been single-precision ones, before a change of unit or place.
  const double stored =
      std::min(std::ldexp(largest, -24), floats || digits <= 9 ? limit : limit / 100);
  return stored + (printed <= limit ? printed : 0);
}

Index Soup::add_object(std::string_view own_name, bool may_be_open) {
  if (objects.size() == kMaxSoupFaces) refuse_count(kMaxSoupFaces, "objects");
  objects.push_back({readable(own_name), may_be_open});
  return objects.size() - 1;
}

Index Soup::add_vertex(const Vec3& position, double scale) {
  if (vertices.size() == kMaxSoupCorners) refuse_count(kMaxSoupCorners, "vertices");
  if (!(sum_norm(position) <= 3 * kMaxCoordinate && max_norm(position) <= kMaxCoordinate)) {
    throw Error("out-of-range", "a vertex lies " + drawing::figure(max_norm(position)) +
                                    " mm out, and coordinates reach 100000 mm; check the unit");
  }
  largest_scale = std::max(largest_scale, scale);
  vertices.push_back(position);
  return vertices.size() - 1;
}

void Soup::add(std::vector<SoupElement>& list, Polygon corners, Paint paint) {
  if (faces.size() + lines.size() + points.size() == kMaxSoupFaces)
    refuse_count(kMaxSoupFaces, "faces");
  if ((corners_ += corners.size()) > 2 * kMaxSoupCorners)
    refuse_count(2 * kMaxSoupCorners, "corners");
  if (objects.empty()) add_object("", true);
  list.push_back({std::move(corners), static_cast<Index>(objects.size() - 1), paint});
}

void Soup::add_face(Polygon corners, Paint paint) { add(faces, std::move(corners), paint); }
void Soup::add_line(Polygon corners, Paint paint) { add(lines, std::move(corners), paint); }
void Soup::add_points(Polygon corners, Paint paint) { add(points, std::move(corners), paint); }

void Soup::add_face_with_rings(std::vector<Polygon> loops, Paint paint) {
  if (loops.size() == 1) return add_face(std::move(loops[0]), paint);
  for (const auto& [a, b, c] : cover(vertices, std::move(loops))) add_face({a, b, c}, paint);
}

std::vector<Triangle> triangles_of(const Soup& soup) {
  std::vector<Triangle> triangles;
  for (const SoupElement& face : soup.faces) {
    const Polygon& corners = face.vertices;
    if (corners.size() == 3) triangles.push_back({corners[0], corners[1], corners[2]});
    if (corners.size() <= 3) continue;
    for (const Triangle& piece : cover(soup.vertices, {corners})) triangles.push_back(piece);
  }
  return triangles;
}

void Soup::note(const std::string& sentence) {
  if (notes.size() < kMaxNotes && std::find(notes.begin(), notes.end(), sentence) == notes.end()) {
    notes.push_back(sentence);
  }
}

void Placements::count(int depth) {
  if (depth > kMaxFileNesting) {
    throw Error("limit-exceeded",
                fill("its groups hold themselves, or nest more than % deep", {kMaxFileNesting}));
  }
  if (++count_ > kMaxPlacements) refuse_count(kMaxPlacements, "placed parts");
}

std::string readable(std::string_view name) {
  name = drawing::trimmed(name);
  std::string text;
  if (drawing::is_utf8(name)) {
    text = name.substr(0, kMaxNameLength);
    while (!drawing::is_utf8(text)) text.pop_back();
  } else {
    for (const char c : name.substr(0, kMaxNameLength))
      drawing::append_utf8(text, static_cast<unsigned char>(c));
  }
  return one_line(text);
}

}  // namespace kumiki::exchange
