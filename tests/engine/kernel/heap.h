#pragma once

#include <cstddef>
#include <cstdlib>
#include <optional>

#ifdef __GLIBC__
#include <malloc.h>
#endif

extern "C" [[gnu::weak]] std::size_t __sanitizer_get_current_allocated_bytes();

namespace kumiki {

/// The bytes that are allocated now, where the allocator tells.
inline std::optional<std::size_t> heap_in_use() {
  if (__sanitizer_get_current_allocated_bytes) return __sanitizer_get_current_allocated_bytes();
#ifdef __GLIBC__
  return mallinfo2().uordblks + mallinfo2().hblkhd;
#else
  return {};
#endif
}

}  // namespace kumiki
