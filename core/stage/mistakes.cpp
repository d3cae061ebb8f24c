#include "core/stage/mistakes.hpp"

#include "core/stage/moment.hpp"

namespace kmpviz {

std::vector<WrongAnswer> common_wrong_answers(const Question& question, const Run& run) {
  const int base = run.options.base;
  const Numbers& key = question.key;
  if (question.ask == Ask::Comparisons) {
    return {{"table_counted", {key[0] + run.trace.totals(Phase::Table).comparisons}},
            {"mismatches_left_out", {key[0] - run.trace.totals(Phase::Search).mismatches}}};
  }
  if (question.ask == Ask::Passes) return {{"slides_for_passes", {key[0] - 1}}};
  if (question.ask != Ask::Mismatch) return {};
  const int other_base = 1 - base;
  const State failed = Moment(run, question.deciding_step).before;
  return {{kOtherConvention,
           {key[0] - base + other_base, key[1] - base + other_base},
           "from_" + std::to_string(other_base)},
          {"before_the_jump", {failed.i + base, failed.j + base}}};
}

}  // namespace kmpviz
