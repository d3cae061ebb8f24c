#include <sys/mman.h>

#include "core/memory/large_buffer.hpp"

namespace kmpviz {

#ifdef MADV_HUGEPAGE

// Only a range that is aligned to huge pages can be given them. The memory comes from operator new
// and not from mmap, so that sanitizers still watch it.
void* allocate_large_buffer(std::size_t bytes) {
  const std::size_t rounded = (bytes + kHugePageBytes - 1) / kHugePageBytes * kHugePageBytes;
  void* buffer = ::operator new(rounded, std::align_val_t{kHugePageBytes});
  madvise(buffer, rounded, MADV_HUGEPAGE);  // if the system declines, plain pages serve
  return buffer;
}

void free_large_buffer(void* buffer) noexcept {
  ::operator delete(buffer, std::align_val_t{kHugePageBytes});
}

#else

void* allocate_large_buffer(std::size_t bytes) { return ::operator new(bytes); }
void free_large_buffer(void* buffer) noexcept { ::operator delete(buffer); }

#endif

}  // namespace kmpviz
