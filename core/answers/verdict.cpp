#include "core/answers/verdict.hpp"

#include <algorithm>

#include "core/answers/answer.hpp"
#include "core/questions/quiz.hpp"
#include "core/text/lines.hpp"
#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

bool has_entries(QuestionKind kind) {
  return kind == QuestionKind::Table || kind == QuestionKind::Slides ||
         kind == QuestionKind::Construct;
}

Numbers table_of_answer(const Question& question, const Run& run, std::string_view answer) {
  Text pattern(answer, Field::Pattern, run.pattern.reading());
  // A space is a symbol like any other, unless it makes the pattern too long.
  if (pattern.size() > run.pattern.size()) {
    pattern = Text(without_outer_spaces(answer, " \"'"), Field::Pattern, run.pattern.reading());
  }
  if (pattern.empty() && !question.key.empty()) throw InputError("answer.no_pattern");
  const Options options{.base = run.options.base, .all = run.options.all};
  return pose(QuestionKind::Table, record_run(*run.algorithm, {Text(), pattern, options}))
      .value_or(Question())
      .key;
}

// A wrong length is a plain fact. The other mistakes are guesses, and may be rivals.
std::string name_mistakes(const Verdict& verdict, const Question& question, const Run& run,
                          const Words& words) {
  const auto guesses =
      std::ssize(verdict.fitting) -
      std::ranges::count(verdict.fitting, std::string_view(kWrongLength), &WrongAnswer::mistake);
  std::string sentences = guesses > 1 ? words("verdict.several") : "";
  int number = 0;
  for (const WrongAnswer& wrong : verdict.fitting) {
    const Args args{
        {"convention", wrong.convention.empty() ? "" : words("convention." + wrong.convention)},
        {"given", verdict.given.size()},
        {"wanted", question.key.size()}};
    const bool lacks_pointer =
        question.kind == QuestionKind::Mismatch && wrong.mistake == kWrongLength;
    std::string sentence =
        words(lacks_pointer ? "verdict.both_pointers" : "mistake." + wrong.mistake, args);
    // Where entries count from 1, that convention is more likely to be this slip.
    if (wrong.convention == "next_with_0_first" && question.kind == QuestionKind::Table &&
        run.options.base == 1 && question.key.size() > 1 && question.key[1] == 1)
      sentence = words.joined(words("mistake.plus_one_forgotten"), sentence);
    if (guesses > 1 && ++number <= guesses)
      sentence = words("verdict.numbered", {{"number", number}, {"sentence", sentence}});
    sentences = words.joined(sentences, sentence);
  }
  return sentences;
}

std::string name_of_entry(int entry, const Run& run, const Words& words) {
  const auto heads = quiz_of(run).table_heads(run, words);
  if (!heads) return std::to_string(entry + run.options.base);
  const std::string& across = heads->across.at(entry % heads->across.size());
  if (heads->keys != TableHeads::Keys::Down) return "[" + across + "]";
  return "[" + heads->down.at(entry / heads->across.size()) + "][" + across + "]";
}

std::string first_wrong_entry(const Verdict& verdict, const Question& question, const Run& run,
                              const Words& words, Help help) {
  const int index = verdict.first_wrong.value_or(0);
  if (index >= std::ssize(question.key) || index >= std::ssize(verdict.given)) {
    const bool about_extra =
        run.algorithm->traits.table.grows_for_all && index == run.pattern.size();
    return words.joined(words("verdict.right_so_far", {{"count", index}}),
                        about_extra ? words("verdict.extra_entry") : "");
  }
  const Args args{{"index", name_of_entry(index, run, words)},
                  {"given", verdict.given[index]},
                  {"right", question.key[index]}};
  if (const std::string own = "hint.table." + run.algorithm->name(); Words::has(own))
    return words(own);
  if (question.kind == QuestionKind::Construct) return words("verdict.construct_entry", args);
  if (help == Help::Place) return words("verdict.place", args);
  if (question.kind == QuestionKind::Slides)
    return words.joined(words("verdict.entry", args), words("hint.longest-slide"));
  return words.joined(words("verdict.entry", args),
                      narrate(Moment(run, verdict.deciding_step), words).why);
}

Narration explain_slip(const Nearest& other, const Numbers& given, const Run& run,
                       const Words& words, Help help) {
  const int index = other.first_wrong.value_or(0);
  const Args args{{"convention", words("convention." + other.convention)},
                  {"index", index + run.options.base},
                  {"given", given[index]},
                  {"right", other.table[index]}};
  return {words.joined(words("verdict.wrong"), words("verdict.nearest", args)),
          words.joined(
              words(help == Help::Place ? "verdict.nearest_place" : "verdict.nearest_entry", args),
              other.mistake.empty() ? "" : words("mistake." + other.mistake))};
}

// The first match that is missed, or else the slide that passes the first false one.
int step_deciding_positions(const Numbers& given, const Question& question, const Run& run) {
  const int base = run.options.base;
  const auto [right, wrong] = std::ranges::mismatch(question.key, given);
  const bool has_match = right != question.key.end() && *right >= base;
  const bool claims_match = wrong != given.end() && *wrong >= base;
  if (claims_match && (!has_match || *wrong < *right)) {
    const auto has_passed = [&, claimed = *wrong - base](const State& state) {
      return state.shift > claimed;
    };
    return run.trace.first_state(Phase::Search, has_passed).step;
  }
  if (!has_match) return question.deciding_step;
  return run.trace
      .when(Phase::Search, &Counts::matches, static_cast<int>(right - question.key.begin()) + 1)
      .step;
}

std::string first_wrong_start(const Verdict& verdict, const Question& question, const Words& words,
                              Help help) {
  const int index = verdict.first_wrong.value_or(0);
  if (index >= std::ssize(question.key)) return words("verdict.no_more_passes", {{"count", index}});
  return words(help == Help::Place ? "verdict.pass" : "verdict.pass_start",
               {{"number", index + 1}, {"right", question.key[index]}});
}

std::string hint_key(const Question& question, const Run& run) {
  if (question.kind != QuestionKind::Predict) return "hint." + kQuestionKindNames[question.kind];
  const State state = run.trace.state_at(question.deciding_step);
  return "hint.predict_" + kKindNames[state.kind()] + "_" + run.algorithm->name();
}

}  // namespace

Verdict check_answer(const Question& question, const Run& run, std::span<const WrongAnswer> known,
                     std::string_view answer) {
  return judge_numbers(question, run, known,
                       question.kind == QuestionKind::Construct
                           ? table_of_answer(question, run, answer)
                           : read_answer(answer, question, run));
}

Verdict judge_numbers(const Question& question, const Run& run, std::span<const WrongAnswer> known,
                      Numbers given) {
  Verdict verdict{.given = std::move(given), .deciding_step = question.deciding_step};
  verdict.correct = verdict.given == question.key;
  if (verdict.correct) return verdict;

  const auto first_wrong = static_cast<int>(std::ranges::mismatch(question.key, verdict.given).in1 -
                                            question.key.begin());
  // A search that is driven pass by pass stops at its first wrong start.
  const bool is_cut_off =
      question.kind == QuestionKind::Starts && first_wrong + 1 == std::ssize(verdict.given);
  for (const WrongAnswer& wrong : known) {
    const auto same = [&](const WrongAnswer& other) {
      return other.mistake == wrong.mistake && other.convention == wrong.convention;
    };
    const bool fits =
        is_cut_off ? std::ranges::mismatch(verdict.given, wrong.answer).in1 == verdict.given.end()
                   : wrong.answer == verdict.given;
    if (fits && std::ranges::none_of(verdict.fitting, same)) verdict.fitting.push_back(wrong);
  }
  if (is_position(question.kind))
    verdict.deciding_step = step_deciding_positions(verdict.given, question, run);
  if (verdict.given.size() != question.key.size() && !is_list(question.kind))
    verdict.fitting.push_back({kWrongLength, verdict.given});
  if (question.kind == QuestionKind::Table)
    verdict.nearest = quiz_of(run).nearest_convention(verdict.given, run);
  if (question.kind == QuestionKind::Starts) {
    verdict.first_wrong = first_wrong;
    verdict.deciding_step = run.trace.when(Phase::Search, &Counts::passes, first_wrong + 1).step;
  }
  if (has_entries(question.kind)) {
    verdict.first_wrong = first_wrong;
    const int write = first_wrong < std::ssize(question.key)
                          ? quiz_of(run).write_of_entry(run, first_wrong)
                          : run.trace.totals(Phase::Table).writes;
    if (!question.key.empty()) verdict.deciding_step = write_of(run.trace, write).step;
  }
  return verdict;
}

const Nearest* slip_in_other_convention(const Verdict& verdict, const Question& question) {
  if (!verdict.nearest) return nullptr;
  const Nearest& nearest = *verdict.nearest;
  const auto is_guess = [](const WrongAnswer& wrong) { return wrong.mistake != kWrongLength; };
  const auto [own, other] = std::ranges::mismatch(question.key, nearest.table);
  const bool is_own = own == question.key.end() || other == nearest.table.end();
  const bool has_slip = nearest.first_wrong && verdict.given.size() == nearest.table.size();
  return has_slip && !is_own && std::ranges::none_of(verdict.fitting, is_guess) ? &nearest
                                                                                : nullptr;
}

Narration explain(const Verdict& verdict, const Question& question, const Run& run,
                  const Words& language, Help help) {
  const Words words = language.in(notation_for(question, run));
  if (verdict.correct) return {words("verdict.right"), ""};
  if (const Nearest* other = slip_in_other_convention(verdict, question))
    return explain_slip(*other, verdict.given, run, words, help);
  const std::string named = name_mistakes(verdict, question, run, words);
  if (question.kind == QuestionKind::Starts)
    return {words.joined(words("verdict.wrong"), named),
            first_wrong_start(verdict, question, words, help)};
  return {words.joined(words("verdict.wrong"), named),
          has_entries(question.kind) ? first_wrong_entry(verdict, question, run, words, help)
                                     : words(hint_key(question, run))};
}

}  // namespace kmpviz
