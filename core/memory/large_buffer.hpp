// Storage for buffers of megabytes, where the first write to each 4 KiB page can cost far more
// than the data does. Large buffers ask for huge pages, which need one fault for every 2 MiB.
//
// The benchmark has a row for what that gains. They pay from about 256 KiB, and are taken whole, so
// a multiple of kHugePageBytes wastes nothing. Reserve the size once: every regrowth takes fresh
// pages.
#pragma once

#include <cstddef>
#include <limits>
#include <memory>
#include <new>
#include <vector>

namespace kmpviz {

inline constexpr std::size_t kHugePageBytes = std::size_t{2} << 20;
inline constexpr std::size_t kSmallestLargeBuffer = std::size_t{256} << 10;

// Throws std::bad_alloc.
void* allocate_large_buffer(std::size_t bytes);
void free_large_buffer(void* buffer) noexcept;

// Unlike std::allocator, it leaves new numbers uninitialised: resize(n) writes no zeros.
template <class T>
struct LargeAllocator {
  using value_type = T;

  LargeAllocator() = default;
  template <class Other>
  explicit LargeAllocator(const LargeAllocator<Other>& /*other*/) noexcept {}

  T* allocate(std::size_t count) {
    static_assert(alignof(T) <= alignof(std::max_align_t));
    if (!is_large(count)) return std::allocator<T>().allocate(count);
    if (count > std::numeric_limits<std::ptrdiff_t>::max() / sizeof(T)) throw std::bad_alloc();
    return static_cast<T*>(allocate_large_buffer(count * sizeof(T)));
  }

  void deallocate(T* buffer, std::size_t count) noexcept {
    if (is_large(count)) {
      free_large_buffer(buffer);
    } else {
      std::allocator<T>().deallocate(buffer, count);
    }
  }

  template <class Element>
  void construct(Element* place) {
    ::new (static_cast<void*>(place)) Element;
  }

  bool operator==(const LargeAllocator&) const = default;

 private:
  static bool is_large(std::size_t count) { return count >= kSmallestLargeBuffer / sizeof(T); }
};

template <class T>
using LargeVector = std::vector<T, LargeAllocator<T>>;

}  // namespace kmpviz
