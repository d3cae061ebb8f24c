#pragma once

#include <array>

#include "app/storage/records.hpp"

namespace kmpviz {

// Released versions kept the last input, an unsaved lesson and the score in settings.json, and long
// texts in files beside it. This moves each to its own record. It may be cut off at any point, and
// then does the rest at the next start.
void migrate_settings(Records& records);

// The keys of settings.json that have records of their own now.
inline constexpr std::array kMigratedKeys{"last", "unsaved_lesson", "practice"};
JsonValue without_migrated_keys(JsonValue settings);

}  // namespace kmpviz
