#include "core/homework/marking.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "core/homework/rows.hpp"
#include "core/questions/quiz.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::homework {
namespace {

using SheetsByName = std::map<std::string, const StudentSheet*>;

struct AnswerTable {
  std::vector<Row> rows;
  std::size_t name_column = 0;
  int known = 0;  // how many of the key's names stand in it
};

// Answers hold commas and semicolons themselves, so the names tell what separates the cells. A
// form may put a time before them.
AnswerTable table_with_most_names(std::string_view answers, const SheetsByName& sheets) {
  AnswerTable best{read_rows(answers)};
  for (const char separator : kSeparators) {
    const std::vector<Row> rows = read_rows(answers, separator);
    std::map<std::size_t, int> counts;
    for (const Row& row : rows) {
      for (std::size_t k = 0; k < row.cells.size(); k++)
        counts[k] += static_cast<int>(sheets.contains(folded(row.cells[k])));
    }
    for (const auto& [column, count] : counts) {
      if (count > best.known) best = {rows, column, count};
    }
  }
  return best;
}

// Empty unless the row names each question once, as in "Q1", "Question 1", "第1题" or "1. Fill in".
std::vector<std::size_t> columns_named_in(const Row& row, std::size_t name_column,
                                          std::size_t count) {
  std::vector<std::size_t> columns(count, name_column);
  for (std::size_t k = 0; k < row.cells.size(); k++) {
    const std::string cell = folded(row.cells[k]);
    const std::size_t digits = std::min(cell.find_first_of("0123456789"), cell.size());
    const std::string before = cell.substr(0, cell.find_last_not_of(" _", digits - 1) + 1);
    const bool is_label = digits == 0 || before == "q" || before == "question" ||
                          before == "answer" || before == "第" || before == "题";
    const std::string number =
        cell.substr(digits, cell.find_first_not_of("0123456789", digits) - digits);
    for (std::size_t question = 0; question < count && is_label && k != name_column; question++) {
      if (number == std::to_string(question + 1)) columns[question] = k;
    }
  }
  return std::ranges::count(columns, name_column) == 0 ? columns : std::vector<std::size_t>();
}

// Takes the header, and any title above it, off the table. Returns each question's column.
std::vector<std::size_t> take_header(AnswerTable& table, const SheetsByName& sheets,
                                     std::size_t count) {
  std::vector<Row>& rows = table.rows;
  const std::size_t names = table.name_column;
  const auto first_known = std::ranges::find_if(
      rows, [&](const Row& row) { return sheets.contains(folded(row.at(names))); });
  const auto header = std::find_if(rows.begin(), first_known, [&](const Row& row) {
    return heads_names(row.at(names)) || !columns_named_in(row, names, count).empty();
  });
  std::vector<std::size_t> columns;
  if (header != first_known) {
    columns = columns_named_in(*header, names, count);
    rows.erase(rows.begin(), header + 1);
  }
  if (!columns.empty()) return columns;
  for (const Row& row : rows) {
    if (row.cells.size() > names + 1 + count && sheets.contains(folded(row.at(names))))
      throw InputError(
          "marks.too_many",
          {{"line", row.line}, {"given", row.cells.size() - names - 1}, {"count", count}});
  }
  columns.resize(count);
  std::iota(columns.begin(), columns.end(), names + 1);
  return columns;
}

MarkedAnswer mark_answer(const PosedQuestion& posed, const std::string& answer) {
  const auto& [run, question] = posed;
  if (answer.empty()) return {};
  try {
    Asked asked;
    asked.mark(check_answer(question, run, wrong_answers(question, run), answer));
    return {.is_correct = asked.result == Result::Right, .mistake = asked.mistake};
  } catch (const InputError&) {
    return {.is_unreadable = true};
  }
}

std::vector<std::pair<Mistake, int>> commonest_mistakes(
    const std::vector<MarkedStudent>& students) {
  std::map<std::pair<std::string, std::string>, int> counts;
  for (const MarkedStudent& student : students) {
    for (const MarkedAnswer& answer : student.answers) {
      if (!answer.mistake.name.empty()) counts[{answer.mistake.name, answer.mistake.convention}]++;
    }
  }
  std::vector<std::pair<Mistake, int>> mistakes;
  mistakes.reserve(counts.size());
  for (const auto& [names, count] : counts)
    mistakes.emplace_back(Mistake{names.first, names.second}, count);
  std::ranges::stable_sort(mistakes, {}, [](const auto& each) { return -each.second; });
  return mistakes;
}

}  // namespace

int MarkedStudent::right() const {
  return static_cast<int>(std::ranges::count(answers, true, &MarkedAnswer::is_correct));
}

ClassMarks mark_class(const std::vector<StudentSheet>& key, std::string_view answers) {
  SheetsByName sheets;
  for (const StudentSheet& sheet : key) sheets[folded(sheet.student)] = &sheet;
  AnswerTable table = table_with_most_names(answers, sheets);
  const std::vector<std::size_t> columns = take_header(table, sheets, key.front().questions.size());
  ClassMarks marks;
  for (const Row& row : table.rows) {
    const auto found = sheets.find(folded(row.at(table.name_column)));
    if (found == sheets.end()) {
      marks.unknown.push_back(row.at(table.name_column));
      continue;
    }
    const StudentSheet& sheet = *found->second;
    const bool is_repeat = std::erase_if(marks.students, [&](const MarkedStudent& each) {
                             return each.student == sheet.student;
                           }) > 0;
    if (is_repeat && std::ranges::count(marks.repeated, sheet.student) == 0)
      marks.repeated.push_back(sheet.student);
    MarkedStudent& student = marks.students.emplace_back(MarkedStudent{sheet.student});
    for (std::size_t k = 0; k < columns.size(); k++)
      student.answers.push_back(mark_answer(sheet.questions[k], row.at(columns[k])));
  }
  for (const StudentSheet& sheet : key) {
    if (std::ranges::count(marks.students, sheet.student, &MarkedStudent::student) == 0)
      marks.missing.push_back(sheet.student);
  }
  marks.mistakes = commonest_mistakes(marks.students);
  return marks;
}

}  // namespace kmpviz::homework
