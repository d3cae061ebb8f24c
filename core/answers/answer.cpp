#include "core/answers/answer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/answers/keyed_answer.hpp"
#include "core/answers/search_answer.hpp"
#include "core/answers/table_answer.hpp"
#include "core/questions/quiz.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

using Lines = std::vector<parsing::Tokens>;

// Run together, entries of two digits cannot be told apart, but the right ones are still right.
bool is_key_run_together(const Lines& lines, const Numbers& key) {
  if (lines.size() != 1) return false;
  const auto rows = parsing::split_at_labels(lines[0]);
  return rows.size() == 1 && rows[0].cells.size() == 1 &&
         rows[0].cells[0].text == fmt::format("{}", fmt::join(key, ""));
}

Numbers values_of(const parsing::Tokens& cells) {
  Numbers numbers;
  for (const parsing::Token& cell : cells) numbers.push_back(parsing::read_number(cell));
  return numbers;
}

// Leaves out what a right table may have besides its entries: an unused entry 0 where indices count
// from 1, and the entry after the last symbol if that is right.
Numbers without_spare_entries(Numbers given, const Question& question, const Run& run) {
  const Numbers& key = question.key;
  if (given.size() <= key.size() || key.empty()) return given;
  Numbers longest = key;
  if (const auto extra = quiz_of(run).extra_entry(question, run)) longest.push_back(*extra);
  const std::span<const int> rest = std::span<const int>(given).subspan(1);
  const bool may_be_unused = run.options.base == 1 && (given[0] == 0 || given[0] == -1);
  const auto faults = [&](std::span<const int> table) {
    return differences(table, table.size() > key.size() ? longest : key);
  };
  if (may_be_unused && faults(rest) < faults(given) && 2 * faults(rest) <= std::ssize(key))
    given.erase(given.begin());
  if (given.size() == longest.size() && given.back() == longest.back()) given.resize(key.size());
  return given;
}

Numbers read_table(const Lines& lines, const Question& question, const Run& run) {
  if (lines.empty() && question.key.empty()) return {};
  if (is_key_run_together(lines, question.key)) return question.key;
  const parsing::TableShape shape{question.key.size(), parsing::bare(run.pattern.utf8()),
                                  parsing::LabelNames(quiz_of(run).row_labels(question.kind, run))};
  return without_spare_entries(values_of(parsing::table_cells(lines, shape)), question, run);
}

Numbers read_headed(std::string_view utf8, const Lines& lines, const TableHeads& heads,
                    const Question& question, const Run& run) {
  auto given = parsing::read_keyed(utf8, heads);
  // Rows of one table are not rivals to choose among.
  if (!given && heads.down.size() > 1) given = parsing::read_in_order(lines);
  if (!given) given = read_table(lines, question, run);
  // A single number may come with its working, a value for each symbol, which ends in it.
  if (question.key.size() == 1 && std::ssize(*given) == run.pattern.size()) return {given->back()};
  if (heads.keys == TableHeads::Keys::Across && given->size() + 1 == question.key.size())
    given->push_back(question.key.back());
  return *given;
}

// By the book's names, or else as i and j.
std::optional<Numbers> pointers_by_name(const Lines& lines, const Options& options) {
  const Book::Pointers& names = book_named(options.book).pointers.in_search;
  const auto pointers = parsing::named_pointers(lines, names.i, names.j);
  return pointers ? pointers : parsing::named_pointers(lines, "i", "j");
}

Numbers read_pointers(const Lines& lines, const Question& question, const Run& run) {
  if (const auto pointers = pointers_by_name(lines, run.options)) return *pointers;
  const bool is_one_token = lines.size() == 1 && lines[0].size() == 1 && lines[0][0].is_number();
  if (!is_one_token) return parsing::read_in_order(lines);
  if (is_key_run_together(lines, question.key)) return question.key;
  const parsing::Token& token = lines[0][0];
  return values_of(token.text.find(',') == std::string_view::npos ? parsing::digit_by_digit(token)
                                                                  : parsing::split_at(token, ','));
}

Numbers read_matches(const Lines& lines, const Question& question, int base) {
  Numbers positions = parsing::read_positions(lines, question.key.size());
  if (question.kind == QuestionKind::Position && positions.empty()) return {base - 1};
  const bool means_none =
      positions == Numbers{-1} || (positions == Numbers{base - 1} && question.key.empty());
  if (question.kind == QuestionKind::Positions && means_none) positions.clear();
  return positions;
}

// One number is a count of comparisons, unless it reads better as a table run together.
bool reads_as_count(const Lines& lines, const Problem& problem) {
  const Numbers numbers = parsing::read_count(lines, QuestionKind::Comparisons);
  if (numbers.size() != 1 || numbers[0] < 0) return false;
  const auto opens_like_table = [](const parsing::Token& token) {
    return token.is_number() && token.text.size() > 1 && token.text[0] == '0';
  };
  const auto first = std::ranges::find_if(lines[0], &parsing::Token::is_number);
  if (first != lines[0].end() && opens_like_table(*first)) return false;
  if (numbers[0] == 0) return problem.pattern.size() != 1;
  const long long most_likely = 4LL * (problem.text.size() + problem.pattern.size()) + 100;
  return numbers[0] <= most_likely ||
         std::ssize(std::to_string(numbers[0])) != problem.pattern.size();
}

}  // namespace

Numbers read_answer(std::string_view utf8, const Question& question, const Run& run) {
  const std::string plain = parsing::plain_text(utf8);
  const Lines lines = parsing::split_lines(plain);
  if (question.kind == QuestionKind::Table) {
    if (const auto heads = quiz_of(run).table_heads(run, Words(Language::English)))
      return read_headed(utf8, lines, *heads, question, run);
  }
  if (question.kind == QuestionKind::Table || question.kind == QuestionKind::Slides)
    return read_table(lines, question, run);
  if (question.kind == QuestionKind::Mismatch) return read_pointers(lines, question, run);
  // A program that finds no match may print nothing, but one position is always asked for.
  if (question.kind == QuestionKind::Position && plain.empty()) throw InputError("answer.empty");
  if (is_position(question.kind)) return read_matches(lines, question, run.options.base);
  if (is_list(question.kind)) return parsing::read_positions(lines, question.key.size());
  return parsing::read_count(lines, question.kind);
}

QuestionKind kind_implied(std::string_view utf8, const Problem& problem,
                          const Algorithm& algorithm) {
  const std::string plain = parsing::plain_text(utf8);
  const Lines lines = parsing::split_lines(plain);
  const QuestionKind usual = quiz_of(algorithm).asks(QuestionKind::Table)
                                 ? QuestionKind::Table
                                 : QuestionKind::Comparisons;
  if (pointers_by_name(lines, problem.options)) return QuestionKind::Mismatch;
  try {
    if (parsing::speaks_of_matches(lines))
      return problem.options.all || parsing::read_positions(lines, 1).size() > 1
                 ? QuestionKind::Positions
                 : QuestionKind::Position;
    return reads_as_count(lines, problem) ? QuestionKind::Comparisons : usual;
  } catch (const InputError&) {
    return usual;  // whose reader names the cause, if it cannot read it either
  }
}

}  // namespace kmpviz
