#include "sketch/sketch.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kumiki::sketch {

int add_point(Sketch& sketch, const Vec3& at) {
  sketch.points.push_back(tidied(at));
  return static_cast<int>(sketch.points.size()) - 1;
}

int add_curve(Sketch& sketch, Curve curve) {
  sketch.curves.push_back(std::move(curve));
  return static_cast<int>(sketch.curves.size()) - 1;
}

std::string operands_of(const Sketch& sketch, const Constraint& constraint) {
  const auto rounds = std::count_if(constraint.curves.begin(), constraint.curves.end(),
                                    [&](int curve) { return sketch.curves[curve].round(); });
  return std::string(constraint.points.size(), 'p') +
         std::string(constraint.curves.size() - rounds, 'l') + std::string(rounds, 'r');
}

std::vector<std::string> operands_for(Constraint::Type type) {
  using Type = Constraint::Type;
  switch (type) {
    case Type::coincident:
      return {"pp", "pl", "pr"};
    case Type::horizontal:
    case Type::vertical:
    case Type::width:
    case Type::height:
      return {"l", "pp"};
    case Type::parallel:
    case Type::perpendicular:
    case Type::angle:
      return {"ll"};
    case Type::tangent:
      return {"lr", "rr"};
    case Type::equal:
      return {"ll", "rr"};
    case Type::midpoint:
      return {"pl"};
    case Type::fixed:
      return {"p"};
    case Type::distance:
      return {"l", "pp", "pl", "ll"};
    case Type::radius:
      return {"r"};
  }
  return {};
}

double tidied(double millimetres) { return std::round(millimetres * 1e9) / 1e9 + 0.0; }

Vec3 tidied(const Vec3& position) {
  return {tidied(position.x), tidied(position.y), tidied(position.z)};
}

}  // namespace kumiki::sketch
