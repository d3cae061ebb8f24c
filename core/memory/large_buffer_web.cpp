#include "core/memory/large_buffer.hpp"

namespace kmpviz {

// WebAssembly has one size of page.
void* allocate_large_buffer(std::size_t bytes) { return ::operator new(bytes); }
void free_large_buffer(void* buffer) noexcept { ::operator delete(buffer); }

}  // namespace kmpviz
