#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/practice/answer.hpp"
#include "core/practice/verdict.hpp"

namespace kmpviz {
namespace {

// Predict needs the window.
constexpr Names<Ask, 9> kCheckedNames{
    {Ask::Table, "table"},         {Ask::Slides, "slides"},
    {Ask::Mismatch, "mismatch"},   {Ask::Comparisons, "comparisons"},
    {Ask::Passes, "passes"},       {Ask::LongestSlide, "longest-slide"},
    {Ask::Construct, "construct"}, {Ask::Position, "position"},
    {Ask::Positions, "positions"}};

// Given a text, "i = 5, j = 2" is about the first mismatch, and one number is a count of
// comparisons, unless it reads better as a table.
Ask ask_implied(const Call& call, const Problem& problem) {
  if (!gives(call, Field::Text)) return Ask::Table;
  const std::string answer = call.text("--answer");
  const Book::Pointers& names = book_named(problem.options.book).in_search;
  if (names_both_pointers(answer, {names.i, names.j})) return Ask::Mismatch;
  if (!algorithm_of(problem.options).asks(Ask::Table)) return Ask::Comparisons;
  const std::size_t first = answer.find_first_of("-0123456789");
  const bool opens_like_table =
      first != std::string::npos && (answer[first] == '0' || answer[first] == '-');
  const bool is_zero = answer == "0" && problem.pattern.size() != 1;
  if (opens_like_table && !is_zero) return Ask::Table;
  const Numbers numbers = read_answer(answer, {0});
  const long long most_likely = 4LL * (problem.text.size() + problem.pattern.size()) + 100;
  const bool is_run_together = numbers.size() == 1 && numbers[0] > most_likely &&
                               std::ssize(std::to_string(numbers[0])) == problem.pattern.size();
  return numbers.size() == 1 && !is_run_together ? Ask::Comparisons : Ask::Table;
}

nlohmann::ordered_json verdict_as_json(const Verdict& verdict, const Question& question, int base,
                                       const std::string& say) {
  nlohmann::ordered_json json{{"correct", verdict.correct}, {"first_wrong", nullptr},
                              {"diagnosis", nullptr},       {"diagnoses", nlohmann::json::array()},
                              {"convention", nullptr},      {"question", kAskNames[question.ask]},
                              {"expected", question.key},   {"say", say}};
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

void run_check(const Call& call) {
  const Words& words = call.words;
  const ReportFormat format = call.choice("--format", kReportFormatNames, ReportFormat::Text);
  Ask ask = call.choice("--question", kCheckedNames, Ask::Table);
  call.require("--answer");
  require(call, Field::Pattern);
  if (is_about_search(ask)) require(call, Field::Text);
  Problem problem = read_problem(call);
  if (!call.has("--question")) ask = ask_implied(call, problem);
  if (!algorithm_of(problem.options).asks(ask))
    throw UsageError("usage.no_table",
                     {{"algorithm", problem.options.algorithm}, {"question", kAskNames[ask]}});
  if (!is_about_search(ask)) {
    problem.text = Text();
    problem.options.from = 0;
  }

  if (ask == Ask::Positions) problem.options.all = true;

  const Run run = record_run(problem);
  const auto question = pose(ask, run);
  if (!question) throw InputError("check.no_answer");
  const Verdict verdict =
      judge(*question, run, wrong_answers(*question, run), call.text("--answer"));
  const Narration said = explain(verdict, *question, run, words);
  const std::string right = verdict.correct ? "" : solution(*question, run, words);
  if (format == ReportFormat::Json) {
    const std::string say = words.joined(words.joined(said.what, said.why), right);
    return print(verdict_as_json(verdict, *question, run.options.base, say).dump() + "\n");
  }
  print(verdict.correct ? said.what + "\n" : said.what + "\n" + said.why + "\n" + right + "\n");
}

}  // namespace

Command check_command() {
  return {"check", "cli.check",
          input_options({{"--answer", "S", "cli.answer"},
                         {"--question", kCheckedNames.joined("|"), "cli.question"},
                         {"--format", kReportFormatNames.joined("|"), "cli.format"}}),
          run_check};
}

}  // namespace kmpviz
