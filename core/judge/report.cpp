#include "core/judge/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/text/lines.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr std::size_t kMostLinesShown = 8;
constexpr std::size_t kMostBytesALine = 160;

std::string shortened(std::string_view line) {
  std::size_t end = 0;
  while (end < std::min(line.size(), kMostBytesALine)) read_code_point(line, end);
  return printable(line.substr(0, end)) + (end < line.size() ? "…" : "");
}

// What a program wrote, safe for a terminal. Of many lines the first and the last are kept: Java
// names its error first, and Python last.
std::vector<std::string> lines_shown(std::string_view written) {
  std::vector<std::string> lines;
  while (!written.empty()) {
    std::string line(take_until(written, "\n"));
    std::ranges::replace(line, '\t', ' ');
    line.erase(line.find_last_not_of(" \r") + 1);
    if (!line.empty()) lines.push_back(shortened(line));
  }
  if (lines.size() > kMostLinesShown) {
    constexpr std::ptrdiff_t kHalf = kMostLinesShown / 2;
    lines.insert(lines.erase(lines.begin() + kHalf, lines.end() - kHalf), "…");
  }
  return lines;
}

// Labels in one column, and beside them the input, the output and the right answer.
std::string case_as_rows(const Finding& finding, const Words& words) {
  std::vector<std::pair<std::string, std::vector<std::string>>> rows;
  const auto add = [&](const char* label, std::string_view written) {
    rows.emplace_back(words(label), lines_shown(written));
    if (rows.back().second.empty()) rows.back().second = {words("judge.nothing")};
  };
  if (!finding.input.text.empty()) add("judge.text", finding.input.text);
  add("judge.pattern", finding.input.pattern);
  add("judge.printed", finding.execution.output);
  add("judge.right", fmt::format("{}", fmt::join(finding.mark.question.key, " ")));
  if (finding.mark.failure == Failure::Crash && !finding.execution.errors.empty())
    add("judge.errors", finding.execution.errors);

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

// Positions from one base with the other's "no match" may be either of two slips.
bool mixes_bases(const Mark& marked) {
  const int base = marked.run.options.base;
  return marked.question.kind == QuestionKind::Position &&
         marked.question.key == Numbers{base - 1} && marked.verdict->given == Numbers{-base} &&
         marked.verdict->fitting.empty();
}

std::string what_went_wrong(const Finding& finding, const std::string& seconds,
                            const Words& words) {
  const Mark& marked = finding.mark;
  if (marked.verdict && mixes_bases(marked)) {
    const int base = marked.run.options.base;
    return words("judge.mixed_bases", {{"given", -base}, {"other", 1 - base}});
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

std::string convention_kept(const Rubric& rubric, const Words& words) {
  return words("judge.convention_" + kProgramTaskNames[rubric.task],
               {{"convention", words("convention." + rubric.convention)},
                {"base", rubric.options.base},
                {"none", rubric.options.base - 1}});
}

}  // namespace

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

std::string long_case_remark(ProgramTask task, std::optional<Failure> failure, const Words& words) {
  const Args size{{"letters", grouped(long_case(task).size())}};
  if (!failure) return words("judge.long_passed", size);
  return words.joined(words("judge.long_" + kFailureNames[*failure], size),
                      words("judge.long_aside"));
}

}  // namespace kmpviz
