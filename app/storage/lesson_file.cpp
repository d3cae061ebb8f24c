#include "app/storage/lesson_file.hpp"

#include "app/os/files.hpp"
#include "core/text/decode.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

LessonFile load_lesson(const std::string& path, const std::string& encoding) {
  const std::string bytes = read_file(path);
  try {
    const Decoded decoded = decode(bytes, encoding);
    return {parse_lesson(decoded.utf8), path, decoded.guessed ? decoded.encoding : ""};
  } catch (InputError& error) {
    error.add_place(printable(path));
    throw;
  }
}

void save_lesson(const std::string& path, const Lesson& lesson) {
  std::error_code absent;
  if (std::filesystem::file_size(to_path(path), absent) > 0 && !absent) {
    try {
      load_lesson(path);
    } catch (const InputError&) {
      throw InputError("error.not_replaced").at(printable(path));
    }
  }
  const std::string json = format_lesson(lesson);
  if (json.size() > kMaxFileBytes) {
    throw InputError("error.lesson_too_large", {{"limit", kMaxFileMebibytes}}).at(printable(path));
  }
  write_file(path, json);
}

}  // namespace kmpviz
