#include "geometry/exact.h"

#include <gtest/gtest.h>

#include <random>

namespace kumiki {
namespace {

Integer random_integer(std::mt19937& random, unsigned words) {
  Integer value = 1;
  for (unsigned i = 0; i < words; ++i) value = (value << 32) + random();
  return random() % 2 == 0 ? value : Integer(-value);
}

TEST(Exact, ReducingDividesOutTheFactorThatBoostFinds) {
  std::mt19937 random(1);
  for (int round = 0; round < 200; ++round) {
    const Integer planted = abs(random_integer(random, 9 + random() % 20));
    Exact value;
    for (Integer& part : value) part = planted * random_integer(random, random() % 30);
    if (round % 5 == 0) value[round % 4] = 0;
    const Integer factor = gcd(gcd(value[0], value[1]), gcd(value[2], value[3]));
    Exact reduced = value;
    reduce(reduced);
    for (int i = 0; i < 4; ++i) EXPECT_EQ(reduced[i] * factor, value[i]);
  }
}

TEST(Exact, AQuotientKeepsItsSignAndSizeAtAnyWidth) {
  for (const int shift : {0, 31, 64, 65, 700}) {
    EXPECT_DOUBLE_EQ(quotient(Integer(-7) << shift, Integer(3) << shift), -7.0 / 3);
  }
}

}  // namespace
}  // namespace kumiki
