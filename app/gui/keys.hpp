#pragma once

#include <optional>

#include "app/gui/model/actions.hpp"
#include "app/surface/input.hpp"

namespace kmpviz {

// The keys that work while a field is being edited too. `columns` are those on screen.
std::optional<Action> command_key(const KeyPress& press, const Model& model,
                                  const Columns& columns);
// The keys that work only while no field is being edited.
std::optional<Action> plain_key(const KeyPress& press, const Model& model);

}  // namespace kmpviz
