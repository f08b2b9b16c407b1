#include "geometry/exact.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

namespace kumiki {
namespace {

constexpr unsigned kNarrowBits = 256;

using Limb = boost::multiprecision::limb_type;
constexpr int kLimbBits = std::numeric_limits<Limb>::digits;

unsigned bits(const Integer& value) {
  const std::size_t size = value.backend().size();
  return size * kLimbBits - std::countl_zero(value.backend().limbs()[size - 1]);
}

/// The magnitude as `mantissa * 2^exponent`, cut to its leading 64 bits.
double leading(const Integer& value, int& exponent) {
  exponent = std::max(0, static_cast<int>(bits(value)) - 64);
  std::uint64_t mantissa = 0;
  for (std::size_t i = exponent / kLimbBits; i < value.backend().size(); ++i) {
    const std::uint64_t limb = value.backend().limbs()[i];
    const int shift = static_cast<int>(i) * kLimbBits - exponent;
    mantissa |= shift < 0 ? limb >> -shift : limb << shift;
  }
  return static_cast<double>(mantissa);
}

/// Lehmer's method: Euclid's steps are run on the leading bits, and applied many at a time.
/// The library's own takes a step for each bit.
Integer common_factor(Integer a, Integer b) {
  constexpr unsigned kLeadingBits = 60;
  if (a < b) a.swap(b);
  while (bits(b) > kLeadingBits) {
    const unsigned shift = bits(a) - kLeadingBits;
    std::array<std::int64_t, 3> high{static_cast<std::int64_t>(a >> shift), 1, 0};
    std::array<std::int64_t, 3> low{static_cast<std::int64_t>(b >> shift), 0, 1};
    while (low[0] + low[1] != 0 && low[0] + low[2] != 0) {
      const std::int64_t times = (high[0] + high[1]) / (low[0] + low[1]);
      if (times != (high[0] + high[2]) / (low[0] + low[2])) break;
      for (int i = 0; i < 3; ++i) high[i] -= times * low[i];
      high.swap(low);
    }
    Integer rest = high[2] == 0 ? Integer(a % b) : Integer(a * low[1] + b * low[2]);
    a = high[2] == 0 ? std::move(b) : Integer(a * high[1] + b * high[2]);
    b = std::move(rest);
  }
  return b.is_zero() ? a : gcd(b, Integer(a % b));
}

}  // namespace

Integer widened(__int128 value) {
  const auto size = static_cast<unsigned __int128>(value < 0 ? -value : value);
  Integer wide = static_cast<std::uint64_t>(size >> 64U);
  wide <<= 64;
  wide += static_cast<std::uint64_t>(size);
  if (value < 0) wide.backend().negate();
  return wide;
}

Integer dot(const Exact& a, const Exact& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

Exact cross(const Exact& a, const Exact& b, const Exact& c) {
  const auto minor = [&](int i, int j) { return a[i] * b[j] - a[j] * b[i]; };
  const Integer m01 = minor(0, 1);
  const Integer m02 = minor(0, 2);
  const Integer m03 = minor(0, 3);
  const Integer m12 = minor(1, 2);
  const Integer m13 = minor(1, 3);
  const Integer m23 = minor(2, 3);
  return {{c[1] * m23 - c[2] * m13 + c[3] * m12, c[2] * m03 - c[0] * m23 - c[3] * m02,
           c[0] * m13 - c[1] * m03 + c[3] * m01, c[1] * m02 - c[0] * m12 - c[2] * m01}};
}

void negate(Exact& value) {
  for (Integer& component : value) component.backend().negate();
}

void reduce(Exact& value) {
  if (width(value) <= kNarrowBits) return;
  Integer factor = 0;
  for (const Integer& component : value) factor = common_factor(factor, abs(component));
  if (factor == 1) return;
  for (Integer& component : value) component /= factor;
}

unsigned width(const Exact& value) {
  return std::max({bits(value[0]), bits(value[1]), bits(value[2]), bits(value[3])});
}

double quotient(const Integer& numerator, const Integer& denominator) {
  if (numerator.is_zero()) return 0;
  int above = 0;
  int below = 0;
  const double ratio = leading(numerator, above) / leading(denominator, below);
  const double size = std::max(std::ldexp(ratio, above - below), 1e-300);
  return numerator.sign() == denominator.sign() ? size : -size;
}

}  // namespace kumiki
