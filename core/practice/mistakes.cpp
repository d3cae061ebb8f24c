#include "core/practice/mistakes.hpp"

#include <algorithm>

#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

std::optional<Run> rerun(const Run& run, Algorithm algorithm) {
  Problem problem = run;
  problem.options.algorithm = algorithm;
  try {
    return record_run(problem);
  } catch (const InputError&) {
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
void add_other_algorithms(std::vector<Slip>& slips, Ask ask, const Run& run) {
  const auto add = [&](Mistake mistake, Algorithm algorithm) {
    const auto other = rerun(run, algorithm);
    if (const auto question = other ? pose(ask, *other) : std::nullopt)
      slips.push_back({mistake, question->key});
  };
  if (run.options.algorithm == Algorithm::BruteForce) return;
  if (run.options.algorithm == Algorithm::Nextval) {
    add(Mistake::NextForNextval, Algorithm::Next);
  } else {
    add(Mistake::NextvalForNext, Algorithm::Nextval);
  }
  if (is_about_search(ask)) add(Mistake::BruteForceForKmp, Algorithm::BruteForce);
}

void add_miscounts(std::vector<Slip>& slips, int right, const Run& run) {
  const Algorithm algorithm = run.options.algorithm;
  if (algorithm != Algorithm::BruteForce) {
    const auto as_next =
        algorithm == Algorithm::Prefix ? rerun(run, Algorithm::Next) : std::nullopt;
    if (as_next || algorithm != Algorithm::Prefix) {
      const Run& one_loop = as_next ? *as_next : run;
      const auto leaves = [](const State& s) { return s.event == Event::AdvanceBoth && s.j == 0; };
      slips.push_back({Mistake::MinusOneCounted, {right + count_search_steps(one_loop, leaves)}});
    }
    // The while tests a pair, finds it equal, and the if tests it again. At j = 0 the while does
    // not.
    const auto retested = [](const State& s) { return s.event == Event::Equal && s.j > 0; };
    if (algorithm != Algorithm::Nextval) {
      slips.push_back({Mistake::RetestCounted, {right + count_search_steps(run, retested)}});
    }
  }
  slips.push_back({Mistake::TableCounted, {right + run.trace.totals(Phase::Table).comparisons}});
  slips.push_back(
      {Mistake::MismatchesLeftOut, {right - run.trace.totals(Phase::Search).mismatches}});
}

Slip in_other_base(Numbers indices, int base) {
  for (int& index : indices) index += 1 - 2 * base;
  return {Mistake::OtherConvention, indices, "from_" + std::to_string(1 - base)};
}

void add_pointer_slips(std::vector<Slip>& slips, const Question& question, const Run& run) {
  const int base = run.options.base;
  const Moment moment(run, question.deciding_step);
  slips.push_back(in_other_base(question.key, base));
  slips.push_back({Mistake::BeforeTheJump, {moment.before.i + base, moment.before.j + base}});
  if (moment.now.j < 0)
    slips.push_back({Mistake::StoppedAtMinusOne, {moment.now.i + base, base - 1}});
  if (moment.now.event != Event::Jump) return;
  slips.push_back({Mistake::SlideForValue, {moment.now.i + base, moment.slide()}});
  if (moment.now.j > 0) slips.push_back({Mistake::FallbackToZero, {moment.now.i + base, base}});
}

// Conventions part at the first entry, where naming one of them is enough.
bool is_telling(const Slip& slip, int index, const std::vector<Slip>& named) {
  if (index > 0) return slip.mistake != Mistake::OtherConvention;
  const auto says_the_same = [&](const Slip& other) { return other.answer[0] == slip.answer[0]; };
  return (slip.mistake == Mistake::OtherConvention || slip.mistake == Mistake::WholeStringBorder) &&
         std::ranges::none_of(named, says_the_same);
}

void add_prediction_slips(std::vector<Slip>& slips, const Question& question, const Run& run) {
  const int base = run.options.base;
  const Moment moment(run, question.deciding_step);
  if (moment.now.kind() == Kind::Write) {
    // One number says little, so only a mistake that would first show at this entry is named.
    const int index = moment.written_index();
    const auto right = run.trace.table().first(index);
    for (const Slip& slip : table_slips(run)) {
      if (!is_telling(slip, index, slips)) continue;
      const auto shown = [&](int value) { return run.options.shown_value(value); };
      if (std::ssize(slip.answer) > index &&
          std::ranges::equal(right, std::span(slip.answer).first(index), {}, shown)) {
        slips.push_back({slip.mistake, {slip.answer[index]}, slip.convention});
      }
    }
    return;
  }
  if (moment.now.event == Event::Jump) {
    const int neighbour = moment.read_index() + (run.options.table_holds_indices() ? -1 : 1);
    if (neighbour >= 0 && neighbour < std::ssize(run.trace.table(moment.now))) {
      slips.push_back({Mistake::WrongEntryRead, {run.trace.table()[neighbour] + base}});
    }
    slips.push_back({Mistake::FallbackByOne, {moment.before.j - 1 + base}});
    if (moment.now.j > 0) slips.push_back({Mistake::FallbackToZero, {base}});
    slips.push_back({Mistake::SlideForValue, {moment.slide()}});
  }
}

void add_values_for_slides(std::vector<Slip>& slips, const Question& question, const Run& run) {
  const auto table = pose(Ask::Table, run);
  if (!table || table->key.empty()) return;
  if (question.ask == Ask::Slides) return slips.push_back({Mistake::ValueForSlide, table->key});
  slips.push_back({Mistake::ValueForSlide, {std::ranges::max(table->key)}});
  slips.push_back({Mistake::ValueForSlide,
                   {table->key.at(Moment(run, question.deciding_step).written_index())}});
}

}  // namespace

std::vector<Slip> slips_for(const Question& question, const Run& run) {
  std::vector<Slip> slips;
  switch (question.ask) {
    case Ask::Table: return table_slips(run);
    case Ask::Construct: return slips;
    case Ask::Predict: add_prediction_slips(slips, question, run); return slips;
    case Ask::Comparisons: add_miscounts(slips, question.key[0], run); break;
    case Ask::Mismatch: add_pointer_slips(slips, question, run); break;
    case Ask::Slides:
    case Ask::LongestSlide: add_values_for_slides(slips, question, run); break;
    case Ask::Passes: slips.push_back({Mistake::SlidesForPasses, {question.key[0] - 1}}); break;
  }
  add_other_algorithms(slips, question.ask, run);
  return slips;
}

}  // namespace kmpviz
