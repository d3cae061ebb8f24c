// What a program's output is held against.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/answers/verdict.hpp"
#include "core/judge/cases.hpp"
#include "core/judge/execution.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

// How a program words its answer, where that is not just the question's key.
enum class Wording : std::uint8_t {
  Plain,
  MinusOneForNone,  // though its positions count from 1
  LengthForNone,    // the text's, as in Sedgewick
  AnyLessForNone,   // any number below the first position
  AnyMoreForNone,   // any position at which the pattern would not fit, as in 邓俊辉
  TableAfter,       // the prefix table follows the positions
  Count,            // how many matches there are
  CountApart,       // the same, of matches that do not overlap
  Whether           // 1 if there is a match, and else 0
};

// One convention that a program may keep to.
struct Rubric {
  ProgramTask task = ProgramTask::Position;
  std::string convention;    // a stable name, such as "next_from_1" or "from_0"
  Options options;           // of the run that replays it
  bool is_borrowed = false;  // no algorithm follows it, so that run is only the nearest
  Wording wording = Wording::Plain;

  bool gives_positions() const { return task != ProgramTask::Table && wording < Wording::Count; }
};

// The one of `options`.
Rubric rubric_of(ProgramTask task, Options options);
// That one, and the other ways in which online judges have its answer printed.
std::vector<Rubric> rubrics_for(ProgramTask task, const Options& options);
// All that are known, the most usual first.
std::vector<Rubric> all_rubrics(ProgramTask task);

// all_rubrics(ProgramTask::Table), worked out once.
const std::vector<Rubric>& table_rubrics();

// One execution, marked.
struct Mark {
  Run run;
  Question question;
  std::optional<Failure> failure;
  std::vector<WrongAnswer> known;
  std::optional<Verdict> verdict;        // empty unless the program ended well and could be read
  std::optional<InputError> unreadable;  // why it could not
  Numbers expected;                      // the question's key, as the program should print it
  Numbers read;                          // what was taken from its output
};

Mark mark(const Rubric& rubric, const JudgeCase& input, const Execution& execution);

}  // namespace kmpviz
