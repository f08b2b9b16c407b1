#pragma once

#include <cmath>
#include <vector>

namespace kumiki::brep {

/// Where `value` changes its sign between two places, by bisection.
template <class Value>
double root_between(double low, double high, const Value& value) {
  const bool rising = value(low) < 0;
  for (int i = 0; i < 36; ++i) {
    const double middle = (low + high) / 2;
    ((value(middle) < 0) == rising ? low : high) = middle;
  }
  return (low + high) / 2;
}

/// Where it does so along some rising places. Values within `noise` of zero have no sign.
template <class Value>
std::vector<double> roots_along(const std::vector<double>& places, double noise,
                                const Value& value) {
  std::vector<double> roots;
  double last = 0;
  double last_place = 0;
  for (const double place : places) {
    const double own = value(place);
    if (std::abs(own) <= noise) continue;
    if (own * last < 0) roots.push_back(root_between(last_place, place, value));
    last = own;
    last_place = place;
  }
  return roots;
}

}  // namespace kumiki::brep
