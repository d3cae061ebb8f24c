// Which book's table a wrong answer was meant to be, and where it slips in that book's terms.
#include <algorithm>
#include <tuple>

#include "core/algorithms/kmp/quiz/pieces.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz::kmp {
namespace {

struct Candidate {
  const char* convention;
  const Algorithm& algorithm;
  int base = 0;
  std::optional<int> first_entry;  // in place of the algorithm's own
};

// To be right in yet another convention is no slip.
bool is_slip(const WrongAnswer& wrong) {
  return wrong.mistake != kOtherConvention && wrong.mistake != "nextval_for_next" &&
         wrong.mistake != "next_for_nextval" && wrong.mistake != "slide_for_value";
}

Nearest measured_against(const Candidate& candidate, const Numbers& given, const Run& asked) {
  const bool has_extra_entry = std::ssize(given) > asked.pattern.size() ||
                               (asked.options.all && std::ssize(given) != asked.pattern.size());
  const Run run =
      record_run(candidate.algorithm,
                 {Text(), asked.pattern, {.base = candidate.base, .all = has_extra_entry}});
  const auto written = [&](Numbers table) {
    table.front() = candidate.first_entry.value_or(table.front());
    return table;
  };
  const Question question = pose(QuestionKind::Table, run).value_or(Question());
  Nearest nearest{candidate.convention, written(question.key)};
  if (nearest.table == given) return nearest;
  nearest.first_wrong =
      static_cast<int>(std::ranges::mismatch(nearest.table, given).in1 - nearest.table.begin());
  for (const WrongAnswer& wrong : wrong_answers(form_of(run), question, run)) {
    if (nearest.mistake.empty() && is_slip(wrong) && written(wrong.answer) == given)
      nearest.mistake = wrong.mistake;
  }
  return nearest;
}

}  // namespace

std::optional<Nearest> nearest_convention(const Numbers& given, const Run& run) {
  if (run.pattern.empty()) return std::nullopt;
  const Numbers key = pose(QuestionKind::Table, run).value_or(Question()).key;
  // One known bug can spoil many entries. It counts for more than one slip, and less than two.
  const auto remoteness = [&](const Nearest& nearest) {
    constexpr int kSlip = 2;
    constexpr int kBug = 3;
    const int slips = kSlip * differences(given, nearest.table);
    const bool is_own =
        std::ranges::mismatch(key, nearest.table).in1 - key.begin() >= run.pattern.size();
    return std::tuple(nearest.mistake.empty() ? slips : std::min(slips, kBug), !is_own,
                      nearest.mistake.empty());
  };
  std::optional<Nearest> best;
  const Form& next = next_form();
  const Form& nextval = nextval_form();
  for (const Candidate& candidate : {Candidate{"prefix", prefix_form()},
                                     {"prefix_minus_one", minus_one_form()},
                                     {"next_from_0", next},
                                     {"next_from_1", next, 1},
                                     {"nextval_from_0", nextval},
                                     {"nextval_from_1", nextval, 1},
                                     {"next_with_0_first", next, 0, 0}}) {
    Nearest nearest = measured_against(candidate, given, run);
    const bool is_far = nearest.mistake.empty() &&
                        2 * differences(given, nearest.table) > std::ssize(nearest.table);
    const bool is_asked = &candidate.algorithm == run.algorithm &&
                          candidate.base == run.options.base && !candidate.first_entry;
    if (is_far) continue;
    if (!best || remoteness(nearest) < remoteness(*best) ||
        (is_asked && remoteness(nearest) == remoteness(*best)))
      best = std::move(nearest);
  }
  return best;
}

}  // namespace kmpviz::kmp
