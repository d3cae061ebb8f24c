#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "core/model/run.hpp"
#include "core/picture/frame.hpp"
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

struct LessonPage {
  Caption caption;
  std::variant<TextPage, ViewPage> content;

  // These are null for a page of text.
  const ViewPage* view_page() const { return std::get_if<ViewPage>(&content); }
  ViewPage* view_page() { return std::get_if<ViewPage>(&content); }

  bool operator==(const LessonPage&) const = default;
};

inline LessonPage page_of(View view, Caption caption = {}) {
  return {std::move(caption), ViewPage{std::move(view)}};
}

struct Lesson {
  Prose title;
  std::vector<LessonPage> pages;

  bool operator==(const Lesson&) const = default;
};

// Throws InputError, naming the line or the key at fault. docs/formats.md gives the format.
Lesson parse_lesson(std::string_view utf8);
std::string format_lesson(const Lesson& lesson);

// Each of its pages has a view.
const Lesson& examples();

}  // namespace kmpviz
