// A whole program around the listings. It reads the text and the pattern as two lines, or for the
// table only the pattern, and prints numbers.
#pragma once

#include <cstdint>
#include <string>
#include "core/model/code_language.hpp"
#include "core/model/run.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

enum class ProgramTask : std::uint8_t { Table, Position, Positions };
inline constexpr Names<ProgramTask> kProgramTaskNames{{ProgramTask::Table, "table"},
                                                      {ProgramTask::Position, "position"},
                                                      {ProgramTask::Positions, "positions"}};

// Only a table with an entry for each position of the pattern can be printed as numbers.
bool has_program(const Algorithm& algorithm, ProgramTask task);

// The task decides `options.all`, and `words` the language of the comments.
// Throws std::logic_error for pseudocode, or unless has_program().
std::string write_program(const Algorithm& algorithm, Options options, ProgramTask task,
                          CodeLanguage language, const Words& words);

}  // namespace kmpviz
