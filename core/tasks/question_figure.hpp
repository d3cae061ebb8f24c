#pragma once

#include <optional>
#include <string_view>

#include "core/answers/verdict.hpp"
#include "core/picture/frame.hpp"
#include "core/scene/pen.hpp"

namespace kmpviz {

// The strings of a question other than Predict, with the answer filling its cells as it is typed.
// `verdict` is null until `typed` has been judged.
void draw_question_figure(Pen& pen, const Rect& rect, const Question& question, const Run& run,
                          std::string_view typed, const Verdict* verdict, const Frame& frame);

}  // namespace kmpviz
