#include "core/lesson/course.hpp"

#include <algorithm>
#include <map>

#include "core/assets.hpp"

namespace kmpviz {

const Lesson& course_named(const std::string& name) {
  static const auto courses = [] {
    std::map<std::string, Lesson> parsed;
    for (const std::string each : kCourseNames)
      parsed[each] = parse_lesson(asset("lessons/" + each + ".json"));
    return parsed;
  }();
  return courses.at(name);
}

int Bookmark::page_in(const std::vector<Chapter>& chapters) const {
  const Chapter& found = chapters.at(std::min<std::size_t>(chapter, chapters.size() - 1));
  return found.first + std::min(page, found.end - found.first - 1);
}

void CourseProgress::note(const std::string& course, const Lesson& lesson, int page,
                          bool has_gone_on) {
  const std::vector<Chapter> chapters = chapters_of(lesson);
  const int chapter = chapter_at(chapters, page);
  const bool is_over = chapter == std::ssize(chapters);
  if (has_gone_on && (is_over || page == chapters[chapter].first))
    finished.emplace(course, chapter - 1);
  if (!is_over) {
    bookmark = {course, chapter, page - chapters[chapter].first};
    return;
  }
  const auto* following = std::ranges::find(kCourseNames, course) + 1;
  bookmark = following == kCourseNames.end() ? std::nullopt : std::optional(Bookmark{*following});
}

}  // namespace kmpviz
