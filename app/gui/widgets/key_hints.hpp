// Labels and tips name their keys in brackets, as in "Skip (F3)".
#pragma once

#include <string>
#include <string_view>

namespace kmpviz {

bool names_a_key(std::string_view text);
// One that app/web/keyboard.js leaves to the browser.
bool names_a_browsers_key(std::string_view text);

std::string without_key_hints(std::string text, bool (*is_useless)(std::string_view hint));

}  // namespace kmpviz
