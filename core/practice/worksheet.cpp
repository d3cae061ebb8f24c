#include "core/practice/worksheet.hpp"

#include <algorithm>

#include "core/algorithms/list.hpp"
#include "core/model/titles.hpp"
#include "core/practice/worksheet_questions.hpp"
#include "core/questions/prompt.hpp"
#include "core/questions/question.hpp"
#include "core/questions/quiz.hpp"
#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

using Cells = std::vector<std::string>;

enum class Sheet : std::uint8_t { Questions, Key };

Cells numbered(const std::string& heading, int size, int base) {
  Cells row{heading};
  for (int k = 0; k < size; k++) row.push_back(std::to_string(k + base));
  return row;
}

Cells spelled(const std::string& heading, const Text& text) {
  Cells row{heading};
  for (int k = 0; k < text.size(); k++) row.push_back(face_of(text.at(k)).text);
  return row;
}

// The same row, for the student to fill.
Cells emptied(Cells row) {
  std::fill(row.begin() + 1, row.end(), "");
  return row;
}

Cells valued(const std::string& heading, QuestionKind kind, const Run& run) {
  Cells row{heading};
  for (const int value : pose(kind, run).value_or(Question()).key)
    row.push_back(std::to_string(value));
  return row;
}

Worksheet::Grid table_grid(QuestionKind kind, const Run& run, bool is_key, const Words& words) {
  const auto row = [&](const Cells& cells, bool is_asked) {
    return is_asked && !is_key ? emptied(cells) : cells;
  };
  if (const auto heads = quiz_of(run).table_heads(run, words)) {
    const Cells key = valued("", QuestionKind::Table, run);
    Worksheet::Grid grid{{{heads->corner}}};
    std::ranges::copy(heads->across, std::back_inserter(grid.rows.front()));
    auto entry = key.begin() + 1;
    for (const std::string& name : heads->down) {
      Cells& cells = grid.rows.emplace_back(1, name);
      for (std::size_t k = 0; k < heads->across.size(); k++, ++entry)
        cells.push_back(is_key ? *entry : "");
    }
    return grid;
  }
  Worksheet::Grid grid{
      {numbered(words("table.index"), run.pattern.size(), run.options.base),
       row(spelled(words("table.pattern"), run.pattern), kind == QuestionKind::Construct),
       row(valued(std::string(run.notation(Phase::Search).table), QuestionKind::Table, run),
           kind != QuestionKind::Construct)}};
  if (kind == QuestionKind::LongestSlide) {
    const Cells slides = valued(words("sheet.slide"), QuestionKind::Slides, run);
    grid.rows.push_back(is_key ? slides : emptied(slides));
  }
  return grid;
}

// Compared symbols stand bare, a carried border is in brackets, and a mismatch is marked.
Cells pass_cells(const Run& run, const Pass& pass, const Words& words) {
  Cells row = emptied(spelled(words("stage.pass", {{"number", pass.number}}), run.text));
  for (int k = pass.covered().begin; k < pass.covered().end; k++) {
    const std::string symbol = face_of(run.pattern.at(k)).text;
    row.at(1 + pass.shift + k) =
        k < pass.carried ? "(" + symbol + ")" : symbol + (k == pass.failed ? "≠" : "");
  }
  return row;
}

Worksheet::Grid search_grid(QuestionKind kind, const Run& run, bool is_key, const Words& words) {
  Worksheet::Grid grid{{numbered(words("table.index"), run.text.size(), run.options.base),
                        spelled(words("sheet.text"), run.text)}};
  const int passes = kind == QuestionKind::Mismatch ? 2 : run.trace.totals(Phase::Search).passes;
  // Blank rows come in threes, with some to spare, so that their number is no hint.
  const int rows =
      is_key || kind == QuestionKind::Mismatch ? passes : std::max(6, (passes + 3) / 3 * 3);
  for (int number = 1; number <= rows; number++) {
    grid.rows.push_back(is_key ? pass_cells(run, pass_at(run.trace, number), words)
                               : emptied(spelled("", run.text)));
  }
  return grid;
}

std::vector<std::string> working(const Question& question, const Run& run, const Words& words) {
  std::vector<std::string> lines;
  const auto tell = [&](int step) {
    const Narration said = narrate(Moment(run, step), words);
    lines.push_back(words.joined(said.what, said.why));
  };
  if (question.kind == QuestionKind::Table) {
    for (int k = 0; k < run.trace.totals(Phase::Table).writes; k++)
      tell(write_of(run.trace, k).step);
  } else if (question.kind == QuestionKind::Mismatch) {
    tell(question.deciding_step - 1);
    tell(question.deciding_step);
  } else if (question.kind == QuestionKind::Comparisons) {
    std::string sum;
    for (int number = 1; number <= run.trace.totals(Phase::Search).passes; number++) {
      const Pass pass = pass_at(run.trace, number);
      sum += (number > 1 ? " + " : "") + std::to_string(pass.compared.size());
    }
    lines.push_back(words("sheet.sum", {{"sum", sum}, {"total", question.key[0]}}));
  } else if (question.kind == QuestionKind::LongestSlide) {
    lines.push_back(words.in(notation_for(question, run))("hint.longest-slide"));
  }
  return lines;
}

Worksheet::Item make_item(int number, const Question& question, const Run& run, Sheet sheet,
                          const Words& words) {
  const bool is_key = sheet == Sheet::Key;
  const QuestionKind kind = question.kind;

  Worksheet::Item item{
      std::to_string(number) + ". " +
      (is_key ? solution(question, run, words) : prompt(question, run, words).what)};
  if (is_about_search(kind) || quiz_of(run).table_heads(run, words))
    item.given = words("sheet.pattern", {{"pattern", excerpt(run.pattern, run.pattern.size())}});
  item.grid = (is_about_search(kind) ? search_grid : table_grid)(kind, run, is_key, words);
  if (is_key) {
    item.working = working(question, run, words);
  } else if (kind != QuestionKind::Table && kind != QuestionKind::Construct) {
    item.blank = words("sheet.answer");
  }
  return item;
}

}  // namespace

Worksheet make_worksheet(const WorksheetSpec& spec, const Words& words) {
  return lay_out_worksheet(choose_questions(spec), spec, "", words);
}

Worksheet lay_out_worksheet(const std::vector<PosedQuestion>& posed, const WorksheetSpec& spec,
                            const std::string& student, const Words& words) {
  std::vector<QuestionKind> asks(posed.size());
  std::ranges::transform(posed, asks.begin(), [](const auto& each) { return each.question.kind; });
  const auto items = [&](Sheet sheet) {
    std::vector<Worksheet::Item> made;
    made.reserve(posed.size());
    for (const auto& [run, question] : posed)
      made.push_back(make_item(static_cast<int>(made.size()) + 1, question, run, sheet, words));
    return made;
  };
  const Algorithm& algorithm = algorithm_of(spec.options);
  const Args args{
      {"seed", spec.seed},
      {"algorithm", is_kmp(algorithm) ? "KMP" : algorithm_title(algorithm, spec.options, words)}};
  const std::string owner =
      student.empty() ? "" : words("sheet.student", {{"name", printable(student)}});
  Worksheet sheet{words.language(),
                  {{words("sheet.title", args), student.empty() ? words("sheet.name") : owner,
                    conventions_for(asks, posed.front().run, words), items(Sheet::Questions)}}};
  if (spec.answers)
    sheet.parts.push_back(
        {words("sheet.key", args), owner, words("sheet.key_signs"), items(Sheet::Key)});
  return sheet;
}

}  // namespace kmpviz
