#include "core/tests/fuzz/readers.hpp"

#include <stdexcept>

#include "core/input/fields.hpp"
#include "core/input/hints.hpp"
#include "core/input/problem_file.hpp"
#include "core/lesson/lesson.hpp"
#include "core/text/decode.hpp"
#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

void check_wording(const Message& message) {
  if (first_invalid_byte(Words(Language::Chinese)(message)))
    throw std::logic_error("a note is not UTF-8");
}

WrittenProblem written_in(std::string_view bytes, std::size_t cut) {
  if (cut == 0) {
    try {
      return read_problem_file(decode(bytes).utf8);
    } catch (const InputError& error) {
      check_wording(error.message());
    }
  }
  return {std::string(decode(bytes.substr(cut)).utf8),
          std::string(decode(bytes.substr(0, cut)).utf8)};
}

}  // namespace

Problem read_any_bytes(std::string_view bytes, const ReadersChoice& choice) {
  const WrittenProblem written = written_in(bytes, choice.cut);
  Problem problem{.options = {.reading = choice.reading}};
  write_field(problem, Field::Pattern, written.pattern, content_of(written.pattern));
  write_field(problem, Field::Text, written.text, content_of(written.text));
  if (problem.text.fasta().records < choice.reading.record) problem.options.reading.record = 1;
  settle_reading(problem);
  for (const Field field : kFieldNames.values()) {
    for (const Message& note : reading_notes(problem, field)) check_wording(note);
  }
  if (const auto hint = find_hint(problem)) {
    check_wording(hint->seen);
    if (choice.follows_hint) problem = remedied(problem, hint->remedy);
  }
  const Lesson lesson{.pages = {page_of({problem})}};
  if (parse_lesson(format_lesson(lesson)) != lesson)
    throw std::logic_error("a reading changes when it is saved");
  return problem;
}

}  // namespace kmpviz
