#pragma once

#include <string>
#include <vector>

namespace kmpviz {

// Short programs that each have one bug to find.
std::vector<std::string> programs_with_a_bug();

}  // namespace kmpviz
