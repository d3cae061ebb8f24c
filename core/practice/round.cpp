#include "core/practice/round.hpp"

#include <algorithm>
#include <array>

#include "core/algorithms/list.hpp"
#include "core/practice/generator.hpp"
#include "core/practice/other_question.hpp"
#include "core/questions/choices.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz {
namespace {

// An entry is asked for if there is one, since a jump could be read off the table in the picture.
// The first is the same for every pattern.
int step_to_ask_after(const Run& run, Random& random) {
  std::vector<int> steps;
  for (auto next = pose(QuestionKind::Predict, run); next;
       next = pose(QuestionKind::Predict, run, next->deciding_step)) {
    if (!run.algorithm->has_table() ||
        run.trace.state_at(next->deciding_step).kind() == Kind::Write)
      steps.push_back(next->shown_step);
  }
  return steps.size() < 2 ? -1 : steps[random.between(1, static_cast<int>(steps.size()) - 1)];
}

void add_question(Round& round, QuestionKind kind, const Options& options, int level) {
  constexpr int kMostTries = 200;
  Random random(round.seed, static_cast<int>(round.questions.size()));
  PastQuestion made{.kind = kind};
  for (int tries = 0; tries < kMostTries; tries++) {
    const Problem problem = generate_problem(random, level, options);
    const auto has_pattern = [&](const Asked& each) {
      return each.question.problem.pattern == problem.pattern;
    };
    if (std::ranges::any_of(round.questions, has_pattern)) continue;
    made.problem = problem_for(kind, problem);
    const Run run = record_run(made.problem);
    if (kind == QuestionKind::Predict) made.after = step_to_ask_after(run, random);
    const auto question = pose(kind, run, made.after);
    // Most patterns have only their own length for a period, which could be guessed.
    if (kind == QuestionKind::Period && question && question->key[0] + 1 >= run.pattern.size())
      continue;
    const bool needs_choices = round.offers_choices() && has_choices(kind);
    if (question &&
        (!needs_choices ||
         choices_for(*question, wrong_answers(*question, run), random).size() == kChoices))
      break;
  }
  round.questions.push_back({made});
}

// Those of KMP that the book teaches. If that is only one, the best known other joins it.
std::vector<std::string> forms_to_examine(const Book& book) {
  std::vector<std::string> forms{book.kmp_form};
  for (const std::string& name : book.teaches) {
    if (name != book.kmp_form && is_kmp(algorithm_named(name))) forms.push_back(name);
  }
  if (forms.size() == 1) forms.emplace_back(book.kmp_form == "next" ? "prefix" : "next");
  return forms;
}

}  // namespace

std::string Mistake::say(const Words& words) const {
  // The names may come from a file that was edited by hand.
  if (!Words::has("mistake." + name) || name == kWrongLength) return "";
  const std::string key = "convention." + convention;
  return words("mistake." + name, {{"convention", Words::has(key) ? words(key) : ""}});
}

void Asked::mark(const std::optional<Verdict>& verdict) {
  result = verdict && verdict->correct ? Result::Right : Result::Wrong;
  mistake = {};
  if (verdict && !verdict->fitting.empty() && verdict->fitting[0].mistake != kWrongLength)
    mistake = {verdict->fitting[0].mistake, verdict->fitting[0].convention};
}

int Round::count(Result result) const {
  return static_cast<int>(std::ranges::count(questions, result, &Asked::result));
}

std::string Round::title(const Words& words) const {
  if (kind != RoundKind::Set) return words("round." + kRoundKindNames[kind]);
  const PastQuestion& first = questions.front().question;
  return skill_title(first.skill(), book_named(first.problem.options.book), words);
}

Round set_of_five(const Skill& skill, const Book& book, int seed) {
  Round round{RoundKind::Set, seed};
  for (const int level : {1, 2, 2, 2, kHardestLevel})
    add_question(round, skill.kind, options_for(skill, book), level);
  return round;
}

Round mock_paper(const Book& book, int seed) {
  constexpr std::array kKinds{QuestionKind::Table,       QuestionKind::Table,
                              QuestionKind::Mismatch,    QuestionKind::Mismatch,
                              QuestionKind::Comparisons, QuestionKind::Comparisons,
                              QuestionKind::Passes,      QuestionKind::LongestSlide,
                              QuestionKind::Starts,      QuestionKind::Table};
  const std::vector<std::string> forms = forms_to_examine(book);
  Round round{RoundKind::Mock, seed};
  for (std::size_t k = 0; k < kKinds.size(); k++) {
    Options options = Options().in_book(book);
    options.algorithm = forms[k % forms.size()];
    if (k % 3 == 2) options.base = 1 - options.base;
    // The book's own table may be the automaton's, which has many entries for each symbol.
    if (kKinds.at(k) == QuestionKind::Table && k != 1) options.algorithm = book.algorithm;
    add_question(round, kKinds.at(k), options, is_kmp(algorithm_of(options)) ? 2 : 1);
  }
  return round;
}

Round past_papers() {
  const auto paper = [](int year, QuestionKind kind, const char* text, const char* pattern) {
    const Options options = options_for({kind}, book_named("408"));
    return Asked{.question = {{Text(text), Text(pattern), options}, kind}, .year = year};
  };
  return {.kind = RoundKind::Papers,
          .questions = {paper(2015, QuestionKind::Mismatch, "abaabaabacacaabaabcc", "abaabc"),
                        paper(2019, QuestionKind::Comparisons, "abaabaabcabaabc", "abaabc"),
                        paper(2024, QuestionKind::LongestSlide, "", "aabaab")}};
}

Round own_questions(const Problem& problem) {
  Round round{RoundKind::Own};
  for (const QuestionKind kind :
       {QuestionKind::Predict, QuestionKind::Table, QuestionKind::Mismatch,
        QuestionKind::Comparisons, QuestionKind::LongestSlide, QuestionKind::Starts,
        QuestionKind::Spurious, QuestionKind::Period}) {
    if (quiz_of(algorithm_of(problem.options)).asks(kind) &&
        !(is_about_search(kind) && problem.text.empty()))
      round.questions.push_back({{problem, kind, kind == QuestionKind::Predict ? -1 : 0}});
  }
  return round;
}

}  // namespace kmpviz
