#pragma once

// The part of update() that presents, and puts questions to the room.

#include "app/gui/model/actions.hpp"

namespace kmpviz {

void change(Model& model, const act::Present& action);
void change(Model& model, const act::AskRoom& action);
void change(Model& model, const act::EndQuestion& action);
void change(Model& model, const act::ToggleSentence& action);
void change(Model& model, const act::ToggleListing& action);

// While presenting, a question of Practice is put to the room, since nobody is there to type.
void present_any_exercise(Model& model);

}  // namespace kmpviz
