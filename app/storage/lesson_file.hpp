#pragma once

#include <string>

#include "core/lesson/lesson.hpp"

namespace kmpviz {

struct LessonFile {
  Lesson lesson;
  std::string path;
  std::string guessed_encoding;  // empty if there was no need to guess
};

// These throw InputError, naming the path and the place in the file.
LessonFile load_lesson(const std::string& path, const std::string& encoding = "");
// Refuses to replace a file that it could not open, since that may be damaged or newer work.
void save_lesson(const std::string& path, const Lesson& lesson);

}  // namespace kmpviz
