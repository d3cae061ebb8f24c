#pragma once

#include <string>
#include <string_view>

#include "core/questions/question.hpp"

namespace kmpviz {

// What a program has printed.

// As UTF-8, without the codes that colour a terminal. On Chinese Windows a pipe carries GBK.
std::string plain_output(std::string_view bytes);
// The numbers are the answer, and words are not. Digits that end a word, as in s1, belong to it.
Numbers numbers_printed(std::string_view output);

}  // namespace kmpviz
