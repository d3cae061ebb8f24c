// What of the model is kept between runs, and shared with other windows.

#pragma once

#include "app/gui/model/model.hpp"

namespace kmpviz {

// In a browser, whose storage is small, the lesson and the score need the room more.
bool is_too_long_to_keep(const Model& model);

Settings settings_of(const Model& model);
// Takes up `merged`, which was made from `sent`, without losing what has changed here since.
void take_up(Model& model, const Settings& sent, const Settings& merged);

}  // namespace kmpviz
