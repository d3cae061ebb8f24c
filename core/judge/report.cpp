#include "core/judge/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/judge/right_answer.hpp"
#include "core/text/lines.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr std::size_t kMostLinesShown = 8;
constexpr std::size_t kMostBytesALine = 160;

// What a program wrote, safe for a terminal. Of many lines the first and the last are kept: Java
// names its error first, and Python last.
std::vector<std::string> lines_shown(std::string_view written) {
  std::vector<std::string> lines;
  while (!written.empty()) {
    std::string line(take_until(written, "\n"));
    std::ranges::replace(line, '\t', ' ');
    line.erase(line.find_last_not_of(" \r") + 1);
    if (!line.empty()) lines.push_back(printable_start(line, kMostBytesALine));
  }
  if (lines.size() > kMostLinesShown) {
    constexpr std::ptrdiff_t kHalf = kMostLinesShown / 2;
    lines.insert(lines.erase(lines.begin() + kHalf, lines.end() - kHalf), "…");
  }
  return lines;
}

}  // namespace

std::string rows_as_text(const CaseRows& given, const Words& words) {
  std::vector<std::pair<std::string, std::vector<std::string>>> rows;
  for (const auto& [label, written] : given) {
    rows.emplace_back(words(label), lines_shown(written));
    if (rows.back().second.empty()) rows.back().second = {words("judge.nothing")};
  }
  int width = 0;
  for (const auto& row : rows) width = std::max(width, terminal_width(row.first));
  std::string text;
  for (auto& [label, lines] : rows) {
    for (const std::string& line : lines) {
      text += fmt::format("  {}{:{}}  {}\n", label, "", width - terminal_width(label), line);
      label.clear();
    }
  }
  return text;
}

namespace {

std::string case_as_rows(const Finding& finding, const Words& words) {
  CaseRows rows;
  if (!finding.input.text.empty()) rows.emplace_back("judge.text", finding.input.text);
  rows.emplace_back("judge.pattern", finding.input.pattern);
  rows.emplace_back("judge.printed", finding.execution.output);
  const auto listed = [](const Numbers& numbers) {
    return fmt::format("{}", fmt::join(numbers, " "));
  };
  const std::string read = listed(finding.mark.read);
  if (!read.empty() && lines_shown(finding.execution.output) != std::vector{read})
    rows.emplace_back("judge.read", read);
  rows.emplace_back("judge.right", listed(finding.mark.expected));
  if (finding.mark.failure == Failure::Crash && !finding.execution.errors.empty())
    rows.emplace_back("judge.errors", finding.execution.errors);
  return rows_as_text(rows, words);
}

bool gives_zero_for_none(const Mark& marked) {
  return marked.question.kind == QuestionKind::Position && marked.expected == Numbers{-1} &&
         marked.read == Numbers{0};
}

std::string what_went_wrong(const Finding& finding, const std::string& seconds,
                            const Words& words) {
  const Mark& marked = finding.mark;
  if (gives_zero_for_none(marked)) return words("judge.zero_for_none");
  // The positions can be right while what is printed for no match, or after them, is not.
  if (marked.verdict && marked.verdict->correct) {
    const bool is_first_position = marked.question.kind == QuestionKind::Position;
    return words(is_first_position ? "judge.none_changes" : "judge.table_after_wrong");
  }
  if (marked.verdict) {
    const Narration said = explain(*marked.verdict, marked.question, marked.run, words);
    // For positions the second line is a general hint, which would only distract from a guess.
    const bool is_enough = is_position(marked.question.kind) && !marked.verdict->fitting.empty();
    return is_enough ? said.what : said.what + "\n" + said.why;
  }
  if (marked.unreadable)
    return words.joined(words("judge.unreadable"), marked.unreadable->say(words));
  if (marked.failure == Failure::Crash) return words(finding.execution.crash);
  return words.joined(
      words("judge." + kFailureNames[marked.failure.value()], {{"seconds", seconds}}),
      words.in(notation_for(marked.question, marked.run))("judge.endless"));
}

}  // namespace

std::string convention_kept(const Rubric& rubric, const Words& words) {
  std::string key = "judge.convention_" + kProgramTaskNames[rubric.task];
  if (rubric.wording == Wording::TableAfter) key = "judge.convention_with_table";
  if (rubric.wording == Wording::LengthForNone) key = "judge.convention_length";
  if (rubric.wording == Wording::AnyLessForNone) key = "judge.convention_any_less";
  if (rubric.wording == Wording::AnyMoreForNone) key = "judge.convention_any_more";
  if (rubric.wording == Wording::Count) key = "judge.convention_count";
  if (rubric.wording == Wording::CountApart) key = "judge.convention_count_apart";
  if (rubric.wording == Wording::Whether) key = "judge.convention_whether";
  return words(key, {{"convention", words("convention." + rubric.convention)},
                     {"base", rubric.options.base},
                     {"none", no_match(rubric, {})}});
}

std::string judgement_as_text(const Judgement& judgement, const std::string& seconds,
                              const Words& words) {
  const std::string convention = convention_kept(judgement.rubric, words);
  const Args count{{"count", judgement.cases}};
  if (!judgement.finding) return words.joined(words("judge.passed", count), convention) + "\n";
  const Finding& finding = *judgement.finding;
  std::string text = words.joined(words("judge.failed", count), convention) + "\n" +
                     words("judge.shortest") + "\n" + case_as_rows(finding, words) +
                     what_went_wrong(finding, seconds, words) + "\n";
  // To fail at once, and in no known way, is more often a matter of input or output than a bug.
  if (judgement.cases == 1 && (!finding.mark.verdict || finding.mark.verdict->fitting.empty()))
    text += words("judge.check_layout") + "\n";
  return text;
}

std::vector<std::string> replay_arguments(const Finding& finding) {
  const Options& options = finding.mark.run.options;
  std::vector<std::string> arguments;
  const auto add = [&](const char* option, const std::string& value) {
    arguments.insert(arguments.end(), {option, value});
  };
  if (!finding.input.text.empty()) add("--text", finding.input.text);
  add("--pattern", finding.input.pattern);
  // The window would take these from the reader's last book, whose steps may be other ones.
  add("--algorithm", options.algorithm);
  add("--base", std::to_string(options.base));
  if (options.book != Options().book) add("--book", options.book);
  if (options.all) arguments.emplace_back("--all");
  if (finding.mark.verdict) add("--step", std::to_string(finding.mark.verdict->deciding_step));
  return arguments;
}

std::string long_case_remark(ProgramTask task, const LongCase& tried, const Words& words) {
  const Args size{{"letters", grouped(long_case(task).size())}};
  if (!tried.failure) return words("judge.long_passed", size);
  if (tried.is_cut_short) return words("judge.long_cut_short", size);
  return words.joined(words("judge.long_" + kFailureNames[*tried.failure], size),
                      words("judge.long_aside"));
}

}  // namespace kmpviz
