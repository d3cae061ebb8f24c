#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "core/model/run.hpp"
#include "core/picture/frame.hpp"
#include "core/tasks/task.hpp"
#include "core/view/view.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

// A title or a note, the same in every language or one for each.
struct Prose {
  std::array<std::string, kLanguageNames.size()> versions;

  // Falls back on the other language.
  const std::string& in(Language language) const;
  // Prose that was the same in every language stays so.
  void rewrite(Language language, const std::string& text);

  bool operator==(const Prose&) const = default;
};

struct Caption {
  Prose title;
  Prose note;
  Prose reply;  // what is said once the page is done, in place of the program's own words

  bool operator==(const Caption&) const = default;
};

// The kinds of page. A page of text shows nothing but its caption.
struct TextPage {
  bool operator==(const TextPage&) const = default;
};
struct ViewPage {
  View view;
  std::optional<int> last_step;  // after which the lesson moves on, if that is before the end

  bool operator==(const ViewPage&) const = default;
};

struct TaskPage {
  View view;
  TaskSpec task;

  bool operator==(const TaskPage&) const = default;
};

// What a page can leave out. The notes are the legend, the definition and the reason for a step.
enum class PagePart : std::uint8_t { Side, Table, Notes };
inline constexpr Names<PagePart> kPagePartNames{
    {PagePart::Side, "side"}, {PagePart::Table, "table"}, {PagePart::Notes, "notes"}};
using PageParts = std::set<PagePart>;

struct LessonPage {
  Caption caption;
  std::variant<TextPage, ViewPage, TaskPage> content;
  PageParts hidden;
  Prose chapter;                   // the title of the one that starts here, if any
  std::vector<std::string> books;  // if there are any, only their readers get the page
  bool pins_side = false;          // the side card shows even when presenting

  // Each is null for the other kinds of page.
  const ViewPage* view_page() const { return std::get_if<ViewPage>(&content); }
  ViewPage* view_page() { return std::get_if<ViewPage>(&content); }
  const TaskPage* task_page() const { return std::get_if<TaskPage>(&content); }
  // These are null for a page of text.
  const View* view() const;
  View* view();

  bool operator==(const LessonPage&) const = default;
};

// Makes a page, stored or on show, always have its side card or never.
void set_side(auto& page, bool is_shown) {
  page.pins_side = is_shown;
  page.hidden.erase(PagePart::Side);
  if (!is_shown) page.hidden.insert(PagePart::Side);
}

inline LessonPage page_of(View view, Caption caption = {}) {
  return {std::move(caption), ViewPage{std::move(view)}};
}

struct Lesson {
  Prose title;
  std::vector<LessonPage> pages;
  bool follows_book = false;  // it is written for no book, and opens through for_reader()

  bool operator==(const Lesson&) const = default;
};

// The pages [first, end).
struct Chapter {
  Prose title;
  int first = 0;
  int end = 0;
};

// Pages before the first title make a chapter under the lesson's own.
std::vector<Chapter> chapters_of(const Lesson& lesson);
int chapter_at(const std::vector<Chapter>& chapters, int page);

// Throws InputError, naming the line or the key at fault. docs/formats.md gives the format.
Lesson parse_lesson(std::string_view utf8);
std::string format_lesson(const Lesson& lesson);

// Each of its pages has a view, and its chapters are the groups that Learn lists.
const Lesson& examples();

}  // namespace kmpviz
