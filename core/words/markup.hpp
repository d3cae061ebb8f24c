#pragma once

#include <string>
#include <string_view>

#include "core/words/words.hpp"

namespace kmpviz {

// Printable text that SVG and HTML show as it is, in an attribute too.
std::string escape_xml(std::string_view text);

std::string html_language(Language language);

// An asset with each @name@ replaced. The values must be escaped already, and are not searched.
std::string fill_page(std::string_view asset_path, const Args& values);

}  // namespace kmpviz
