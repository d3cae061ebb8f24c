#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "core/code/tree.hpp"
#include "core/names.hpp"

namespace kmpviz::code {

inline constexpr Names<CodeLanguage, 4> kSourceLanguageNames{{CodeLanguage::C, "c"},
                                                             {CodeLanguage::Cpp, "cpp"},
                                                             {CodeLanguage::Java, "java"},
                                                             {CodeLanguage::Python, "python"}};

// The source with line feeds. Throws InputError if it is too long to be parsed.
std::string checked_source(std::string_view utf8);

// By how a source looks, which is quick and needs no valid syntax.
CodeLanguage guess_language(std::string_view source);
// By the end of a file's name, if that tells.
std::optional<CodeLanguage> language_of_file(std::string_view path);

// The source is UTF-8. Throws Fault if it has a syntax error or is nested
// too deeply, and InputError if it is too long.
std::shared_ptr<const Program> parse_program(std::string_view source, CodeLanguage language);
// The same in the language that it looks like, or else in any other whose syntax it has.
std::shared_ptr<const Program> parse_program(std::string_view source);

}  // namespace kmpviz::code
