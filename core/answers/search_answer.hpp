// Answers that are not tables: a count, positions, or the two pointers.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/answers/tokens.hpp"
#include "core/questions/question.hpp"

namespace kmpviz::parsing {

// Each throws InputError, naming what cannot be read.

// One number is expected, but all are returned if there are more.
Numbers read_count(const std::vector<Tokens>& lines, QuestionKind kind);

// In rising order; none for "[]" or "No match". `expected` is how many there should be, which
// settles only whether "100,200" is one number or two.
Numbers read_positions(const std::vector<Tokens>& lines, std::size_t expected);
// Whether the answer says that it gives positions, or that there is no match.
bool speaks_of_matches(const std::vector<Tokens>& lines);

// i and then j, if each is given under its name.
std::optional<Numbers> named_pointers(const std::vector<Tokens>& lines, std::string_view i,
                                      std::string_view j);
// Every number, in the order given.
Numbers read_in_order(const std::vector<Tokens>& lines);

}  // namespace kmpviz::parsing
