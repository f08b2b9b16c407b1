#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "exchange/brep/boundary.h"
#include "exchange/text.h"

namespace kumiki::exchange::step {

/// A reference, as in "#12".
using Ref = std::string;

/// The data section of an ISO 10303-21 file, as it grows.
class Instances {
 public:
  /// The instance is `fill(pattern, words)`.
  Ref add(std::string_view pattern, std::initializer_list<Word> words = {});

  Ref point(const Vec3& position);
  Ref direction(const Vec3& unit);
  Ref placement(const Vec3& origin, const Vec3& z, const Vec3& x);
  Ref curve(const brep::Curve& curve);

  /// `on` is a point of the face, off its axis.
  Ref surface(const brep::BoundaryFace& face, const Vec3& on);

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  Ref spline(const brep::Curve& curve);
  Ref torus(const brep::BoundaryFace& face);

  std::string text_;
  std::size_t count_ = 0;
  std::unordered_map<std::string, Ref> directions_;
};

/// To fifteen digits, with the point that STEP demands.
std::string real(double value);

/// In single quotes, with all but printable ASCII escaped.
std::string string_of(std::string_view text);

/// In round brackets, on lines of a length that old readers take.
std::string list_of(const std::vector<std::string>& items);

inline const char* logical(bool value) { return value ? ".T." : ".F."; }

}  // namespace kumiki::exchange::step
