#pragma once

#include <span>
#include <vector>

#include "core/questions/question.hpp"
#include "core/random.hpp"

namespace kmpviz {

inline constexpr std::size_t kChoices = 4;

// The right answer, shuffled among those of the likeliest mistakes. None is made up, so there are
// fewer than kChoices where the mistakes give too few answers, and none if they give no wrong one.
std::vector<Numbers> choices_for(const Question& question, std::span<const WrongAnswer> known,
                                 Random& random);

}  // namespace kmpviz
