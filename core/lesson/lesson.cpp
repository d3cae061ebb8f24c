#include "core/lesson/lesson.hpp"

#include <algorithm>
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

const View* LessonPage::view() const {
  if (const TaskPage* asked = task_page()) return &asked->view;
  return view_page() == nullptr ? nullptr : &view_page()->view;
}

View* LessonPage::view() {
  if (auto* asked = std::get_if<TaskPage>(&content)) return &asked->view;
  return view_page() == nullptr ? nullptr : &view_page()->view;
}

std::vector<Chapter> chapters_of(const Lesson& lesson) {
  std::vector<Chapter> chapters;
  for (int page = 0; page < std::ssize(lesson.pages); page++) {
    const Prose& title = lesson.pages[page].chapter;
    if (title != Prose() || page == 0)
      chapters.push_back({title == Prose() ? lesson.title : title, page});
    chapters.back().end = page + 1;
  }
  return chapters;
}

int chapter_at(const std::vector<Chapter>& chapters, int page) {
  return static_cast<int>(std::ranges::upper_bound(chapters, page, std::less(), &Chapter::end) -
                          chapters.begin());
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
