// From what the user asked for to what the window can show. This is the slow part, run as a job.
#pragma once

#include <cstdint>
#include <variant>

#include "app/gui/model/model.hpp"
#include "core/practice/generator.hpp"

namespace kmpviz {

struct InputToMake {
  Extreme kind = Extreme::Worst;
  int size = 0;
  std::string algorithm;  // whose worst or best case it is
};

// Where a page opens: at the step that it names, at its end when stepping back into it, or where
// it was left for other input.
enum class OpenAt : std::uint8_t { Start, End, WhereLeft };

// What replaces a text or a pattern: nothing, typed UTF-8, or a file. A file that holds both
// stands in the text's place.
using Source = std::variant<std::monostate, std::string, FileChoice>;

inline bool is_given(const Source& source) {
  return !std::holds_alternative<std::monostate>(source);
}

// What the user asked to see, before any file is read or any step recorded.
struct Wanted {
  View view;
  ShownPage page;
  PracticePlace practice;
  int lesson_page = -1;
  std::optional<OpenAt> open_at;  // none unless a page is being opened
  bool is_from_link = false;
  std::string own_algorithm;  // as in Model
  Source new_text;
  Source new_pattern;
  std::optional<InputToMake> to_make;
  std::optional<Remedy> remedy;
  // Set if the user's own input has changed or is read anew, to the problem that it replaces.
  std::optional<Problem> advised_after;
  bool has_new_program = false;  // the user has given or changed the one in the view
  bool tests_program = false;
};

// What was wanted, now recorded and ready to show.
struct Prepared {
  View view;
  ShownPage page;
  PracticePlace practice;
  int lesson_page = -1;
  std::optional<OpenAt> open_at;
  bool is_from_link = false;
  std::string own_algorithm;
  bool is_edit = false;  // the user has given a text, a pattern or a program
  bool is_tested = false;
  std::shared_ptr<const Replay> replay;
  std::optional<Exercise> exercise;
  std::shared_ptr<const Task> task;
  std::optional<Notice> notice;
  std::optional<std::vector<Advice>> advice;  // none keeps what was said about the same input
};

// Says which file it was, so that the window can offer to open it in another encoding.
struct UndecodableFile : UndecodableError {
  UndecodableFile(const UndecodableError& error, FileChoice choice)
      : UndecodableError(error), file(std::move(choice)) {}
  FileChoice file;
};

// A page of text keeps the problem `before` it.
Wanted wanted_page(const LessonPage& page, const Problem& before = {});

// Throws InputError and Cancelled.
Prepared prepare(const Wanted& wanted, Progress& progress = Progress::unwatched());

// Tells the user which encoding was guessed for `file`.
Notice guess_notice(const FileChoice& file, const std::string& encoding);

}  // namespace kmpviz
