#pragma once

#include <span>
#include <string>

#include "core/model/narration.hpp"
#include "core/questions/question.hpp"

namespace kmpviz {

// The question, and under it the convention that it is asked in.
Narration prompt(const Question& question, const Run& run, const Words& words);
// The same, with nothing about clicking or typing.
Narration printed_prompt(const Question& question, const Run& run, const Words& words);
// The conventions of several questions at once, each said once.
std::string conventions_for(std::span<const QuestionKind> asks, const Run& run, const Words& words);
// What shape the answer has.
std::string how_to_answer(const Question& question, const Run& run, const Words& words);
// An answer as it stands among the choices A to D.
std::string choice_in_words(const Numbers& choice, const Question& question, const Run& run,
                            const Words& words);
// The right answer in a sentence.
std::string solution(const Question& question, const Run& run, const Words& words);
// The numbers that the answer is the sum or the largest of, in a sentence. Empty for other answers.
std::string breakdown(const Question& question, const Run& run, const Words& words);
// The names that the question's sentences use.
Notation notation_for(const Question& question, const Run& run);

}  // namespace kmpviz
