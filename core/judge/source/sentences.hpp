// Somebody's program, its steps and its verdict, in words.
#pragma once

#include "core/judge/source/showing.hpp"
#include "core/judge/source/verdict.hpp"
#include "core/model/narration.hpp"

namespace kmpviz::source {

// The sentences one after another.
std::string say(const std::vector<Message>& sentences, const Words& words);
// The words, with names for the pointers that the known mistakes speak of.
Words with_pointers(const Words& words, const Blame& blame);

// As in "strStr(text, pattern)". Empty for a whole program.
std::string call_as_code(const Call& call);
std::vector<Message> call_in_words(const Subject& subject);

// What was found, in a sentence, and the rest.
Narration verdict_in_words(const SourceVerdict& verdict, const Words& words);
// The answer that was given beside the right one.
Message answers_compared(const Fit& fit, const JudgeCase& input, const Numbers& given);

// The sentence for a fault that leaves a program unjudged, with what can be done about it.
Narration refusal_in_words(const code::Fault& fault, const Words& words);

std::string value_in_words(code::Value value, const code::Program& program, const Problem& problem);
// The step that goes wrong says how, in place of what it does.
Narration step_in_words(const Showing& showing, int step, const Words& words);

}  // namespace kmpviz::source
