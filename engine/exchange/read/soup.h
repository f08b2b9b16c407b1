#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "exchange/part.h"
#include "geometry/affine.h"
#include "model/shapes/polygon.h"

namespace kumiki::exchange {

/// The most vertices, and the most faces, lines and points together, that a file may come to.
constexpr std::size_t kMaxSoupFaces = 2'000'000;
constexpr std::size_t kMaxSoupCorners = 3 * kMaxSoupFaces;

/// How finely a file gives its coordinates.
struct Precision {
  int decimals = 0;    ///< The most that any has.
  int digits = 0;      ///< The most significant digits that any has.
  bool floats = true;  ///< Whether each is a single-precision number.
  double largest = 0;

  void note(double value, std::string_view spelling);

  /// How far rounding may have moved a coordinate, in the file's unit. Numbers too short to have
  /// been rounded, for a part of this size, are exact.
  [[nodiscard]] double error(double size) const;
};

struct SoupObject {
  std::string name;
  bool may_be_open = false;  ///< If not, the file says or its format implies that it is a solid.
};

/// A face, a line through its vertices, or some points.
struct SoupElement {
  Polygon vertices;
  Index object = 0;
  Paint paint = 0;
};

/// What a file holds, placed but not welded. Each `add` throws `limit-exceeded` past the limits.
class Soup {
 public:
  Index add_object(std::string_view name, bool may_be_open);

  /// `scale` is how much larger the file's numbers have become on their way to `position`.
  Index add_vertex(const Vec3& position, double scale = 1);

  /// To the last object, as are lines and points.
  void add_face(Polygon corners, Paint paint);
  void add_line(Polygon corners, Paint paint);
  void add_points(Polygon corners, Paint paint);

  /// A flat face with rings, as triangles. The largest loop is the outer one.
  void add_face_with_rings(std::vector<Polygon> loops, Paint paint);

  /// Keeps each sentence once.
  void note(const std::string& sentence);

  std::string name;
  std::vector<Vec3> vertices;
  std::vector<SoupObject> objects;
  std::vector<SoupElement> faces;
  std::vector<SoupElement> lines;
  std::vector<SoupElement> points;
  std::vector<std::string> notes;
  Precision precision;
  double largest_scale = 0;
  bool may_be_cut_off = false;  ///< The format has no end mark, and the file looks unfinished.

 private:
  void add(std::vector<SoupElement>& list, Polygon corners, Paint paint);

  std::size_t corners_ = 0;
};

/// The faces as they are, each cut into triangles.
std::vector<Triangle> triangles_of(const Soup& soup);

/// The deepest that a file's groups or values may nest.
constexpr int kMaxFileNesting = 100;

/// Stops a file whose groups hold themselves, or use each other over and over.
class Placements {
 public:
  void count(int depth);

 private:
  std::size_t count_ = 0;
};

/// How much `map` stretches, at most, along the axes.
inline double stretch_of(const Affine& map) {
  return std::max({length(map.columns[0]), length(map.columns[1]), length(map.columns[2])});
}

/// A name from a file as UTF-8. Other bytes are taken for Latin-1.
std::string readable(std::string_view name);

}  // namespace kumiki::exchange
