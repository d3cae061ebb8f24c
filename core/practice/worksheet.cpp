#include "core/practice/worksheet.hpp"

#include <set>

#include "core/practice/generator.hpp"
#include "core/practice/question.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

using Cells = std::vector<std::string>;

Cells numbered(const std::string& heading, int size, int base) {
  Cells row{heading};
  for (int k = 0; k < size; k++) row.push_back(std::to_string(k + base));
  return row;
}

Cells spelled(const std::string& heading, const Text& text, bool filled) {
  Cells row{heading};
  for (int k = 0; k < text.size(); k++) row.push_back(filled ? text.at(k) : "");
  return row;
}

Cells valued(const std::string& heading, Ask ask, const Run& run, bool filled) {
  Cells row{heading};
  for (const int value : pose(ask, run).value_or(Question()).key)
    row.push_back(filled ? std::to_string(value) : "");
  return row;
}

Worksheet::Grid table_grid(Ask ask, const Run& run, bool is_key, const Words& words) {
  Worksheet::Grid grid{
      {numbered(words("table.index"), run.pattern.size(), run.options.base),
       spelled(words("table.pattern"), run.pattern, is_key || ask != Ask::Construct),
       valued(table_title(run.options, words), Ask::Table, run, is_key || ask == Ask::Construct)}};
  if (ask == Ask::LongestSlide)
    grid.rows.push_back(valued(words("sheet.slide"), Ask::Slides, run, is_key));
  return grid;
}

// Compared symbols stand bare, a carried border is in brackets, and a mismatch is marked.
Cells pass_cells(const Run& run, const Pass& pass, const Words& words) {
  Cells row = spelled(words("stage.pass", {{"number", pass.number}}), run.text, false);
  for (int k = 0; k <= pass.last_j; k++) {
    const bool fails = k == pass.last_j && pass.outcome == Pass::Outcome::Mismatch;
    const std::string symbol = run.pattern.at(k);
    row.at(1 + pass.shift + k) =
        k < pass.first_j ? "(" + symbol + ")" : symbol + (fails ? "≠" : "");
  }
  return row;
}

Worksheet::Grid search_grid(Ask ask, const Run& run, bool is_key, const Words& words) {
  Worksheet::Grid grid{{numbered(words("table.index"), run.text.size(), run.options.base),
                        spelled(words("sheet.text"), run.text, true)}};
  const int passes = ask == Ask::Mismatch ? 2 : run.trace.totals(Phase::Search).passes;
  // Blank rows come in fours, with some to spare, so that their number is no hint.
  const int rows = is_key || ask == Ask::Mismatch ? passes : std::max(8, (passes + 4) / 4 * 4);
  for (int number = 1; number <= rows; number++) {
    grid.rows.push_back(is_key ? pass_cells(run, pass_at(run.trace, number), words)
                               : spelled("", run.text, false));
  }
  return grid;
}

std::vector<std::string> working(const Question& question, const Run& run, const Words& words) {
  std::vector<std::string> lines;
  const auto tell = [&](int step) {
    const Narration said = narrate(Moment(run, step), words);
    lines.push_back(words.joined(said.what, said.why));
  };
  if (question.ask == Ask::Table) {
    for (int k = 0; k < run.pattern.size(); k++) tell(write_of(run.trace, k).step);
  } else if (question.ask == Ask::Mismatch) {
    tell(question.deciding_step - 1);
    tell(question.deciding_step);
  } else if (question.ask == Ask::Comparisons) {
    std::string sum;
    for (int number = 1; number <= run.trace.totals(Phase::Search).passes; number++) {
      const Pass pass = pass_at(run.trace, number);
      sum += (number > 1 ? " + " : "") + std::to_string(pass.last_j - pass.first_j + 1);
    }
    lines.push_back(words("sheet.sum", {{"sum", sum}, {"total", question.key[0]}}));
  } else if (question.ask == Ask::LongestSlide) {
    lines.push_back(words("hint.longest-slide"));
  }
  return lines;
}

Worksheet::Item make_item(int number, const Question& question, const Run& run, bool is_key,
                          const Words& words) {
  const Ask ask = question.ask;
  const Narration asked = prompt(question, run, words);
  Worksheet::Item item{std::to_string(number) + ". " +
                       (is_key ? solution(question, run, words) : asked.what)};
  if (!is_key) item.lines.push_back(asked.why);
  if (is_about_search(ask))
    item.lines.push_back(words("sheet.pattern", {{"pattern", run.pattern.utf8()}}));
  item.grid = (is_about_search(ask) ? search_grid : table_grid)(ask, run, is_key, words);
  if (is_key) {
    item.closing = working(question, run, words);
  } else if (ask != Ask::Table && ask != Ask::Construct) {
    item.closing = {words("sheet.answer")};
  }
  return item;
}

// The easiest level has few patterns, so on a long sheet some must come again.
Problem draw_fresh(Random random, int level, const Options& options, std::set<std::string>& used) {
  constexpr int kMostTries = 40;
  for (int tries = 1;; tries++) {
    Problem problem = generate_problem(random, level, options);
    if (used.insert(problem.pattern.utf8()).second || tries == kMostTries) return problem;
  }
}

}  // namespace

Worksheet make_worksheet(const WorksheetOrder& order, const Words& words) {
  std::vector<Ask> kinds{Ask::Table,        Ask::Mismatch, Ask::Comparisons,
                         Ask::LongestSlide, Ask::Passes,   Ask::Construct};
  if (order.options.algorithm == Algorithm::BruteForce)
    kinds = {Ask::Mismatch, Ask::Comparisons, Ask::Passes};
  const Args args{{"seed", order.seed}};
  Worksheet sheet{words.language(), {{words("sheet.title", args), words("sheet.name")}}};
  if (order.answers) sheet.parts.push_back({words("sheet.key", args), words("sheet.key_signs")});
  std::set<std::string> used;
  for (int k = 0; k < order.count; k++) {
    const int level = order.level > 0 ? order.level : 1 + k * kHardestLevel / order.count;
    const Run run = record_run(draw_fresh(Random(order.seed, k), level, order.options, used));
    const Question question = pose(kinds[k % kinds.size()], run).value_or(Question());
    for (Worksheet::Part& part : sheet.parts) {
      part.items.push_back(make_item(k + 1, question, run, &part != sheet.parts.data(), words));
    }
  }
  return sheet;
}

}  // namespace kmpviz
