// The changes that answering a question makes.
#pragma once

#include "app/gui/model/actions.hpp"

namespace kmpviz {

// Starts the question that has just been prepared, or opens its replay.
void begin_exercise(Model& model);
// Marks the pass that the student has just dragged the pattern to.
void mark_drive(Model& model, const Attempt& attempt);

void change(Model& model, const act::TypeAnswer& action);
void change(Model& model, const act::SubmitAnswer& action);
void change(Model& model, const act::Choose& action);
void change(Model& model, const act::Review& action);
void change(Model& model, const act::Predict& action);
void change(Model& model, const act::HandIn& action);
void change(Model& model, const act::ClearPracticeHistory& action);

}  // namespace kmpviz
