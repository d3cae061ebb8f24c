#pragma once

#include <string_view>

namespace kmpviz {

// Takes bytes through decoding, recording, narration, scenes, answers and lessons.
// The first six choose the options and the view. Returns how many labels were drawn.
// Throws std::logic_error if an answer is wrong or a scene is not fit to draw.
int exercise_with(std::string_view bytes);

// The same for the source of a program, which is parsed, fitted, run and drawn.
int exercise_source(std::string_view source);

}  // namespace kmpviz
