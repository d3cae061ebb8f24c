// What the readings other than FASTA do to valid UTF-8 whose lines end in LF.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace kmpviz {

// White space, or a comma of English or of Chinese.
bool parts_words(char32_t code_point);

// The first word from `offset` on, which moves past it. Empty if there is none.
std::string_view next_word(std::string_view utf8, std::size_t& offset);

// The items of an array such as [1, 2, 3]; anything else as it is.
std::string_view without_brackets(std::string_view utf8);

// With a plain space for each line end, and for each other kind of space.
std::string unwrapped(std::string_view utf8);

// One spelling for all that differ only in case. It is in capitals, as genomes mostly are.
std::string without_case(std::string_view utf8);
char32_t without_case(char32_t code_point);

}  // namespace kmpviz
