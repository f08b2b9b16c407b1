#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

namespace kumiki {

/// A typed index. The default one names nothing. A freed index is used again.
template <class Tag>
struct Handle {
  static constexpr std::uint32_t kNone = ~0U;

  std::uint32_t index = kNone;

  explicit operator bool() const { return index != kNone; }
  bool operator==(const Handle&) const = default;
  bool operator<(const Handle& other) const { return index < other.index; }
};

/// Elements of one kind. References to them stay valid while others come and go.
template <class Id, class Data>
class Pool {
 public:
  class Iterator {
   public:
    Iterator(const Pool& pool, std::uint32_t index) : pool_(&pool), index_(index) { skip_free(); }
    Id operator*() const { return Id{index_}; }
    bool operator!=(const Iterator& other) const { return index_ < other.index_; }
    void operator++() {
      ++index_;
      skip_free();
    }

   private:
    void skip_free() {
      while (index_ < pool_->capacity() && !pool_->live_[index_]) ++index_;
    }

    const Pool* pool_;
    std::uint32_t index_;
  };

  Id make() {
    if (spare_.empty()) {
      if (capacity() % kBlock == 0) blocks_.push_back(std::make_unique<Block>());
      spare_.push_back(Id{capacity()});
      live_.push_back(false);
    }
    const Id id = spare_.back();
    spare_.pop_back();
    live_[id.index] = true;
    return id;
  }

  void free(Id id) {
    (*this)[id] = Data{};
    live_[id.index] = false;
    spare_.push_back(id);
  }

  Data& operator[](Id id) { return (*blocks_[id.index / kBlock])[id.index % kBlock]; }
  const Data& operator[](Id id) const { return (*blocks_[id.index / kBlock])[id.index % kBlock]; }

  [[nodiscard]] bool contains(Id id) const { return id.index < capacity() && live_[id.index]; }
  [[nodiscard]] std::uint32_t size() const { return capacity() - spare_.size(); }

  /// One more than the highest index so far: the length of an array beside this pool.
  [[nodiscard]] std::uint32_t capacity() const { return live_.size(); }

  [[nodiscard]] Iterator begin() const { return {*this, 0}; }
  [[nodiscard]] Iterator end() const { return {*this, capacity()}; }

 private:
  static constexpr std::uint32_t kBlock = 128;
  using Block = std::array<Data, kBlock>;

  std::vector<std::unique_ptr<Block>> blocks_;
  std::vector<bool> live_;
  std::vector<Id> spare_;
};

/// A set of handles that lists its members in the order in which they came.
template <class Id>
class HandleSet {
 public:
  /// Returns whether it is new.
  bool insert(Id id) {
    if (contains(id)) return false;
    if (id.index >= flags_.size()) flags_.resize(2 * id.index + 1);
    flags_[id.index] = true;
    members_.push_back(id);
    return true;
  }

  void clear() {
    for (const Id id : members_) flags_[id.index] = false;
    members_.clear();
  }

  [[nodiscard]] bool contains(Id id) const { return id.index < flags_.size() && flags_[id.index]; }
  [[nodiscard]] const std::vector<Id>& members() const { return members_; }
  [[nodiscard]] auto begin() const { return members_.begin(); }
  [[nodiscard]] auto end() const { return members_.end(); }

 private:
  std::vector<bool> flags_;
  std::vector<Id> members_;
};

}  // namespace kumiki

template <class Tag>
struct std::hash<kumiki::Handle<Tag>> {
  std::size_t operator()(kumiki::Handle<Tag> handle) const { return handle.index; }
};
