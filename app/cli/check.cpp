#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/answers/answer.hpp"
#include "core/answers/verdict.hpp"
#include "core/modes/mode.hpp"
#include "core/practice/other_question.hpp"
#include "core/questions/quiz.hpp"
#include "core/text/decode.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// Predict needs the window.
std::vector<std::string> checked_names() {
  std::vector<std::string> names = kQuestionKindNames.spellings();
  std::erase(names, kQuestionKindNames[QuestionKind::Predict]);
  return names;
}

void check_answer_source(const Call& call) {
  if (!call.has("--answer") && !call.has("--answer-file"))
    throw UsageError("usage.missing", {{"option", "--answer"}});
  if (call.has("--answer") && call.has("--answer-file"))
    throw UsageError("usage.both", {{"one", "--answer"}, {"other", "--answer-file"}});
  if (call.text("--answer-file") != kStandardInput) return;
  for (const auto& [option, values] : call.values()) {
    if (option != "--answer-file" && option.ends_with("-file") && values.back() == kStandardInput)
      throw UsageError("usage.stdin_shared", {{"other", option}});
  }
}

std::string read_answer_text(const Call& call) {
  if (call.has("--answer")) return call.text("--answer");
  const std::string path = call.text("--answer-file");
  const LargeVector<char> bytes = read_large_file(path, Progress::unwatched());
  try {
    const Decoded decoded = decode({bytes.data(), bytes.size()}, read_encoding(call));
    if (decoded.guessed)
      remark(
          call.words("cli.guessed", {{"file", printable(path)}, {"encoding", decoded.encoding}}));
    return std::string(without_final_line_ends(decoded.utf8));
  } catch (InputError& error) {
    error.add_place(printable(path));
    throw;
  }
}

// The questions that the answer may have been meant for, the likeliest first. Construct is left
// out, since nearly any text is a pattern.
std::vector<QuestionKind> other_questions(const Call& call, QuestionKind taken) {
  std::vector<QuestionKind> asks{QuestionKind::Position,    QuestionKind::Positions,
                                 QuestionKind::Comparisons, QuestionKind::Passes,
                                 QuestionKind::Mismatch,    QuestionKind::Table,
                                 QuestionKind::Slides,      QuestionKind::LongestSlide};
  std::erase_if(asks, [&](QuestionKind kind) {
    return kind == taken || taken == QuestionKind::Construct ||
           (is_about_search(kind) && !gives(call, Field::Text));
  });
  return asks;
}

std::string name_question(const char* sentence, QuestionKind kind, const Run& run,
                          const Words& language) {
  const Words words = language.in(run.notation(Phase::Search));
  const std::string table =
      kind == QuestionKind::Table ? words("noun." + run.algorithm->name()) : "";
  return words(sentence, {{"taken", words("check.as_" + kQuestionKindNames[kind],
                                          {{"table", table}, {"base", run.options.base}})},
                          {"question", kQuestionKindNames[kind]}});
}

nlohmann::ordered_json nearest_as_json(const Nearest& nearest, int base) {
  nlohmann::ordered_json json{
      {"convention", nearest.convention}, {"first_wrong", nullptr}, {"diagnosis", nullptr}};
  if (nearest.first_wrong) json["first_wrong"] = *nearest.first_wrong + base;
  if (!nearest.mistake.empty()) json["diagnosis"] = nearest.mistake;
  return json;
}

nlohmann::ordered_json verdict_as_json(const Verdict& verdict, const Question& question,
                                       std::optional<QuestionKind> fits, int base,
                                       const std::string& say) {
  nlohmann::ordered_json json{
      {"correct", verdict.correct}, {"first_wrong", nullptr},
      {"diagnosis", nullptr},       {"diagnoses", nlohmann::json::array()},
      {"convention", nullptr},      {"question", kQuestionKindNames[question.kind]},
      {"expected", question.key},   {"fits", nullptr},
      {"nearest", nullptr},         {"say", say}};
  if (fits) json["fits"] = kQuestionKindNames[*fits];
  if (verdict.nearest) json["nearest"] = nearest_as_json(*verdict.nearest, base);
  if (verdict.first_wrong) json["first_wrong"] = *verdict.first_wrong + base;
  for (const WrongAnswer& wrong : verdict.fitting) {
    auto& names = json["diagnoses"];
    const std::string name = wrong.mistake;
    if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
    if (json["convention"].is_null() && !wrong.convention.empty())
      json["convention"] = wrong.convention;
    json["diagnosis"] = names.front();
  }
  return json;
}

// A count is right too if it is that of the book's own loop, where that stops sooner than ours.
Problem as_the_book_counts(Problem problem, QuestionKind kind, const std::string& answer) {
  const Options& options = problem.options;
  if (std::ranges::count(book_named(options.book).stops_early, options.algorithm) == 0 ||
      (!is_count(kind) && kind != QuestionKind::Starts))
    return problem;
  Problem early = problem;
  early.options.stop_early = true;
  const auto is_right_for = [&](const Problem& posed) {
    const Run run = record_run(posed);
    const auto question = pose(kind, run);
    return question && check_answer(*question, run, {}, answer).correct;
  };
  return !is_right_for(problem) && is_right_for(early) ? early : problem;
}

void run_check(const Call& call) {
  const Words& words = call.words;
  const ReportFormat format = call.choice("--format", kReportFormatNames, ReportFormat::Text);
  QuestionKind kind = kQuestionKindNames.find(call.choice("--question", checked_names(), ""))
                          .value_or(QuestionKind::Table);
  check_answer_source(call);
  require(call, Field::Pattern);
  if (is_about_search(kind)) require(call, Field::Text);
  const Problem problem = read_problem(call);
  const std::string answer = read_answer_text(call);
  if (!call.has("--question") && gives(call, Field::Text))
    kind = kind_implied(answer, problem, algorithm_of(problem.options));
  const Problem asked = problem_to_ask(kind, problem);
  if (!quiz_of(algorithm_of(asked.options)).asks(kind))
    throw UsageError("usage.no_table", {{"algorithm", problem.options.algorithm},
                                        {"question", kQuestionKindNames[kind]}});

  const Run run = record_run(as_the_book_counts(asked, kind, answer));
  const auto question = pose(kind, run);
  if (!question) throw InputError("check.no_answer");
  const Verdict verdict = check_answer(*question, run, wrong_answers(*question, run), answer);
  const std::optional<QuestionKind> fits = question_that_fits(
      answer, verdict.given,
      verdict.correct ? std::vector<QuestionKind>() : other_questions(call, kind), problem);

  const Narration said = explain(verdict, *question, run, words);
  std::vector<std::string> lines{said.what, said.why};
  if (!verdict.correct) lines.push_back(solution(*question, run, words));
  if (fits && call.has("--question")) {
    lines.push_back(name_question("check.would_fit", *fits, run, words));
  } else if (fits) {
    lines.insert(lines.begin(), {name_question("check.fits", *fits, run, words),
                                 name_question("check.but_taken", kind, run, words)});
  } else {
    lines.push_back(name_question("check.taken", kind, run, words));
  }
  std::erase(lines, "");
  if (format == ReportFormat::Text) return print(joined(lines, "\n") + "\n");
  std::string say;
  for (const std::string& line : lines) say = words.joined(say, line);
  print(verdict_as_json(verdict, *question, fits, run.options.base, say).dump() + "\n");
}

}  // namespace

Command check_command() {
  return {"check", "cli.check",
          input_options({{"--answer", "S", "cli.answer"},
                         {"--answer-file", "FILE", "cli.answer_file"},
                         {"--question", joined(checked_names(), "|"), "cli.question"},
                         {"--format", kReportFormatNames.joined("|"), "cli.format"}}),
          run_check};
}

}  // namespace kmpviz
