#pragma once

#include <string_view>

#include "core/stage/question.hpp"

namespace kmpviz {

// What the book calls i and j.
struct PointerNames {
  std::string_view i = "i";
  std::string_view j = "j";
};

// Numbers as students type them or their programs print them: "[0, 1, 0]", "0，1，0", "-1010",
// "next: 0 1 0", "i = 5, j = 2". Digits with nothing between them are separate entries if `key`
// has several. Throws InputError, naming what cannot be read.
Numbers read_answer(std::string_view utf8, const Numbers& key, const PointerNames& names = {});

// As in "i = 5, j = 2".
bool names_both_pointers(std::string_view utf8, const PointerNames& names);
}  // namespace kmpviz
