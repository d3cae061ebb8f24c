#include "core/questions/mistakes.hpp"

#include "core/model/moment.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

Numbers moved_by(Numbers matches, int distance) {
  for (int& position : matches) position += distance;
  return matches;
}

Numbers without_overlaps(const Numbers& matches, int m) {
  Numbers apart;
  for (const int position : matches) {
    if (apart.empty() || position >= apart.back() + m) apart.push_back(position);
  }
  return apart;
}

// The slips of a program that searches rightly, but reports wrongly or stops too soon.
std::vector<WrongAnswer> wrong_positions(QuestionKind kind, const Run& run) {
  const int base = run.options.base;
  const int m = run.pattern.size();
  const Numbers matches = match_positions(run.trace);
  std::vector<WrongAnswer> wrong{{kOtherConvention, positions_answer(kind, matches, 1 - base),
                                  "from_" + std::to_string(1 - base)}};
  const auto add = [&](const char* mistake, const Numbers& found) {
    wrong.push_back({mistake, positions_answer(kind, found, base)});
  };
  add("off_by_one", moved_by(matches, base == 0 ? -1 : 1));
  add("end_for_start", moved_by(matches, m - 1));
  add("end_for_start", moved_by(matches, m));
  Numbers before_the_end = matches;
  std::erase(before_the_end, run.text.size() - m);
  add("match_at_end_missed", before_the_end);
  if (kind == QuestionKind::Position || matches.empty()) return wrong;
  add("overlaps_missed", without_overlaps(matches, m));
  add("first_match_only", {matches.front()});
  return wrong;
}

}  // namespace

std::vector<WrongAnswer> common_wrong_answers(const Question& question, const Run& run) {
  const int base = run.options.base;
  const Numbers& key = question.key;
  if (is_position(question.kind)) return wrong_positions(question.kind, run);
  if (question.kind == QuestionKind::Comparisons) {
    return {{"table_counted", {key[0] + run.trace.totals(Phase::Table).comparisons}},
            {"mismatches_left_out", {key[0] - run.trace.totals(Phase::Search).mismatches}}};
  }
  if (question.kind == QuestionKind::Passes) return {{"slides_for_passes", {key[0] - 1}}};
  if (question.kind == QuestionKind::Starts)
    return {{kOtherConvention, moved_by(key, 1 - 2 * base), "from_" + std::to_string(1 - base)}};
  if (question.kind != QuestionKind::Mismatch) return {};
  const int other_base = 1 - base;
  const State failed = Moment(run, question.deciding_step).before;
  return {{kOtherConvention,
           {key[0] - base + other_base, key[1] - base + other_base},
           "from_" + std::to_string(other_base)},
          {"before_the_jump", {failed.i + base, failed.j + base}}};
}

}  // namespace kmpviz
