#pragma once

#include "app/gui/model/prepare.hpp"

namespace kmpviz {

// Gives a view in Practice its replay, and its exercise if the quiz has a question to ask.
void choose_exercise(Prepared& prepared, Progress& progress);

}  // namespace kmpviz
