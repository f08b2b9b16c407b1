#pragma once

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "voxel/file.h"

namespace kumiki::voxel {

/// A body that may be wanted again. Packed, it is a voxel file, of about a hundredth of the size.
class KeptBody {
 public:
  KeptBody() = default;
  explicit KeptBody(std::shared_ptr<const Body> body) : body_(std::move(body)) {}

  [[nodiscard]] bool empty() const { return !body_ && file_.empty(); }

  /// Null once it is packed.
  [[nodiscard]] const Body* unpacked() const { return body_.get(); }

  [[nodiscard]] bool held_alone() const { return body_.use_count() == 1; }

  /// Precondition of the three below: it is not empty.
  [[nodiscard]] std::shared_ptr<const Body> body() const {
    return body_ ? body_ : std::make_shared<const Body>(read_file(file_));
  }

  [[nodiscard]] std::vector<std::uint8_t> file() const {
    return body_ ? write_file(*body_) : file_;
  }

  void pack() {
    file_ = file();
    body_.reset();
  }

 private:
  std::shared_ptr<const Body> body_;
  std::vector<std::uint8_t> file_;
};

}  // namespace kumiki::voxel
