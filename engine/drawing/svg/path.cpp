#include "drawing/svg/path.h"

#include <utility>

#include "drawing/fit.h"
#include "drawing/spline.h"
#include "drawing/svg/values.h"
#include "drawing/svg/xml.h"
#include "drawing/text.h"

namespace kumiki::drawing::svg {
namespace {

/// The centre of a near half turn moves far when its ends are rounded, so one whose chord is within
/// this share of the diameter is taken for a half turn.
constexpr double kHalfTurnSlack = 2e-5;

Stroke elliptical_arc(Vec2 from, Vec2 to, Vec2 radii, double degrees, bool large, bool positive) {
  if (radii.x == 0 || radii.y == 0 || from == to) return segment(from, to);
  const Map2 shape =
      then(scale_by(std::abs(radii.x), std::abs(radii.y)), turn_by(degrees * kPi / 180));
  const Vec2 a = inverse(shape).point(from);
  const Vec2 b = inverse(shape).point(to);
  const double half_chord = distance(a, b) / 2;
  const double minor = half_chord > 1 - kHalfTurnSlack ? kPi : 2 * std::asin(half_chord);
  const double sweep = large ? kFullTurn - minor : minor;
  return mapped(bulged(a, b, std::tan((positive ? sweep : -sweep) / 4)), shape);
}

class PathParser {
 public:
  PathParser(std::string_view data, std::size_t line) : rest_(data), line_(line) {}

  std::vector<Subpath> parse() {
    char command = 0;
    while (skip_separators()) {
      if (is_letter(rest_[0])) {
        command = rest_[0];
        rest_.remove_prefix(1);
      } else if (command == 'M' || command == 'm') {
        command = command == 'M' ? 'L' : 'l';
      } else if (command == 'Z' || command == 'z') {
        fail();
      }
      relative_ = command >= 'a';
      run(relative_ ? static_cast<char>(command - 'a' + 'A') : command);
    }
    std::erase_if(subpaths_, [](const Subpath& subpath) { return subpath.empty(); });
    return std::move(subpaths_);
  }

 private:
  void run(char command) {
    const Vec2 base = relative_ ? at_ : Vec2{};
    const bool smooth = (command == 'S' && (previous_ == 'C' || previous_ == 'S')) ||
                        (command == 'T' && (previous_ == 'Q' || previous_ == 'T'));
    const Vec2 reflected = smooth ? at_ * 2 - control_ : at_;
    previous_ = command;
    switch (command) {
      case 'M':
        at_ = start_ = point();
        subpaths_.emplace_back();
        return;
      case 'Z':
        return line_to(start_);
      case 'L':
        return line_to(point());
      case 'H':
        return line_to({base.x + number(), at_.y});
      case 'V':
        return line_to({at_.x, base.y + number()});
      case 'C':
        return curve_through({at_, point(), point(), point()});
      case 'S':
        return curve_through({at_, reflected, point(), point()});
      case 'Q':
        return curve_through({at_, point(), point()});
      case 'T':
        return curve_through({at_, reflected, point()});
      case 'A':
        return arc_to();
      default:
        fail();
    }
  }

  void line_to(Vec2 to) {
    // Relative moves add up their rounding, so a path may close by a step of next to nothing.
    if (distance(at_, to) > 1e-9 * length(to)) subpaths_.back().push_back(segment(at_, to));
    at_ = to;
  }

  void curve_through(const std::vector<Vec2>& controls) {
    subpaths_.back().push_back(bezier(controls));
    control_ = controls[controls.size() - 2];
    at_ = controls.back();
  }

  void arc_to() {
    const Vec2 radii{number(), number()};
    const double degrees = number();
    const bool large = flag();
    const bool positive = flag();
    const Vec2 to = point();
    subpaths_.back().push_back(elliptical_arc(at_, to, radii, degrees, large, positive));
    at_ = to;
  }

  bool skip_separators() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n,"), rest_.size()));
    return !rest_.empty();
  }

  double number() {
    const std::optional<double> value = next_number(rest_);
    if (!value) fail();
    return *value;
  }

  Vec2 point() { return Vec2{number(), number()} + (relative_ ? at_ : Vec2{}); }

  /// A flag is one digit, and needs no separator after it.
  bool flag() {
    if (!skip_separators() || (rest_[0] != '0' && rest_[0] != '1')) fail();
    const bool set = rest_[0] == '1';
    rest_.remove_prefix(1);
    return set;
  }

  [[noreturn]] void fail() const {
    throw Fault{line_, rest_.empty() ? "a path's data ends in the middle of a command"
                                     : "a path's data is malformed at " + quotation(rest_)};
  }

  std::string_view rest_;
  std::size_t line_;
  std::vector<Subpath> subpaths_{Subpath()};
  Vec2 at_;
  Vec2 start_;
  Vec2 control_;
  char previous_ = 0;
  bool relative_ = false;
};

}  // namespace

std::vector<Subpath> parse_path(std::string_view data, std::size_t line) {
  if (trimmed(data) == "none") return {};
  return PathParser(data, line).parse();
}

}  // namespace kumiki::drawing::svg
