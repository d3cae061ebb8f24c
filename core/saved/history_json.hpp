// The practice record as JSON, for the settings.
#pragma once

#include "core/input/json_object.hpp"
#include "core/practice/history.hpp"

namespace kmpviz {

PracticeHistory read_practice_history(JsonObject object);
JsonValue practice_history_as_json(const PracticeHistory& history);

}  // namespace kmpviz
