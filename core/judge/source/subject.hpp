#pragma once

#include <memory>
#include <set>

#include "core/judge/source/reading.hpp"
#include "core/progress.hpp"

namespace kmpviz::source {

// What the user has said about a program. kmpviz finds out the rest.
struct Wishes {
  std::optional<CodeLanguage> language;
  std::string entry;
  std::optional<ProgramTask> task;
};

// How a program is called, and how its answer is read.
struct Fit {
  Call call;
  Channel channel;
  Rubric rubric;
};

struct Outcome {
  std::optional<code::Fault> fault;
  std::optional<Numbers> answer;
  bool is_too_long = false;  // for an array of a fixed size, which is no fault of the program
  code::Integer steps = 0;
};

// A program that is being tried on cases. It learns how long a run may take before it is stopped.
class Subject {
 public:
  // Throws Fault if the program cannot be run, or no call is found; and Cancelled.
  Subject(std::string_view source, const Wishes& wishes, Progress& progress);

  const code::Program& program() const { return *program_; }
  const Fit& fit() const { return fit_; }
  // The table of a search, or of a program that gives only that, if it is near one that is known.
  const std::optional<TableShape>& shape() const { return shape_; }

  // A short input may leave the table untouched, so that another array would be taken for it.
  int table_maker() const { return table_maker_; }
  // Whether all of the program's arrays of a fixed size could hold the input.
  bool has_room_for(const JudgeCase& input) const;

  Outcome run(const JudgeCase& input);
  // A run that meets something that is not supported is not wrong.
  bool is_wrong(const JudgeCase& input, const Outcome& outcome) const;
  // The same, but it throws that Fault.
  bool fails(const JudgeCase& input, const Outcome& outcome) const;
  // Its entries as far as the run used them, counted from the first.
  std::map<int, int> table_for(const JudgeCase& input);
  code::Budget usual_budget(const JudgeCase& input) const;

  // A run that is stopped early is repeated with the whole budget, unless that loop has hung
  // before.
  std::unique_ptr<Trial> attempt(const Call& call, const JudgeCase& input);
  // The sizes of the arrays that the call makes however short its input is.
  std::set<code::Integer> fixed_sizes(const Call& call);

 private:
  void find_shape();

  std::shared_ptr<const code::Program> program_;
  Fit fit_;
  std::set<code::Integer> fixed_sizes_;
  std::optional<TableShape> shape_;
  int table_maker_ = 0;
  code::Integer opening_steps_ = 0;  // that the program takes however short its input is
  std::set<int> hanging_lines_;
};

// Whether the run has only overflowed an array that is too small for such an input.
bool is_too_long(const Trial& trial, const JudgeCase& input,
                 const std::set<code::Integer>& fixed_sizes);

// Tries the plausible calls on some cases, and keeps the one that fits best. Throws as Subject
// does.
Fit find_fit(Subject& subject, const Wishes& wishes, Progress& progress);

// Enough for a program that sets each cell of two arrays of a million, in a loop.
inline constexpr code::Budget kWholeBudget{3'000'000, 3'000'000};

}  // namespace kmpviz::source
