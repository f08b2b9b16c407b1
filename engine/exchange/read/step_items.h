#pragma once

#include <string>
#include <unordered_map>

#include "exchange/read/step_file.h"

namespace kumiki::exchange::step {

/// Turns the solids, shells and curves of a STEP file into faces, lines and points.
class ItemReader {
 public:
  ItemReader(const File& file, Soup& soup);

  /// `name` is for an item that has none. Items without a shape of their own are passed over.
  void add(const Value& reference, const Affine& map, const std::string& name);

  /// The frame of an AXIS2_PLACEMENT_3D, whose lengths are in `unit` millimetres.
  [[nodiscard]] Affine placement(const Value& instance, double unit) const;

 private:
  [[nodiscard]] Vec3 triple(const Value& instance) const;
  [[nodiscard]] Paint paint_in(const Value& style, int& steps) const;
  [[nodiscard]] Paint paint_of(const Value& reference, Paint otherwise) const;
  Index vertex(const Value& point);
  void add_shell(const Value& reference, Paint paint);
  void add_face(const Value& reference, bool reversed, Paint paint);
  void add_curve(const Value& reference, Paint paint);
  Polygon loop_corners(const Value& loop);
  Polygon edge_corners(const Value& edge);
  Polygon curve_corners(Value curve);

  const File& file_;
  Soup& soup_;
  std::unordered_map<std::string_view, Paint> paints_;
  std::unordered_map<std::string_view, Index> vertices_;
  Affine map_;
};

}  // namespace kumiki::exchange::step
