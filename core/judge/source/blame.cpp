#include "core/judge/source/blame.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <climits>

#include "core/judge/printed.hpp"
#include "core/judge/right_answer.hpp"
#include "core/judge/suspects.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::source {
namespace {

using Sort = Blame::Sort;

class Inquiry {
 public:
  Inquiry(Subject& subject, const Recording& recording, const Problem& problem,
          const JudgeCase& input)
      : subject_(subject),
        run_(recording),
        problem_(problem),
        input_(input),
        rubric_(subject.fit().rubric) {}

  std::optional<Blame> wrong_entry(bool even_unused) const {
    const Numbers right = right_entries(subject_, input_);
    const int first = subject_.shape() ? subject_.shape()->first : 0;
    // A cell may be written several times, so only its last value counts.
    std::map<code::Integer, std::pair<int, code::Integer>> last;
    const bool is_all_answer = rubric_.task == ProgramTask::Table && !run_.outcome.fault;
    for (const auto& [cell, value] : run_.unwritten) {
      if (is_all_answer || run_.entries_read.contains(cell)) last[cell] = {-1, value};
    }
    for (const Write& write : run_.writes) {
      if (write.is_of_table) last[write.index] = {write.step, write.value};
    }
    const bool matters = even_unused || rubric_.task == ProgramTask::Table ||
                         rubric_.wording == Wording::TableAfter ||
                         std::ranges::any_of(last, [&](const auto& cell) {
                           return is_wrong(right, cell.first - first, cell.second.second) &&
                                  run_.entries_read.contains(cell.first);
                         });
    for (const auto& [cell, written] : last) {
      const auto [step, value] = written;
      if (!matters || !is_wrong(right, cell - first, value)) continue;
      const int entry = static_cast<int>(cell) - first;
      Blame found = at(Sort::Entry, step < 0 ? end_of_table() : step, entry);
      found.what = {{step < 0 ? "blame.entry_unwritten" : "blame.entry",
                     {{"line", found.line},
                      {"entry", fmt::format("{}[{}]", run_.table_name, cell)},
                      {"given", value},
                      {"right", right[entry]}}}};
      add_border(found, entry);
      return found;
    }
    return std::nullopt;
  }

  std::optional<Blame> wrap() const {
    if (!run_.wrap) return std::nullopt;
    Blame found = at(Sort::Unsigned, run_.wrap->step);
    found.what = {{"blame.unsigned", {{"line", found.line}, {"value", run_.wrap->negative}}}};
    found.diagnosis = "unsigned_length";
    return found;
  }

  std::optional<Blame> fault() const {
    if (!run_.outcome.fault) return std::nullopt;
    Blame found = at(Sort::Fault, last_step());
    found.line = run_.outcome.fault->line;
    found.what = {run_.outcome.fault->sentence()};
    if (run_.outcome.fault->cause != code::Fault::Cause::Steps) return found;
    if (const std::optional<int> step = first_repeat(found.line)) {
      found.step = *step;
      found.what = {{"blame.endless", {{"line", found.line}}}};
    }
    return found;
  }

  std::optional<Blame> wrong_search() const {
    if (!run_.outcome.answer || rubric_.task == ProgramTask::Table) return std::nullopt;
    Numbers matches = matches_in(input_);
    Numbers claimed = positions_claimed();
    if (rubric_.task == ProgramTask::Position && matches.size() > 1) matches.resize(1);
    if (!rubric_.gives_positions()) {
      // A count does not say which match it lacks, or which it has made up.
      for (const int match :
           run_.outcome.answer < right_answer(rubric_, input_) ? matches : Numbers()) {
        if (auto found = slide_past(match)) return found;
      }
      return assumption(std::nullopt);
    }
    const auto [missed, invented] = std::ranges::mismatch(matches, claimed);
    if (missed != matches.end() && (invented == claimed.end() || *missed < *invented)) {
      if (auto found = slide_past(*missed)) return found;
    }
    if (invented == claimed.end())
      return missed == matches.end() ? std::nullopt : std::optional(report(Sort::Miss, *missed));
    return assumption(*invented).value_or(report(Sort::Report, *invented));
  }

  Blame wrong_answer() const {
    Blame found = at(Sort::Miss, last_step(), -1);
    found.what = {{"blame.answer", {{"line", found.line}}}};
    return found;
  }

  // An `if` where a `while` belongs: after a jump the symbols still differ, and no jump follows.
  void look_for_single_fallback(Blame& found) const {
    const auto after =
        std::ranges::lower_bound(run_.comparisons, found.step, {}, &Comparison::step);
    if (after - run_.comparisons.begin() < 2 ||
        (found.sort != Sort::Entry && found.sort != Sort::Assumption))
      return;
    const Comparison& second = *(after - 1);
    const Comparison& first = *(after - 2);
    const code::Node* test = run_.steps[first.step].statement;
    const bool jumps_again =
        after != run_.comparisons.end() && after->is_after_jump && after->shown_from <= found.step;
    if (first.equal || second.equal || !second.is_after_jump || second.j.letter.position == 0 ||
        jumps_again || first.i.letter.position != second.i.letter.position || test == nullptr ||
        test->op != code::Op::If)
      return;
    found.line = run_.steps[first.step].line;
    found.why = {{"blame.single_fallback", {{"line", found.line}}}};
    found.diagnosis = "single_fallback";
  }

 private:
  static bool is_wrong(const Numbers& right, code::Integer entry, code::Integer value) {
    return entry >= 0 && entry < std::ssize(right) && right[code::as_index(entry)] != value;
  }

  int last_step() const { return static_cast<int>(run_.steps.size()) - 1; }
  int shown(int position) const { return position + rubric_.options.base; }
  Blame at(Sort sort, int step, int place = 0) const {
    return {.sort = sort, .step = step, .line = run_.steps[step].line, .at = place};
  }

  int end_of_table() const {
    const auto search = std::ranges::find(run_.comparisons, Phase::Search, &Comparison::phase);
    const int end = search == run_.comparisons.end() ? last_step() : search->step;
    int step = 0;
    for (const Write& write : run_.writes)
      step = write.is_of_table && write.step < end ? write.step : step;
    return step;
  }

  void add_border(Blame& found, int entry) const {
    const std::string& convention = subject_.shape()->convention;
    const int length = convention.starts_with("prefix") ? entry + 1 : entry;
    if (length == 0 || convention.starts_with("nextval") || convention == "sp_prime") return;
    const int border = table_of(input_.pattern, "prefix")[length - 1];
    found.what.push_back({border == 0 ? "blame.no_border" : "blame.border",
                          {{"piece", excerpt(problem_.pattern, 0, length)},
                           {"border", excerpt(problem_.pattern, 0, border)}}});
  }

  // The first time that the loop's line is reached with nothing changed since the time before.
  std::optional<int> first_repeat(int line) const {
    std::set<std::vector<code::Integer>> seen;
    for (int step = 0; step < last_step(); step++) {
      const Step& each = run_.steps[step];
      if (each.line != line || each.statement == nullptr) continue;
      std::vector<code::Integer> state{each.call, static_cast<int>(each.statement->op)};
      for (const Shown& variable : each.variables) state.push_back(variable.value.number);
      if (!each.variables.empty() && !seen.insert(state).second) return step;
    }
    return std::nullopt;
  }

  Numbers positions_claimed() const {
    Numbers claimed = *run_.outcome.answer;
    if (rubric_.wording == Wording::TableAfter) {
      const std::size_t count = matches_in(input_).size();
      const std::size_t before = claimed.size() - std::min(claimed.size(), input_.pattern.size());
      // A table of the wrong length must not be taken for wrong positions.
      const bool ends_in_table = std::ranges::equal(std::span(claimed).subspan(before),
                                                    table_of(input_.pattern, "prefix"));
      claimed.resize(ends_in_table ? before : std::min(count, claimed.size()));
    }
    if (says_no_match(rubric_, input_, claimed)) claimed.clear();
    for (int& position : claimed) position = std::max(position, -INT_MAX) - rubric_.options.base;
    return claimed;
  }

  // Empty if the program got as far as the match's last symbol.
  std::optional<Blame> slide_past(int match) const {
    for (const Comparison& each : run_.comparisons) {
      if (each.phase != Phase::Search) continue;
      if (each.shift() == match && each.j.letter.position + 1 == std::ssize(input_.pattern)) break;
      if (each.shift() <= match) continue;
      Blame found = at(Sort::Slide, each.is_after_jump ? each.shown_from : each.step, match);
      found.what = {{each.is_after_jump ? "blame.slide" : "blame.passed",
                     {{"line", found.line}, {"position", shown(match)}}}};
      return found;
    }
    return std::nullopt;
  }

  // The first comparison, at that alignment if one is given, that passes over unequal symbols.
  std::optional<Blame> assumption(std::optional<int> shift) const {
    for (const Comparison& each : run_.comparisons) {
      const int count = each.j.letter.position;
      if (each.phase != Phase::Search || each.shift() != shift.value_or(each.shift()) ||
          each.shift() < 0 ||
          input_.text.compare(each.shift(), count, input_.pattern, 0, count) == 0)
        continue;
      Blame found = at(Sort::Assumption, each.step, each.shift());
      if (each.is_after_jump) found.line = run_.steps[each.shown_from].line;
      found.what = {{"blame.assumption",
                     {{"count", count},
                      {"piece", excerpt(problem_.pattern, 0, count)},
                      {"found", excerpt(problem_.text, each.shift(), each.shift() + count)}}}};
      return found;
    }
    return std::nullopt;
  }

  // At the step that first returns, prints or stores the position, or else at the last statement.
  Blame report(Sort sort, int position) const {
    const int number = sort == Sort::Report ? shown(position) : no_match(rubric_, input_);
    const auto search = std::ranges::find(run_.comparisons, Phase::Search, &Comparison::phase);
    int step = search == run_.comparisons.end() ? 0 : search->step;
    for (; step + 1 < last_step(); step++) {
      const Step& each = run_.steps[step];
      const Write* write = run_.write_at(step);
      const bool returns = each.statement != nullptr && each.statement->op == code::Op::Return &&
                           is_integer(each.result.kind) && each.result.number == number;
      if (returns || std::ranges::count(numbers_printed(each.printed), number) > 0 ||
          (write != nullptr && !write->is_of_table && write->value == number))
        break;
    }
    Blame found = at(sort, std::min(step, last_step()), position);
    found.what = {{sort == Sort::Report ? "blame.report" : "blame.miss",
                   {{"line", found.line}, {"position", shown(position)}}}};
    return found;
  }

  Subject& subject_;
  const Recording& run_;
  const Problem& problem_;
  const JudgeCase& input_;
  const Rubric& rubric_;
};

// The known mistake that best explains this answer and those to the chosen cases.
std::string diagnose(const Rubric& rubric, const JudgeCase& input,
                     const std::function<std::optional<Numbers>(const JudgeCase&)>& answer_to) {
  constexpr int kLongestDiagnosed = 200;
  const auto marked = [&](const JudgeCase& each, const Numbers& answer) {
    return mark(rubric, each, {fmt::format("{}", fmt::join(answer, " "))});
  };
  const std::optional<Numbers> given =
      input.size() > kLongestDiagnosed ? std::nullopt : answer_to(input);
  if (!given) return "";
  std::vector<Mark> evidence{marked(input, *given)};
  if (!evidence[0].verdict || !evidence[0].failure) return "";
  int unanswered = 0;
  for (const JudgeCase& each : chosen_cases(rubric.task)) {
    const std::optional<Numbers> answer = answer_to(each);
    if (answer) evidence.push_back(marked(each, *answer));
    if (!answer && ++unanswered > std::ssize(evidence)) break;
  }
  const std::vector<WrongAnswer> mistakes = likeliest(evidence[0], evidence);
  const bool is_named = !mistakes.empty() && mistakes[0].mistake != kWrongLength &&
                        mistakes[0].mistake != kOtherConvention;
  return is_named ? mistakes[0].mistake : "";
}

std::string diagnose_table(Subject& subject, const JudgeCase& input) {
  const Rubric& rubric =
      *std::ranges::find(table_rubrics(), subject.shape()->convention, &Rubric::convention);
  return diagnose(rubric, {"", input.pattern}, [&](const JudgeCase& each) {
    Numbers table = right_answer(rubric, each);
    for (const auto& [entry, value] :
         subject.table_for({input.text.empty() ? "" : each.pattern, each.pattern})) {
      if (entry >= 0 && entry < std::ssize(table)) table[entry] = value;
    }
    return table;
  });
}

void name_mistake(Blame& found, Subject& subject, const Recording& recording,
                  const JudgeCase& input) {
  const Rubric& rubric = subject.fit().rubric;
  const bool compares_text_with_itself = std::ranges::any_of(
      recording.comparisons,
      [](const Comparison& each) { return each.j.letter.field == Field::Text; });
  if (found.diagnosis.empty() && compares_text_with_itself) found.diagnosis = "table_from_text";
  if (found.diagnosis.empty() && found.sort == Sort::Entry)
    found.diagnosis = diagnose_table(subject, input);
  const bool misprints_table =
      rubric.wording == Wording::TableAfter && found.sort == Sort::Miss && found.at < 0;
  if (found.diagnosis.empty() && found.sort != Sort::Entry && rubric.gives_positions() &&
      !misprints_table) {
    found.diagnosis =
        diagnose(rubric, input, [&](const JudgeCase& each) { return subject.run(each).answer; });
    // The table has been seen to be right.
    if (found.diagnosis == "wrong_table" && subject.shape()) found.diagnosis.clear();
  }
  if (found.why.empty() && !found.diagnosis.empty()) found.why = {{"mistake." + found.diagnosis}};
  if (found.diagnosis.empty() && found.sort == Sort::Entry && rubric.task != ProgramTask::Table)
    found.diagnosis = "wrong_table";
}

}  // namespace

Numbers right_entries(const Subject& subject, const JudgeCase& input) {
  return subject.shape() ? table_of(input.pattern, subject.shape()->convention) : Numbers();
}

std::optional<Blame> find_blame(Subject& subject, const Recording& recording,
                                const Problem& problem, const JudgeCase& input) {
  const Inquiry inquiry(subject, recording, problem, input);
  const bool fails = subject.is_wrong(input, recording.outcome);
  std::optional<Blame> first = inquiry.wrong_entry(!fails);
  if (fails) {
    for (const std::optional<Blame>& other :
         {inquiry.wrap(), inquiry.wrong_search(), inquiry.fault()}) {
      if (other && (!first || other->step < first->step)) first = other;
    }
    if (!first) first = inquiry.wrong_answer();
  }
  if (!first) return first;
  inquiry.look_for_single_fallback(*first);
  name_mistake(*first, subject, recording, input);
  if (const Comparison* nearest = recording.comparison_at(first->step)) {
    if (nearest->i.variable != nullptr) first->name_of_i = nearest->i.variable->text;
    if (nearest->j.variable != nullptr) first->name_of_j = nearest->j.variable->text;
  }
  return first;
}

}  // namespace kmpviz::source
