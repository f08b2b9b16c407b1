#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "geometry/error.h"

/// Whole numbers, most of them zero, in few bits. Each stretch of zeros is written as its length
/// and each other number as itself, in turn, by the exponential Golomb code.
namespace kumiki::voxel {

[[noreturn]] inline void refuse_damaged() {
  throw Error("bad-voxel-file", "the voxel file is damaged or cut short");
}

class NumberWriter {
 public:
  explicit NumberWriter(std::vector<std::uint8_t> head) : bytes_(std::move(head)) {}

  void write(int number) {
    if (number == 0) {
      ++zeros_;
      return;
    }
    write_code(std::exchange(zeros_, 0) + 1);
    write_code(number < 0 ? -number : number);
    write_bits(number < 0 ? 1 : 0, 1);
  }

  std::vector<std::uint8_t> finish() && {
    write_code(zeros_ + 1);
    write_bits(0, 7);
    return std::move(bytes_);
  }

 private:
  /// As many zeros as the number has bits after its first, and then its bits.
  void write_code(std::uint32_t positive) {
    const int bits = 32 - std::countl_zero(positive);
    write_bits(0, bits - 1);
    write_bits(positive, bits);
  }

  void write_bits(std::uint32_t value, int count) {
    pending_ = pending_ << count | value;
    for (held_ += count; held_ >= 8; held_ -= 8) bytes_.push_back(pending_ >> (held_ - 8));
  }

  std::vector<std::uint8_t> bytes_;
  std::uint64_t pending_ = 0;
  int held_ = 0;
  std::uint32_t zeros_ = 0;
};

class NumberReader {
 public:
  explicit NumberReader(std::span<const std::uint8_t> bytes)
      : bytes_(bytes), zeros_(read_code() - 1) {}

  int read() {
    if (zeros_-- > 0) return 0;
    const int size = read_code();
    const bool negative = read_bit() != 0;
    zeros_ = read_code() - 1;
    return negative ? -size : size;
  }

  [[nodiscard]] bool at_end() const { return zeros_ == 0 && (place_ + 7) / 8 == bytes_.size(); }

 private:
  int read_bit() {
    if (place_ / 8 >= bytes_.size()) refuse_damaged();
    const std::size_t place = place_++;
    return bytes_[place / 8] >> (7 - place % 8) & 1;
  }

  int read_code() {
    int bits = 0;
    while (read_bit() == 0) {
      if (++bits > 28) refuse_damaged();
    }
    int number = 1;
    for (; bits > 0; --bits) number = 2 * number + read_bit();
    return number;
  }

  std::span<const std::uint8_t> bytes_;
  std::size_t place_ = 0;
  int zeros_;
};

}  // namespace kumiki::voxel
