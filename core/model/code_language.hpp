#pragma once

#include <cstdint>
#include "core/names.hpp"

namespace kmpviz {

enum class CodeLanguage : std::uint8_t { C, Cpp, Java, JavaScript, Python, Pseudocode };
// Each has a file of that name in assets/languages, and code.NAME in the catalogues.
inline constexpr Names<CodeLanguage> kCodeLanguageNames{
    {CodeLanguage::C, "c"},           {CodeLanguage::Cpp, "cpp"},
    {CodeLanguage::Java, "java"},     {CodeLanguage::JavaScript, "js"},
    {CodeLanguage::Python, "python"}, {CodeLanguage::Pseudocode, "pseudo"}};

// Those in which there is a whole program.
inline constexpr Names<CodeLanguage, 5> kProgramLanguageNames{{CodeLanguage::C, "c"},
                                                              {CodeLanguage::Cpp, "cpp"},
                                                              {CodeLanguage::Java, "java"},
                                                              {CodeLanguage::JavaScript, "js"},
                                                              {CodeLanguage::Python, "python"}};

}  // namespace kmpviz
