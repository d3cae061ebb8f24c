// The programs that the user has had in My code, the latest first.
#pragma once

#include <string>
#include <vector>

namespace kmpviz {

using Programs = std::vector<std::string>;

// Puts `source` first. If it is an edit of `before` it takes that one's place, and otherwise that
// one stays among the earlier ones.
void keep_program(Programs& programs, const std::string& before, const std::string& source);

// Where two windows have changed the same program, both versions are kept.
Programs merged(const Programs& base, const Programs& mine, Programs theirs);

}  // namespace kmpviz
