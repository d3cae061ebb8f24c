// A question that is put to a room, and then answered, with nobody typing.
#pragma once

#include <cstdint>
#include <optional>

#include "core/practice/prompt.hpp"
#include "core/scene/pen.hpp"

namespace kmpviz {

// About the search's first mismatch if there is one, or else the table, or else the comparisons.
// Empty if the pattern is.
std::optional<Question> question_to_show(const Run& run);

enum class Reveal : std::uint8_t { Question, Answer };

void draw_shown_question(Pen& pen, const Rect& rect, const Question& question, const Run& run,
                         Reveal reveal);

// The right answer, and what the step that decides it does.
Narration shown_answer(const Question& question, const Run& run, const Words& words);

}  // namespace kmpviz
