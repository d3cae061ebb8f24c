// A sheet for each student of a class, and the key to them all.
#pragma once

#include "core/practice/worksheet_questions.hpp"

namespace kmpviz::homework {

struct StudentSheet {
  std::string student;
  std::string file;  // a name that is safe on any system, and is no other sheet's
  std::vector<PosedQuestion> questions;
};

// A sheet follows from the seed and the name. Where two students would get the same input, the one
// whose name sorts later draws again. Throws InputError if the inputs run out.
std::vector<StudentSheet> make_sheets(const WorksheetSpec& spec,
                                      const std::vector<std::string>& students);

inline constexpr const char* kKeyFile = "key.csv";
inline constexpr const char* kWorkedKeyFile = "key.html";

std::string key_as_csv(const std::vector<StudentSheet>& sheets);
// Poses each question again. Throws InputError, with the line, if the key has been damaged.
std::vector<StudentSheet> read_key(std::string_view utf8);

}  // namespace kmpviz::homework
