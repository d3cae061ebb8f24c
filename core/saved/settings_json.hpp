#pragma once

#include "core/input/json_object.hpp"
#include "core/saved/settings.hpp"

namespace kmpviz {

// Throws InputError, naming the key at fault. docs/formats.md gives the format.
Settings read_settings(const JsonValue& json);
JsonValue settings_as_json(const Settings& settings);

}  // namespace kmpviz
