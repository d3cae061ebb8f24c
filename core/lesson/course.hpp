#pragma once

#include <array>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/lesson/lesson.hpp"

namespace kmpviz {

// The lessons that Learn offers, by the names of their files in assets/lessons. The first teaches
// KMP, and leads into Practice.
inline constexpr std::array kCourseNames{"kmp", "after-kmp", "which-one-wins"};

// As it is written, for no book.
const Lesson& course_named(const std::string& name);

// Books differ in their pages, so a page is counted within its chapter.
struct Bookmark {
  std::string course = kCourseNames.front();
  int chapter = 0;
  int page = 0;

  // Its index in a lesson with those chapters, or the nearest that there is.
  int page_in(const std::vector<Chapter>& chapters) const;
  bool operator==(const Bookmark&) const = default;
};

struct CourseProgress {
  std::optional<Bookmark> bookmark;                // the page to continue on
  std::set<std::pair<std::string, int>> finished;  // each is a course and one of its chapters

  // The reader has come to `page`, or at the number of pages has gone past the last. `has_gone_on`
  // says that they came from the page before it.
  void note(const std::string& course, const Lesson& lesson, int page, bool has_gone_on);
  bool operator==(const CourseProgress&) const = default;
};

}  // namespace kmpviz
