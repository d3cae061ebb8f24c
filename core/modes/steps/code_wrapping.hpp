#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kmpviz {

// Code is set in a monospaced font, one column to a code point.
int columns_of_code(std::string_view code);

// A line of code as rows of at most `columns`, broken where a programmer would break it. The later
// rows are indented further than a body would be. A row with no space to break at stays too long.
std::vector<std::string> wrap_code(std::string code, int columns);

}  // namespace kmpviz
