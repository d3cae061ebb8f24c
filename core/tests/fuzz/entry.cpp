#include <cstddef>
#include <cstdint>

#include "core/tests/fuzz/exercise.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer looks for this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  kmpviz::exercise_with({reinterpret_cast<const char*>(data), size});
  return 0;
}
