#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/run.hpp"
#include "core/modes/mode.hpp"
#include "core/picture/frame.hpp"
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

// A problem of a lesson and how it opens, or a page of text.
struct Slide {
  Prose title;
  Prose note;
  Problem problem;
  Mode mode = Mode::Steps;
  int step = 0;
  std::optional<int> last_step;  // after which the lesson moves on, if that is before the end
  bool passes = false;
  std::string lane;  // the algorithm whose passes and marks Compare shows; empty for the problem's
  std::optional<TablesCell> selected;
  Pace pace = Pace::Statements;
  std::optional<bool> why;  // none follows the reader's switch
  bool text_only = false;   // then it has a title and a note, and all else is left as it is here

  bool operator==(const Slide&) const = default;
};

// Whether both are text alone, or both have one text and one pattern.
bool has_same_input(const Slide& one, const Slide& other);

struct Lesson {
  Prose title;
  std::vector<Slide> slides;

  bool operator==(const Lesson&) const = default;
};

// Throws InputError, naming the line or the key at fault. docs/formats.md gives the format.
Lesson parse_lesson(std::string_view utf8);
std::string format_lesson(const Lesson& lesson);

const Lesson& examples();

}  // namespace kmpviz
