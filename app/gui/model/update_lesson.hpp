// The part of update() that changes the open lesson.

#pragma once

#include "app/gui/model/actions.hpp"

namespace kmpviz {

void change(Model& model, const act::SetLesson& action);
void change(Model& model, const act::EditLesson& action);
void change(Model& model, const act::RestoreLesson& action);
void change(Model& model, const act::SwapDraft& action);
void change(Model& model, const act::Enter& action);
void change(Model& model, const act::SetAttempt& action);
void change(Model& model, const act::StartCourse& action);
void change(Model& model, const act::CloseLesson& action);

// Notes which of the lesson's pages is now on show, if any, and sets its task.
void turn_to_page(Model& model, const Prepared& prepared);

// Whether the lesson's page has given way to other input.
bool has_left_page(const Model& model);

}  // namespace kmpviz
