#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kmpviz {

// Encodings worth trying on bytes that have no byte-order mark, likeliest first.
// Empty when the bytes are UTF-8, whole or damaged. `bad_byte` is their first_invalid_byte().
std::vector<std::string> guess_encodings(std::string_view bytes,
                                         std::optional<std::size_t> bad_byte);

}  // namespace kmpviz
