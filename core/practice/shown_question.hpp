// A question that is put to a room, and then answered, with nobody typing.
#pragma once

#include <cstdint>
#include <vector>

#include "core/questions/prompt.hpp"
#include "core/screen/replay.hpp"

namespace kmpviz {

// With a step to ask `after`, the predictions from there until one is decided at `last` or later,
// or the first `most` of them. With -1, one question: about the search's first mismatch if there is
// one, or else the table, or else the comparisons. Empty if there is nothing to ask.
std::vector<Question> questions_to_show(const Run& run, int after, int last, int most);

enum class Reveal : std::uint8_t { Question, Answer };

// `replay` steps through the question's run. `frame` gives Why, for a prediction's answer.
void draw_shown_question(Pen& pen, const Rect& rect, const Question& question, const Replay& replay,
                         Frame frame, Reveal reveal);
// What is said under that picture.
Narration narrate_shown_question(const Question& question, const Replay& replay, Frame frame,
                                 Reveal reveal, const Words& words);

}  // namespace kmpviz
