// Every step of one run of somebody's program. Lessons save step numbers, so what counts as a step
// must not change.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/judge/source/subject.hpp"

namespace kmpviz::source {

enum class StepKind : std::uint8_t { Statement, Compare, Write, End };
inline constexpr Names<StepKind> kStepKindNames{{StepKind::Statement, "statement"},
                                                {StepKind::Compare, "compare"},
                                                {StepKind::Write, "write"},
                                                {StepKind::End, "end"}};

// A variable that holds a number or a letter.
struct Shown {
  int owner = 0;
  int slot = 0;
  code::Value value;
};

// One of two symbols that are compared, and how the program got it.
struct Side {
  Letter letter;
  const code::Node* whole = nullptr;
  const code::Node* index = nullptr;
  code::Integer at = 0;  // the value of `index`
  // Where `index` is a variable plus a constant, the pointer follows that variable.
  const code::Node* variable = nullptr;
  code::Integer added = 0;

  // What the program adds to a position to get its index.
  int base() const { return index == nullptr ? 0 : static_cast<int>(at) - letter.position; }
};

struct Comparison {
  int step = 0;
  Phase phase = Phase::Table;
  bool equal = false;
  Side i;  // the symbol of the text, or of two in the same string the later
  Side j;
  int shown_from = 0;          // the step from which the picture has this alignment
  bool is_after_jump = false;  // a pointer goes back at that step

  int shift() const { return i.letter.position - j.letter.position; }
};

struct Write {
  int step = 0;
  const code::Node* whole = nullptr;
  code::Integer index = 0;
  code::Integer value = 0;
  bool is_of_table = false;
  const code::Object* array = nullptr;  // only to tell arrays apart
};

struct Step {
  StepKind kind = StepKind::Statement;
  int line = 0;
  const code::Node* statement = nullptr;  // null where a function is entered
  const code::Function* function = nullptr;
  int calling_line = 0;
  int call = 0;  // counts the calls, so that two of one function differ
  code::Value result;
  std::vector<Shown> variables;
  std::string printed;
};

struct Recording {
  std::vector<Step> steps;
  std::vector<Comparison> comparisons;
  std::vector<Write> writes;
  std::string table_name;                            // empty if there is no table
  std::map<code::Integer, code::Integer> unwritten;  // its cells that keep their first value
  std::set<code::Integer> entries_read;              // of any array of numbers
  struct Wrap {
    int step = 0;
    code::Integer negative = 0;
  };
  std::optional<Wrap> wrap;  // the first comparison of a negative number with an unsigned one
  Outcome outcome;
  bool is_cut_short = false;  // the run has more steps than are kept

  // The comparison whose alignment a step shows. Null if there is none at all.
  const Comparison* comparison_at(int step) const;
  const Write* write_at(int step) const;
  // Where a pointer stands at a step, counted from 0, if that is known.
  std::optional<int> position_of(const Side& side, const Comparison& comparison, int step) const;
};

inline constexpr int kMostRecordedSteps = 50'000;

Recording record(Subject& subject, const JudgeCase& input);

}  // namespace kmpviz::source
