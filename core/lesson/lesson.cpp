#include "core/lesson/lesson.hpp"

#include "core/assets.hpp"
#include "core/lesson/lesson_json.hpp"

namespace kmpviz {

const std::string& Prose::in(Language language) const {
  const std::string& own = versions.at(kLanguageNames.index_of(language));
  if (!own.empty()) return own;
  return versions.front().empty() ? versions.back() : versions.front();
}

void Prose::rewrite(Language language, const std::string& text) {
  if (versions.front() == versions.back()) {
    versions.fill(text);
  } else {
    versions.at(kLanguageNames.index_of(language)) = text;
  }
}

Lesson parse_lesson(std::string_view utf8) {
  const JsonValue json = JsonObject::parse(utf8);
  return read_lesson(JsonObject(json, ""));
}

std::string format_lesson(const Lesson& lesson) { return lesson_as_json(lesson).dump(2) + "\n"; }

const Lesson& examples() {
  static const Lesson lesson = parse_lesson(asset("lessons/examples.json"));
  return lesson;
}

}  // namespace kmpviz
