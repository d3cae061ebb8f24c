// The part of update() that changes the open lesson.

#pragma once

#include "app/gui/model/actions.hpp"

namespace kmpviz {

void change(Model& model, const act::SetLesson& action);
void change(Model& model, const act::EditLesson& action);
void change(Model& model, const act::RestoreLesson& action);
void change(Model& model, const act::SwapDraft& action);

// Whether the lesson's page has given way to other input.
bool has_left_page(const Model& model);

}  // namespace kmpviz
