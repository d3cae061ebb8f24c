#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <string_view>

namespace kmpviz {

// What the scripts in app/web offer to the program.
inline emscripten::val page() { return emscripten::val::global("page"); }

// A Uint8Array that is good until memory is next allocated.
inline emscripten::val as_array(std::string_view bytes) {
  return emscripten::val(emscripten::typed_memory_view(
      bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data())));
}

}  // namespace kmpviz
