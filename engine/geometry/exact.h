#pragma once

#include <array>
#include <boost/multiprecision/cpp_int.hpp>

/// Wide integers. This header is slow to compile: only the sources of `geometry/` include it.
namespace kumiki {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<256>,
                                              boost::multiprecision::et_off>;

/// A point (x, y, z, w) with w > 0, or a plane (a, b, c, d) with ax + by + cz + dw = 0.
/// Lengths are in grid units.
struct Exact : std::array<Integer, 4> {};

Integer widened(__int128 value);

Integer dot(const Exact& a, const Exact& b);

/// The plane through three points, or the point on three planes. Zero if they are dependent.
Exact cross(const Exact& a, const Exact& b, const Exact& c);

void negate(Exact& value);

/// Divides out the common factor of a wide value. A narrow one is not worth the search.
void reduce(Exact& value);

/// The number of bits of the widest component.
unsigned width(const Exact& value);

/// `numerator / denominator` to within three roundings, with the right sign however small it is.
double quotient(const Integer& numerator, const Integer& denominator);

}  // namespace kumiki
