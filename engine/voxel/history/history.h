#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "voxel/history/script.h"

namespace kumiki::voxel {

/// A body with the steps that made it (section 6.2 G of the paper). What throws changes nothing.
class History {
 public:
  /// Earlier bodies are kept whole up to this many bytes, so that undoing is instant.
  static constexpr std::size_t kKeptBytes = 64'000'000;

  explicit History(std::size_t kept_bytes = kKeptBytes);

  /// Takes another text. It starts from the last kept body that both texts lead to. Parts that
  /// were known before stay known.
  void replay(std::string_view text);

  /// Performs the action of one line.
  void append(std::string_view words);

  /// Makes a part known, under a name like `wanted`, or under the one that it has already.
  /// The next call forgets it, unless a text or a line has been taken in between.
  NamedPart offer(const std::string& wanted, Part part);

  /// With the definitions of the parts that it uses, it stands alone.
  [[nodiscard]] std::string text(bool with_parts) const;

  [[nodiscard]] const std::shared_ptr<const Body>& body() const { return body_; }

 private:
  /// Packs or drops the oldest of the earlier bodies, and packs the parts that made them.
  void economise(const std::vector<Action>& actions, std::vector<KeptBody>& bodies) const;

  std::size_t kept_bytes_;
  Script script_;
  /// The body after each action, unless it was dropped.
  std::vector<KeptBody> bodies_;
  std::shared_ptr<const Body> body_;
  bool offered_ = false;
};

}  // namespace kumiki::voxel
