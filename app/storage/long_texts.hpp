// In the settings, a long text stands as {"file": NAME}, and the file is named by its content.
// So a change of anything else neither reads nor writes it.
#pragma once

#include <filesystem>

#include "core/input/json_object.hpp"

namespace kmpviz {

// These throw InputError, naming the file.
void store_long_texts(JsonValue& json, const std::filesystem::path& folder);
void load_long_texts(JsonValue& json, const std::filesystem::path& folder);

void remove_texts_unused_by(JsonValue json, const std::filesystem::path& folder);

}  // namespace kmpviz
