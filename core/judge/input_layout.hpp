#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/judge/cases.hpp"

namespace kmpviz {

// How a case is written to a program's standard input.
class InputLayout {
 public:
  // As the programs of `kmpviz listing` read it.
  explicit InputLayout(ProgramTask task);
  // With the blanks {text}, {pattern}, {n} and {m}, and the escapes \n, \r, \t and \\.
  // Throws InputError for any other, and for blanks that do not suit the task.
  InputLayout(ProgramTask task, std::string_view written);

  std::string filled(const JudgeCase& input) const;

 private:
  std::vector<std::string> pieces_;  // each a blank, or bytes that stand for themselves
};

}  // namespace kmpviz
