#pragma once

#include <optional>
#include <string_view>

#include "app/surface/input.hpp"

namespace kmpviz {

// A key as GLFW reports it.
struct ReportedKey {
  int key = 0;  // its place on a US keyboard
  int modifiers = 0;
  std::string_view name;  // what it types in the user's layout, if anything
};

// Empty for a key that the window has no use for.
std::optional<KeyPress> translate_key(const ReportedKey& reported);

}  // namespace kmpviz
