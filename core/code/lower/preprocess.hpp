#pragma once

#include <string>
#include <string_view>

namespace kmpviz::code {

// tree-sitter 0.20 counts a node's children in 16 bits, and corrupts its memory beyond that.
inline constexpr std::size_t kMostSourceBytes = 60'000;

// C or C++ without its comments and directives, and with its macros expanded. Each line keeps its
// number. No file is included. Throws Fault.
std::string preprocess(std::string_view source);

}  // namespace kmpviz::code
