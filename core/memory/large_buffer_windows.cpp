#include "core/memory/large_buffer.hpp"

namespace kmpviz {

// Windows gives large pages only to users with the right to lock memory, which few have.
void* allocate_large_buffer(std::size_t bytes) { return ::operator new(bytes); }
void free_large_buffer(void* buffer) noexcept { ::operator delete(buffer); }

}  // namespace kmpviz
