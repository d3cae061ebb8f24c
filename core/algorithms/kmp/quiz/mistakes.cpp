// The mistakes that students make about KMP's search and slides.
#include <algorithm>

#include "core/algorithms/brute_force/descriptor.hpp"
#include "core/algorithms/kmp/forms/sites.hpp"
#include "core/algorithms/kmp/quiz/faulty_programs.hpp"
#include "core/algorithms/kmp/quiz/pieces.hpp"
#include "core/questions/mistakes.hpp"
#include "core/questions/quiz.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz::kmp {
namespace {

using WrongAnswers = std::vector<WrongAnswer>;

std::optional<Run> rerun(const Run& run, const Algorithm& algorithm) {
  try {
    return record_run(algorithm, run);
  } catch (const TooManySteps&) {
    return std::nullopt;  // too long a run for anyone to have worked by hand
  }
}

template <class Predicate>
int count_search_steps(const Run& run, Predicate holds) {
  int count = 0;
  for (State state = run.trace.state_at(run.trace.search_start());
       state.step < run.trace.last().step;) {
    run.trace.advance(state);
    if (holds(state)) count++;
  }
  return count;
}

// The right answer, but for another algorithm than the one asked about.
void add_other_algorithms(WrongAnswers& wrong, const Form& form, QuestionKind kind,
                          const Run& run) {
  const auto add = [&](const char* mistake, const Algorithm& algorithm) {
    const auto other = rerun(run, algorithm);
    auto question = other ? pose(kind, *other) : std::nullopt;
    if (!question) return;
    if (kind == QuestionKind::Mismatch) question->key[1] -= form.traits.j_lag;
    wrong.push_back({mistake, question->key});
  };
  if (form.skips_hopeless) {
    add("next_for_nextval", next_form());
  } else {
    add("nextval_for_next", nextval_form());
  }
  if (is_about_search(kind)) add("brute_force_for_kmp", brute_force());
}

void add_miscounts(WrongAnswers& wrong, const Form& form, int right, const Run& run) {
  // In next's loop, each mismatch at the first symbol is followed by a turn at j = -1.
  const auto leaves = [](const State& state) { return state.is(kAdvanceBoth) && state.j == 0; };
  if (!form.entry_includes_own) {
    wrong.push_back({"minus_one_counted", {right + count_search_steps(run, leaves)}});
  } else if (const auto as_next = rerun(run, next_form())) {
    wrong.push_back({"minus_one_counted", {right + count_search_steps(*as_next, leaves)}});
  }
  // Past the first symbol, the while finds a pair equal and then the if tests it again.
  const auto retested = [](const State& state) { return state.is(kEqual) && state.under_i() > 0; };
  if (!form.skips_hopeless)
    wrong.push_back({"retest_counted", {right + count_search_steps(run, retested)}});
}

// Where indices count from 1, an entry is 1 more than the length of its border.
bool adds_one(const Form& form, const Run& run) {
  return run.options.base == 1 && !form.entry_includes_own;
}

void add_wrong_landings(WrongAnswers& wrong, const Form& form, const Moment& moment) {
  const int base = moment.run.options.base;
  const int i = moment.now.i + base;
  const int kept = form.border_at(moment.now.j);
  if (kept < 0) wrong.push_back({"stopped_at_minus_one", {i, base - 1}});
  if (moment.now.kind() != Kind::Jump) return;
  wrong.push_back({"slide_for_value", {i, moment.slide()}});
  if (kept > 0) wrong.push_back({"fallback_to_zero", {i, base - form.traits.j_lag}});
  if (kept >= 0) wrong.push_back({"i_moves_on", {i + 1, moment.now.j + base}});
}

WrongAnswers wrong_matches(const Question& question, const Run& run) {
  WrongAnswers wrong = common_wrong_answers(question, run);
  if (run.pattern.empty()) return wrong;
  Problem problem = run;
  problem.options.all = question.kind == QuestionKind::Positions;
  for (const WrongAnswer& faulty : faulty_searches(problem))
    wrong.push_back(
        {faulty.mistake, positions_answer(question.kind, faulty.answer, run.options.base)});
  return wrong;
}

// Whether one predicted entry is enough to suspect the mistake. Conventions differ from the very
// first entry, so they are named there, one for each value, and nowhere else.
bool shows_in_one_entry(const WrongAnswer& table, int index, const WrongAnswers& named) {
  if (index > 0) return table.mistake != kOtherConvention;
  const auto says_the_same = [&](const WrongAnswer& other) {
    return other.answer[0] == table.answer[0];
  };
  return (table.mistake == kOtherConvention || table.mistake == "whole_string_border") &&
         std::ranges::none_of(named, says_the_same);
}

// One number says little, so only a mistake that would first show at this entry is named.
WrongAnswers wrong_entries(const Form& form, const Moment& moment) {
  const Run& run = moment.run;
  const int index = moment.written_index();
  const auto shown = [&](int value) { return run.shown_value(value); };
  WrongAnswers wrong;
  for (const WrongAnswer& table : wrong_tables(form, run)) {
    if (shows_in_one_entry(table, index, wrong) && std::ssize(table.answer) > index &&
        std::ranges::equal(run.trace.table().first(index), std::span(table.answer).first(index), {},
                           shown)) {
      wrong.push_back({table.mistake, {table.answer[index]}, table.convention});
    }
  }
  if (index > 0 && adds_one(form, run))
    wrong.push_back({"plus_one_forgotten", {run.trace.table()[index]}});
  return wrong;
}

WrongAnswers wrong_jumps(const Form& form, const Moment& moment) {
  const int base = moment.run.options.base;
  const auto table = moment.run.trace.table(moment.now);
  WrongAnswers wrong;
  const int neighbour = form.entry_read(moment) + (form.entry_includes_own ? 1 : -1);
  const bool may_forget = adds_one(form, moment.run) && moment.now.j >= 0;
  if (may_forget) wrong.push_back({"plus_one_forgotten", {moment.now.j}});
  if (neighbour >= 0 && neighbour < std::ssize(table) &&
      (!may_forget || table[neighbour] + base != moment.now.j))
    wrong.push_back({"wrong_entry_read", {table[neighbour] + base}});
  wrong.push_back({"fallback_by_one", {moment.before.j - 1 + base}});
  if (moment.now.carried > 0) wrong.push_back({"fallback_to_zero", {base - form.traits.j_lag}});
  wrong.push_back({"slide_for_value", {moment.slide()}});
  return wrong;
}

void add_values_for_slides(WrongAnswers& wrong, const Question& question, const Moment& moment) {
  const auto table = pose(QuestionKind::Table, moment.run);
  if (!table || table->key.empty()) return;
  if (question.kind == QuestionKind::Slides)
    return wrong.push_back({"value_for_slide", table->key});
  wrong.push_back({"value_for_slide", {std::ranges::max(table->key)}});
  wrong.push_back({"value_for_slide", {table->key.at(moment.written_index())}});
}

WrongAnswers wrong_periods(int period, int size) {
  WrongAnswers wrong{{"border_for_period", {size - period}}};
  wrong.push_back(size % period == 0 ? WrongAnswer{"copies_for_period", {size / period}}
                                     : WrongAnswer{"period_must_divide", {size}});
  return wrong;
}

// A weak guess, so it is made only where no other fits.
void add_last_slide(WrongAnswers& wrong, const Run& run) {
  const auto slides = pose(QuestionKind::Slides, run);
  if (!slides || slides->key.empty()) return;
  const Numbers last{slides->key.back()};
  if (std::ranges::count(wrong, last, &WrongAnswer::answer) == 0)
    wrong.push_back({"last_slide_for_longest", last});
}

}  // namespace

std::vector<WrongAnswer> wrong_answers(const Form& form, const Question& question, const Run& run) {
  const QuestionKind kind = question.kind;
  const Moment moment(run, question.deciding_step);
  if (kind == QuestionKind::Construct) return {};
  if (kind == QuestionKind::Period) return wrong_periods(question.key[0], run.pattern.size());
  if (kind == QuestionKind::Table) return wrong_tables(form, run);
  if (is_position(kind)) return wrong_matches(question, run);
  if (kind == QuestionKind::Predict)
    return moment.now.kind() == Kind::Write ? wrong_entries(form, moment)
                                            : wrong_jumps(form, moment);

  WrongAnswers wrong;
  if (kind == QuestionKind::Comparisons) add_miscounts(wrong, form, question.key[0], run);
  for (const WrongAnswer& common : common_wrong_answers(question, run)) wrong.push_back(common);
  if (kind == QuestionKind::Mismatch) add_wrong_landings(wrong, form, moment);
  if (!is_about_search(kind)) add_values_for_slides(wrong, question, moment);
  add_other_algorithms(wrong, form, kind, run);
  if (kind == QuestionKind::Mismatch && adds_one(form, run)) {
    const Numbers one_less{question.key[0], question.key[1] - 1};
    if (std::ranges::count(wrong, one_less, &WrongAnswer::answer) == 0)
      wrong.push_back({"plus_one_forgotten", one_less});
  }
  if (kind == QuestionKind::LongestSlide) add_last_slide(wrong, run);
  return wrong;
}

}  // namespace kmpviz::kmp
