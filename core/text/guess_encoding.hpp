#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kmpviz {

// Encodings worth trying on bytes that have no byte-order mark, likeliest first.
// Empty when the bytes are UTF-8, whole or damaged.
std::vector<std::string> guess_encodings(std::string_view bytes);

}  // namespace kmpviz
