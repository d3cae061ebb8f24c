// The practice record as JSON, for the settings.
#pragma once

#include "core/lesson/json_object.hpp"
#include "core/practice/record.hpp"

namespace kmpviz {

Record read_record(JsonObject object);
JsonValue record_as_json(const Record& record);

}  // namespace kmpviz
