#include "core/judge/examine.hpp"

#include <algorithm>
#include <map>

#include "core/judge/printed.hpp"
#include "core/judge/shrink.hpp"
#include "core/judge/suspects.hpp"

namespace kmpviz {
namespace {

// Room for prompts, and for a label on every number.
std::size_t most_output(const JudgeCase& input) {
  constexpr std::size_t kBytes = 1 << 16;
  constexpr std::size_t kBytesALetter = 32;
  return kBytes + kBytesALetter * input.size();
}

Execution executed(const Execute& execute, const InputLayout& layout, const JudgeCase& input) {
  Execution execution = execute(layout.filled(input), most_output(input));
  execution.output = plain_output(execution.output);
  execution.errors = plain_output(execution.errors);
  return execution;
}

class Examination {
 public:
  Examination(const Assignment& assignment, const Execute& execute, const OnRun& on_run)
      : assignment_(assignment), execute_(execute), on_run_(on_run) {}

  Judgement judgement() {
    std::vector<Rubric> kept = assignment_.rubrics;
    int number = 0;
    for (const JudgeCase& input : cases_for(kept.front().task, assignment_.cases)) {
      doing_ = {"judge.running", {{"number", ++number}, {"count", assignment_.cases}}};
      std::vector<Rubric> still = kept;
      std::erase_if(still, [&](const Rubric& rubric) { return fails(rubric, input); });
      if (still.empty()) return judgement_of_failure(kept, input, number);
      kept = std::move(still);
    }
    return {kept.front(), number};
  }

 private:
  const Execution& execution_of(const JudgeCase& input) {
    if (!executions_.contains(input)) {
      on_run_(doing_);
      executions_[input] = executed(execute_, assignment_.layout, input);
    }
    return executions_.at(input);
  }

  bool fails(const Rubric& rubric, const JudgeCase& input) {
    return mark(rubric, input, execution_of(input)).failure.has_value();
  }

  // One short case tells neither conventions nor mistakes apart, so the other chosen ones are run
  // too. A hang is slow to see, and ends that.
  void gather_evidence(ProgramTask task) {
    for (const JudgeCase& input : chosen_cases(task)) {
      if (!executions_.contains(input) && execution_of(input).failure == Failure::Timeout) return;
    }
  }

  std::vector<Mark> evidence(const Rubric& rubric) const {
    std::vector<Mark> marks;
    marks.reserve(executions_.size());
    for (const auto& [input, execution] : executions_)
      marks.push_back(mark(rubric, input, execution));
    return marks;
  }

  Judgement judgement_of_failure(const std::vector<Rubric>& kept, const JudgeCase& failing,
                                 int number) {
    doing_ = {"judge.shrinking"};
    if (kept.size() > 1) gather_evidence(kept.front().task);
    const Rubric rubric =
        std::ranges::max(kept, {}, [&](const Rubric& each) { return fit_of(evidence(each)); });
    const JudgeCase input =
        shrunk(failing, [&](const JudgeCase& each) { return fails(rubric, each); });
    Finding finding{input, execution_of(input), mark(rubric, input, execution_of(input))};
    if (auto& verdict = finding.mark.verdict) {
      gather_evidence(rubric.task);
      verdict->fitting = likeliest(finding.mark, evidence(rubric));
    }
    return {rubric, number, finding};
  }

  const Assignment& assignment_;
  const Execute& execute_;
  const OnRun& on_run_;
  Message doing_;
  std::map<JudgeCase, Execution> executions_;
};

}  // namespace

Judgement examine(const Assignment& assignment, const Execute& execute, const OnRun& on_run) {
  return Examination(assignment, execute, on_run).judgement();
}

LongCase try_long_case(const Rubric& rubric, const InputLayout& layout, const Execute& execute) {
  const JudgeCase input = long_case(rubric.task);
  const Execution execution = executed(execute, layout, input);
  return {mark(rubric, input, execution).failure,
          execution.output.find(" more items") != std::string::npos};
}

}  // namespace kmpviz
