#include "core/answers/search_answer.hpp"

#include <algorithm>
#include <string>

#include "core/answers/labelled.hpp"
#include "core/answers/plain_text.hpp"
#include "core/text/number.hpp"

namespace kmpviz::parsing {
namespace {

bool denies(const Token& word) { return bare(word.text) == "not" || word.text.ends_with("不是"); }

// Lines with no label of their own carry on the row, or the heading, before them.
std::vector<Labelled> search_rows(const std::vector<Tokens>& lines) {
  std::vector<Labelled> rows;
  bool is_open = false;
  for (const Tokens& line : lines) {
    std::vector<Labelled> pieces = split_at_labels(line);
    for (Labelled& piece : pieces) {
      // "Not 10" is no answer of 10.
      if (!piece.label.empty() && piece.numbers() > 0 && denies(piece.label.back()))
        refuse(piece.label.back());
      if (is_open && piece.label.empty() && pieces.size() == 1) {
        rows.back().cells.insert(rows.back().cells.end(), piece.cells.begin(), piece.cells.end());
      } else {
        is_open = piece.label.empty() || piece.cells.size() != 1;
        rows.push_back(std::move(piece));
      }
    }
  }
  return rows;
}

// Words may stand before the numbers and after them, as in "about 10 comparisons", but not between.
Numbers numbers_among_words(const Tokens& cells) {
  const auto is_word = [](const Token& cell) {
    return cell.kind == Token::Kind::Word && !is_digit(cell.text[0]) && !denies(cell);
  };
  auto first = std::ranges::find_if_not(cells, is_word);
  auto end = cells.end();
  while (end != first && is_word(*(end - 1))) --end;
  // A list has no unit, so there a last word is an entry.
  if (end - first > 1 && end != cells.end() && is_ascii_letter(end->text[0])) refuse(*end);
  Numbers numbers;
  for (; first != end; ++first) numbers.push_back(read_number(*first));
  return numbers;
}

void drop_rows_of_words(std::vector<Labelled>& rows) {
  std::erase_if(
      rows, [](const Labelled& row) { return std::ranges::all_of(row.cells, &Token::is_prose); });
}

// "2 000" or "1 234 567".
std::optional<int> grouped_by_spaces(const Tokens& cells) {
  constexpr std::size_t kDigitsInGroup = 3;
  std::string digits;
  for (const Token& cell : cells) {
    if (!cell.is_number()) continue;
    const bool fits = digits.empty() ? cell.text.size() <= kDigitsInGroup && cell.text[0] != '0'
                                     : cell.text.size() == kDigitsInGroup && !cell.opens_cell();
    if (!fits) return std::nullopt;
    digits += cell.text;
  }
  return whole_number(digits);
}

LabelNames count_names(QuestionKind kind) {
  if (kind == QuestionKind::Comparisons) return LabelNames({"comparisons", "comparison", "比较"});
  if (kind == QuestionKind::Passes) return LabelNames({"passes", "趟"});
  return LabelNames({"answer", "答"});
}

LabelNames position_names() {
  return LabelNames(
      {"positions", "position", "位置", "indices", "indexes", "index", "下标", "matches", "at"});
}

bool says_no_match(const std::vector<Tokens>& lines) {
  return std::ranges::any_of(lines, [](const Tokens& line) {
    const std::string said = key_of(line);
    const auto is_said = [&](std::string_view phrase) {
      return said.find(phrase) != std::string::npos;
    };
    return is_among(said, "none no 无 没有") ||
           std::ranges::any_of(
               std::initializer_list<std::string_view>{
                   "nomatch", "notfound", "nooccurrence", "nopattern", "没有找到", "没有匹配",
                   "未找到", "没找到", "无匹配", "不存在", "匹配失败"},
               is_said);
  });
}

// Judges ask for the number of matches on one line, and their positions on the next.
bool starts_with_count(const std::vector<Tokens>& lines) {
  return lines.size() == 2 && lines[0].size() == 1 && lines[1].size() > 1 &&
         value_of(lines[0][0]) == std::ssize(lines[1]) &&
         std::ranges::all_of(lines[1], &Token::is_number);
}

bool is_labelled(const Labelled& row, std::string_view name) {
  const auto last = std::find_if(row.label.rbegin(), row.label.rend(), [](const Token& token) {
    return !key_of({&token, 1}).empty();
  });
  if (last == row.label.rend()) return false;
  // Chinese may run on into the name, as in 此时i.
  const std::string word = key_of({&*last, 1});
  return word.ends_with(name) &&
         (word.size() == name.size() || !is_ascii_letter(word[word.size() - name.size() - 1]));
}

}  // namespace

Numbers read_count(const std::vector<Tokens>& lines, QuestionKind kind) {
  std::vector<Labelled> rows = search_rows(lines);
  drop_rows_of_words(rows);
  if (rows.empty()) refuse_for_no_number(lines);
  count_names(kind).keep_best(rows);
  Tokens cells = only_row(std::move(rows));
  // `kmpviz search` gives the table's comparisons after those of the search.
  const auto number = std::ranges::find_if(cells, &Token::is_number);
  cells.erase(std::find_if(number, cells.end(),
                           [](const Token& cell) { return is_among(cell.text, "search 预处理"); }),
              cells.end());
  const auto whole = grouped_by_spaces(cells);
  const Numbers numbers = numbers_among_words(cells);
  if (numbers.empty()) refuse_for_no_number(lines);
  return whole ? Numbers{*whole} : numbers;
}

bool speaks_of_matches(const std::vector<Tokens>& lines) {
  const LabelNames names({"positions", "position", "位置", "matches", "found"});
  const std::vector<Labelled> rows = search_rows(lines);
  // "Position" may also head the indices of a table, whose other rows are as long.
  const auto is_long = [](const Labelled& row) { return row.numbers() > 2; };
  const bool has_table = std::ranges::any_of(
      rows, [&](const Labelled& row) { return is_long(row) && !names.rank(row.label); });
  const auto is_table_row = [&](const Labelled& row) {
    return has_table || (row.label.size() == 1 && !row.has_mark);
  };
  return says_no_match(lines) || std::ranges::any_of(rows, [&](const Labelled& row) {
           return names.rank(row.label) && !is_table_row(row);
         });
}

Numbers read_positions(const std::vector<Tokens>& lines, std::size_t expected) {
  std::vector<Labelled> rows =
      search_rows(starts_with_count(lines) ? std::vector<Tokens>{lines[1]} : lines);
  const LabelNames names = position_names();
  const auto gives_positions = [&](const Labelled& row) {
    return names.rank(row.label) && row.numbers() > 0;
  };
  if (lines.empty()) return {};
  if (std::ranges::none_of(rows, gives_positions)) {
    const auto is_empty_list = [&](const Labelled& row) {
      return row.has_mark && row.cells.empty() && names.rank(row.label);
    };
    const auto is_bare = [](const Labelled& row) { return row.label.empty() && row.numbers() > 0; };
    if ((says_no_match(lines) || std::ranges::any_of(rows, is_empty_list)) &&
        std::ranges::none_of(rows, is_bare))
      return {};
  }
  drop_rows_of_words(rows);
  if (rows.empty()) refuse_for_no_number(lines);
  names.keep_best(rows);

  // "Match 1: 4" and "Match 2: 9" are one list.
  const auto opens_alike = [&](const Labelled& row) {
    return row.label.empty() ? rows[0].label.empty()
                             : !rows[0].label.empty() && row.label[0].text == rows[0].label[0].text;
  };
  if (!std::ranges::all_of(rows, opens_alike)) rows = {{.cells = only_row(rows)}};
  Tokens& first = rows[0].cells;
  if (rows.size() == 1 && first.size() == 1 && expected > 1 && first[0].is_number() &&
      first[0].text.find(",0") == std::string_view::npos)
    first = split_at(first[0], ',');
  if (const auto whole = grouped_by_spaces(first); whole && rows.size() == 1 && first.size() == 2 &&
                                                   first[0].is_number() && first[1].text[0] == '0')
    return {*whole};
  Numbers positions;
  for (const Labelled& row : rows) {
    for (const int position : numbers_among_words(row.cells)) positions.push_back(position);
  }
  std::ranges::sort(positions);
  return positions;
}

std::optional<Numbers> named_pointers(const std::vector<Tokens>& lines, std::string_view i,
                                      std::string_view j) {
  const std::vector<Labelled> rows = search_rows(lines);
  const auto value_named = [&](std::string_view name) -> std::optional<int> {
    const auto named = [&](const Labelled& row) { return is_labelled(row, name); };
    auto row = std::ranges::find_if(rows, named);
    if (std::ranges::count_if(rows, named) != 1) return std::nullopt;
    // As in "i = j = 0".
    if (row->cells.empty() && row + 1 != rows.end()) ++row;
    if (row->numbers() > 1) return std::nullopt;
    const Numbers numbers = numbers_among_words(row->cells);
    return numbers.empty() ? std::nullopt : std::optional(numbers[0]);
  };
  const auto at_i = value_named(i);
  const auto at_j = value_named(j);
  if (at_i && at_j) return Numbers{*at_i, *at_j};

  // As in "j, i = 2, 5".
  if (rows.size() != 1 || rows[0].cells.size() != 2) return std::nullopt;
  const std::string key = key_of(rows[0].label);
  const bool i_is_first = key == std::string(i).append(j);
  if (!i_is_first && key != std::string(j).append(i)) return std::nullopt;
  return Numbers{read_number(rows[0].cells[i_is_first ? 0 : 1]),
                 read_number(rows[0].cells[i_is_first ? 1 : 0])};
}

Numbers read_in_order(const std::vector<Tokens>& lines) {
  Numbers numbers;
  for (const Labelled& row : search_rows(lines)) {
    for (const int number : numbers_among_words(row.cells)) numbers.push_back(number);
  }
  if (numbers.empty()) refuse_for_no_number(lines);
  return numbers;
}

}  // namespace kmpviz::parsing
